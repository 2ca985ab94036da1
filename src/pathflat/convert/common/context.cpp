#include "pathflat/convert/common/context.h"

#include "pathflat/geometry/lines/compact.h"

namespace pathflat {
namespace {

void flatten_densely(Item& item, const Context& context) {
  const Curves& curves = *item.curves;
  item.tolerance = curves.tolerance;
  for (const Contour contour : curves.path) {
    if (!contour.is_drawn()) continue;
    item.tolerance = std::min(item.tolerance, context.lines.flatten_densely(contour, curves.transform,
                                                                            curves.tolerance, item.lines));
    if (item.was_curved) append_curve_corners(contour, curves.transform, context.curve_corners);
  }
}

}  // namespace

Context::Context(const Conversion& conversion)
    : Conversion(conversion),
      lines(accuracy, plan.options.vertices),
      curves(accuracy, plan.options.to),
      book(plan.writes_curves ? std::make_shared<ChordBook>() : nullptr) {}

void Context::flatten(Item& item) const {
  if (!item.curves || !item.lines.empty()) return;
  const Curves& exact = *item.curves;
  if (plan.compacts) {
    flatten_densely(item, *this);
  } else {
    const double spent = plan.shares.flattening * exact.tolerance;
    lines.flatten(exact.path, exact.transform, spent, item.lines);
    item.tolerance = exact.tolerance - spent;
    // A stroke's outline has had this share already.
    if (plan.writes_curves && exact.path.curve_count() == 0) {
      item.tolerance = std::min(exact.tolerance, (1 - plan.shares.flattening) * accuracy.for_curves);
    }
  }
  if (book) book->add(exact.path, exact.transform, item.lines);
}

void Context::record_removed(Polyline line, double Removed::*total) const {
  out.removed.*total += polyline_length(line.points);
  if (plan.options.removed_lines == RemovedLines::collect) out.removed.lines.add(line);
}

}  // namespace pathflat
