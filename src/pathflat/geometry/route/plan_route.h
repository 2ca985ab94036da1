#pragma once

#include "pathflat/geometry/route/track_map.h"
#include "pathflat/geometry/route/visit.h"

namespace pathflat {

/// What is to be put in order. Each list has one item for each track, and the numbers ascend from 0 without
/// gaps.
struct RouteTask {
  std::span<const TrackVisit> tracks;     ///< As they are drawn.
  std::span<const std::uint32_t> stages;  ///< They keep their order, whatever that frees.
  std::span<const std::uint32_t> kinds;   ///< Those of one kind stay together. A kind has one stage.
  std::span<const Depth> depths{};        ///< Empty if all cut through.
};

/// The route starts at the origin.
Route plan_travel(const RouteTask& task);

struct CutPlan {
  enum class Flaw : std::uint8_t {
    none,
    stages,    ///< A track is inside a part that an earlier stage has freed.
    crossing,  ///< Tracks cross so that every order cuts a piece of one inside a free part.
    tangle,    ///< They cross too often to be mapped, and are taken from left to right.
  };

  Route route;
  Flaw flaw = Flaw::none;
};

/// The same, but first of all no track is cut inside a part that is free. `lines` has each track as a
/// polyline. Past `spare_crossings`, as for `map_tracks`, they are a tangle.
CutPlan plan_cuts(const RouteTask& task, std::span<const Polyline> lines, TrackContact contact,
                  std::size_t spare_crossings);

}  // namespace pathflat
