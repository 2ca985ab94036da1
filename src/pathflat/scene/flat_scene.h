#pragma once

#include "pathflat/geometry/numeric/rounding.h"
#include "pathflat/geometry/paths/polylines.h"
#include "pathflat/scene/hierarchy.h"
#include "pathflat/scene/page.h"

namespace pathflat {

struct FlatShape {
  Range contours{};  ///< In `lines` if the scene's curves are lines, and otherwise in `curves`. Never empty.
  std::uint32_t style = 0;
  std::uint32_t group = kNone;
  Name id{};
};

struct FlatClip {
  Polylines rings;
  FillRule rule = FillRule::nonzero;
};

/// A drawing as it is to be written: in output coordinates, rounded, with only the curves asked for.
struct FlatScene {
  std::string key;
  Page page;
  Unit unit = Unit::user;
  double tolerance = 0;
  Rounding rounding{0};
  /// How much of the tolerance is left for a format that cannot write a conic as it is.
  double conic_slack = 0;

  CurveKind kind = CurveKind::lines;
  std::vector<FlatShape> shapes;
  Polylines lines;
  Path curves;
  std::vector<FlatClip> clips;
  Hierarchy hierarchy;
  Palette palette;

  std::size_t curves_in = 0;

  /// Vertices and control points.
  [[nodiscard]] std::size_t point_count() const;
};

}  // namespace pathflat
