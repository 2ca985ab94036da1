#include "pathflat/convert/finish/spare_tolerance.h"

#include "pathflat/geometry/lines/compact.h"
#include "pathflat/geometry/lines/own_vertices.h"

namespace pathflat {
namespace {

void thin_lines(Item& item, VertexPlacement vertices) {
  Polylines thinned;
  for (const Polyline line : item.lines) {
    if (vertices == VertexPlacement::compact) {
      Path path;
      path.add_polyline(line.points, line.closure);
      append_compact_chords(path.contour(0), {}, item.tolerance, thinned.points);
    } else {
      append_own_vertices(line.points, item.tolerance, thinned.points);
    }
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

void spend_spare_tolerance(Items& items, const ShapeContext& context) {
  if (context.options.to == CurveKind::arcs) return;  // fitting spends it
  const double least = kFirstStepShare * context.accuracy.for_curves;
  for (Item& item : items) {
    if (item.tolerance < least || item.role == Role::hatch || !(item.was_curved || context.refits()))
      continue;
    if (!item.curves) {
      thin_lines(item, context.options.vertices);
    } else if (context.options.to == CurveKind::lines) {
      item.lines.clear();
      context.lines.flatten(item.curves->path, item.curves->transform, item.curves->tolerance, item.lines);
      item.tolerance = 0;
    }
  }
}

}  // namespace pathflat
