#pragma once

#include "pathflat/base/error.h"
#include "pathflat/convert/common/context.h"
#include "pathflat/convert/common/curve_maker.h"
#include "pathflat/convert/common/point_limit.h"
#include "pathflat/convert/common/polyline_maker.h"
#include "pathflat/convert/shapes/paint/clip_stack.h"
#include "pathflat/convert/shapes/paint/definitions.h"

namespace pathflat {

/// Where shapes are converted: the page, or the content of one mask or pattern. It holds what carries over
/// from one shape to the next.
struct ShapeContext : Context {
  ShapeContext(const Context& shared, const Scene& drawing, const Affine& map, PointLimit& point_limit);

  /// Gives an item its lines, unless it has them.
  void flatten(Item& item) const;
  /// Whether flattening leaves most of the tolerance to later stages: for fitting arcs, for moving outlines,
  /// or for letting one track stand for another.
  [[nodiscard]] bool flattens_finely() const;
  /// The part of a tolerance for flattening what is to be cut.
  [[nodiscard]] double for_flattening(double tolerance) const;
  /// Whether the lines of an item are thinned or fitted before they are written.
  [[nodiscard]] bool refits() const {
    return options.vertices == VertexPlacement::compact || options.to == CurveKind::arcs;
  }
  /// Whether a shape is converted at all.
  [[nodiscard]] bool draws(const Shape& shape) const;

  const Scene& scene;
  Affine to_output;
  PointLimit& limit;
  PolylineMaker lines;
  CurveMaker curves;
  ClipStack clips;
  Definitions definitions;
  /// With --compact, those of the items that have been flattened. They stay exact when the lines are thinned.
  mutable std::vector<Point> curve_corners;
};

/// Of the tolerance, the share for a first step whose polygons are then stroked, thinned or fitted.
constexpr double kFirstStepShare = 0.1;
/// The share for a step whose polygons are only rounded afterwards. The rest covers their floating-point
/// error.
constexpr double kOnlyStepShare = 0.99;

inline double in_shape_units(double tolerance, const Affine& m) {
  return tolerance / std::max(m.max_scale(), 1e-30);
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
