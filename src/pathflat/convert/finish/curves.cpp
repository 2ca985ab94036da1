#include "pathflat/convert/finish/curves.h"

#include "pathflat/convert/common/restoring.h"
#include "pathflat/geometry/restore/uncross.h"

namespace pathflat {

bool is_as_drawn(const Item& item, const Context& context) {
  return item.curves && (!item.curves->owner || context.book->empty());
}

FinishedCurves restored_curves(const Item& item, Context& context) {
  const std::optional<Curves>& curves = item.curves;
  Restoring terms = restoring_terms(curves ? curves->tolerance : item.tolerance, context);
  if (curves && curves->path.curve_count() > 0) terms.for_curves = curves->tolerance;
  if (context.plan.keeps_tangents) terms.curves = terms.sides = bezier_kind(context.plan.options.to);
  if (item.style.fill && !item.style.stroke) terms.slivers = Restoring::Slivers::drop;

  FinishedCurves finished;
  Path restored;
  const auto add = [&](double left) {
    context.curves.convert(restored, {}, std::max(left, terms.slack), finished.path);
    restored.clear();
  };
  if (curves) {
    for (const Contour contour : curves->path) {
      if (contour.is_drawn()) add(append_restored(contour, curves->transform, terms, restored));
    }
    return finished;
  }
  for (std::size_t i = 0; i < item.lines.size(); ++i) {
    if (item.role == Role::hatch) {
      restored.add_polyline(item.lines[i].points, item.lines[i].closure);
      add(item.tolerance);
    } else {
      add(append_restored(item.lines[i], terms, restored));
    }
    if (!item.holes.empty()) finished.holes.resize(finished.path.contour_count(), item.holes[i]);
  }
  return finished;
}

void uncross(FinishedCurves& polygons, Context& context) {
  const double allowed_error = context.accuracy.for_uncrossing;
  if (allowed_error == 0) return;
  std::optional<UncrossedRings> mended = uncrossed(polygons.path, 0.9 * allowed_error);
  if (!mended) return;
  polygons.path.clear();
  context.curves.convert(mended->rings, {}, 0.1 * allowed_error, polygons.path);
  polygons.holes = std::move(mended->holes);
}

}  // namespace pathflat
