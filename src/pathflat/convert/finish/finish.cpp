#include "pathflat/convert/finish/finish.h"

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

void add_as_curves(const Item& item, Context& context) {
  Path& out = context.out.curves;
  if (const std::optional<Curves>& curves = item.curves) {
    return context.curves.convert(curves->path, curves->transform, curves->tolerance, out);
  }
  const bool is_fitted = context.plan.options.to == CurveKind::arcs;
  if (!is_fitted && item.was_curved && !item.lines.empty()) {
    context.diagnostics.warn(item.line,
                             "a shape that was cut or combined became lines; use --to arcs to "
                             "have curves again");
  }
  context.curves.convert(to_path(item.lines), {}, is_fitted ? item.tolerance : context.accuracy.for_curves,
                         out);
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

void finish_items(const Items& items, Context& context, std::vector<FlatShape>& shapes) {
  FlatScene& out = context.out;
  for (const Item& item : items) {
    const std::uint32_t begin = out.contour_count();
    if (out.kind == CurveKind::lines) {
      add_as_lines(item, context);
    } else {
      add_as_curves(item, context);
    }
    const std::uint32_t end = out.contour_count();
    if (begin == end) continue;
    if (out.fills == FillMode::polygons) {
      out.holes.insert(out.holes.end(), item.holes.begin(), item.holes.end());
      out.holes.resize(end);
    }
    shapes.push_back(
        {{begin, end}, out.palette.add(item.style), item.group, item.id, item.text, item.operation});
    shapes.back().attributes = item.attributes;
    shapes.back().mesh = add_mesh(item, context);
    context.limit.check(out.lines.points.size());
  }
}

}  // namespace pathflat
