#pragma once

#include "pathflat/base/diagnostics.h"
#include "pathflat/convert/common/curve_maker.h"
#include "pathflat/convert/common/item.h"
#include "pathflat/convert/common/plan.h"
#include "pathflat/convert/common/point_limit.h"
#include "pathflat/convert/common/polyline_maker.h"
#include "pathflat/geometry/index/chord_book.h"
#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// What is converted, how, and into what.
struct Conversion {
  const Scene& scene;
  const Plan& plan;
  const Placement& placement;
  const Accuracy& accuracy;
  Diagnostics& diagnostics;
  PointLimit& limit;
  /// Its hierarchy and palette are those that placed items refer to.
  FlatScene& out;
};

/// What every stage may use. Those that take one shape at a time have more, in `ShapeContext`.
struct Context : Conversion {
  explicit Context(const Conversion& conversion);

  /// Gives an item its lines, unless it has them.
  void flatten(Item& item) const;
  /// Adds a line's length to one of the totals in `out.removed`, and keeps the line if the options ask for
  /// it.
  void record_removed(Polyline line, double Removed::*total) const;

  PolylineMaker lines;
  CurveMaker curves;
  /// The curves behind all lines that may still be written. It is null unless they are to be restored.
  std::shared_ptr<ChordBook> book;
  /// With --compact, those of the items that have been flattened. They stay exact when the lines are thinned.
  mutable std::vector<Point> curve_corners;
};

/// A setting of the item's operation, or else of the job.
template <class Setting>
const Setting& setting_for(const Item& item, const ConvertOptions& options, Setting Operation::*own,
                           Setting ConvertOptions::*general) {
  const bool has_own = item.operation != kNone && options.operations[item.operation].*own != Setting{};
  return has_own ? options.operations[item.operation].*own : options.*general;
}

/// Does the work, and gives the line to an Error that has none.
template <class Work>
void blame_line(int line, Work&& work) {
  try {
    work();
  } catch (const Error& error) {
    throw error.line() == 0 ? Error(error.what(), line) : error;
  }
}

/// Puts in the place of each item what `replace(item, out)` adds to `out`.
template <class Replace>
void replace_each(Items& items, Replace&& replace) {
  Items replaced;
  replaced.reserve(items.size());
  for (Item& item : items) replace(std::move(item), replaced);
  items = std::move(replaced);
}

}  // namespace pathflat
