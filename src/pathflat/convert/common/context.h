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

  /// Adds a line's length to one of the totals in `out.removed`, and keeps the line if the options ask for
  /// it.
  void record_removed(Polyline line, double Removed::*total) const;
};

}  // namespace pathflat
