#include "pathflat/convert/finish/finish.h"

#include "pathflat/convert/finish/compact_curves.h"
#include "pathflat/convert/finish/curves.h"
#include "pathflat/convert/finish/meshes.h"

namespace pathflat {
namespace {

void add_as_lines(const Item& item, Context& context) {
  Polylines& out = context.out.lines;
  if (!item.holes.empty()) {
    for (const Polyline ring : item.lines) out.add(ring);
  } else if (!item.lines.empty()) {
    for (const Polyline line : item.lines) context.lines.finish(line, out);
  } else if (const std::optional<Curves>& curves = item.curves) {
    context.lines.flatten_and_finish(curves->path, curves->transform, curves->tolerance, out);
  }
}

/// Returns which of the contours are holes, if they are polygons.
std::vector<bool> add_curves(FinishedCurves finished, Context& context) {
  if (!finished.holes.empty()) uncross(finished, context);
  context.out.curves.add_all(finished.path);
  return std::move(finished.holes);
}

}  // namespace

void prepare_for_polygons(Items& items, Context& context) {
  for (Item& item : items) context.flatten(item);
  if (!context.accuracy.max_segment) return;
  replace_each(items, [&](Item item, Items& out) {
    bool is_closed = true;
    for (const Polyline line : item.lines) is_closed = is_closed && line.closure == Closure::closed;
    if (is_closed || !item.has_area(context.out.palette)) return out.push_back(std::move(item));
    add_parts(item, item.rings(), item.has_edges() ? item.lines : Polylines(), out);
  });
  for (Item& item : items) {
    Polylines divided;
    for (const Polyline line : item.lines) context.lines.finish(line, divided);
    item.set_lines(std::move(divided));
  }
}

void finish_items(Items& items, Context& context, std::vector<FlatShape>& shapes) {
  FlatScene& out = context.out;
  const bool compacts_curves = context.plan.compacts && context.plan.writes_curves;
  std::vector<FinishedCurves> compacted =
      compacts_curves ? compact_curves(items, context) : std::vector<FinishedCurves>();
  for (const Item& item : items) {
    std::vector<bool> holes = item.holes;
    const std::uint32_t begin = out.contour_count();
    if (out.kind == CurveKind::lines) {
      add_as_lines(item, context);
    } else if (compacts_curves) {
      holes = add_curves(std::move(compacted[static_cast<std::size_t>(&item - items.data())]), context);
    } else if (is_as_drawn(item, context)) {
      context.curves.convert(item.curves->path, item.curves->transform, item.curves->tolerance, out.curves);
    } else {
      holes = add_curves(restored_curves(item, context), context);
    }
    const std::uint32_t end = out.contour_count();
    if (begin == end) continue;
    if (out.fills == FillMode::polygons) {
      out.holes.insert(out.holes.end(), holes.begin(), holes.end());
      out.holes.resize(end);
    }
    shapes.push_back(
        {{begin, end}, out.palette.add(item.style), item.group, item.id, item.text, item.operation});
    shapes.back().is_hatching = item.role == Role::hatch;
    shapes.back().attributes = item.attributes;
    shapes.back().mesh = add_mesh(item, context);
    context.limit.check(out.lines.points.size());
  }
}

}  // namespace pathflat
