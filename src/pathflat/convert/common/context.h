#pragma once

#include "pathflat/base/diagnostics.h"
#include "pathflat/convert/common/accuracy.h"
#include "pathflat/convert/common/item.h"
#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// What every stage may use.
struct Context {
  const ConvertOptions& options;
  const Placement& placement;
  const Accuracy& accuracy;
  Diagnostics& diagnostics;
  /// Its hierarchy and palette are those that placed items refer to.
  FlatScene& out;

  [[nodiscard]] bool makes_tracks() const { return options.tracks != TrackMode::off; }
  /// Adds a line's length to one of the totals in `out.removed`, and keeps the line if the options ask for
  /// it.
  void record_removed(Polyline line, double Removed::*total) const;
};

/// A setting of the item's operation, or else of the job.
template <class Setting>
const Setting& setting_for(const Item& item, const ConvertOptions& options, Setting Operation::*own,
                           Setting ConvertOptions::*general) {
  const bool has_own = item.operation != kNone && options.operations[item.operation].*own != Setting{};
  return has_own ? options.operations[item.operation].*own : options.*general;
}

}  // namespace pathflat
