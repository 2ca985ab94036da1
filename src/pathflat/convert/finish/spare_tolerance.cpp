#include "pathflat/convert/finish/spare_tolerance.h"

#include "pathflat/geometry/lines/own_vertices.h"

namespace pathflat {
namespace {

void thin_lines(Item& item) {
  Polylines thinned;
  for (const Polyline line : item.lines) {
    append_own_vertices(line.points, item.tolerance, thinned.points);
    // A small ring should still have an inside.
    if (line.closure == Closure::closed && thinned.points.size() < thinned.unfinished_begin() + 4) {
      thinned.points.resize(thinned.unfinished_begin());
      thinned.points.insert(thinned.points.end(), line.points.begin(), line.points.end());
    }
    thinned.finish(line.closure);
  }
  item.lines = std::move(thinned);
  item.tolerance = 0;
}

}  // namespace

void spend_spare_tolerance(Items& items, const Context& context) {
  if (context.plan.refits || context.plan.writes_curves) return;  // that spends it
  const double least = kFirstStepShare * context.accuracy.for_curves;
  for (Item& item : items) {
    if (item.tolerance < least || item.role == Role::hatch || !item.was_curved) continue;
    if (!item.curves) {
      thin_lines(item);
    } else {
      item.lines.clear();
      context.lines.flatten(item.curves->path, item.curves->transform, item.curves->tolerance, item.lines);
      item.tolerance = 0;
    }
  }
}

}  // namespace pathflat
