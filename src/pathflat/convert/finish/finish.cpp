#include "pathflat/convert/finish/finish.h"

namespace pathflat {
namespace {

void add_as_lines(const Figure& figure, Canvas& canvas) {
  Polylines& out = canvas.out.lines;
  if (!figure.holes.empty()) {
    for (const Polyline ring : figure.lines) out.add(ring);
  } else if (!figure.lines.empty()) {
    for (const Polyline line : figure.lines) canvas.lines.finish(line, out);
  } else if (const std::optional<Curves>& curves = figure.curves) {
    canvas.lines.flatten_and_finish(curves->path, curves->transform, curves->tolerance, out);
  }
}

void add_as_curves(const Figure& figure, Canvas& canvas) {
  Path& out = canvas.out.curves;
  if (const std::optional<Curves>& curves = figure.curves) {
    return canvas.curves.convert(curves->path, curves->transform, curves->tolerance, out);
  }
  const bool is_fitted = canvas.options.to == CurveKind::arcs;
  if (!is_fitted && figure.was_curved && !figure.lines.empty()) {
    canvas.diagnostics.warn(figure.line,
                            "a shape that was cut or combined became lines; use --to arcs to "
                            "have curves again");
  }
  canvas.curves.convert(to_path(figure.lines), {}, is_fitted ? figure.tolerance : canvas.accuracy.for_curves,
                        out);
}

}  // namespace

void prepare_for_polygons(Figures& figures, Canvas& canvas) {
  for (Figure& figure : figures) canvas.flatten(figure);
  if (!canvas.accuracy.max_segment) return;
  replace_each(figures, [&](Figure figure, Figures& out) {
    bool is_closed = true;
    for (const Polyline line : figure.lines) is_closed = is_closed && line.closure == Closure::closed;
    if (is_closed || !figure.has_area(canvas.out.palette)) return out.push_back(std::move(figure));
    add_parts(figure, figure.rings(), figure.has_edges() ? figure.lines : Polylines(), out);
  });
  for (Figure& figure : figures) {
    Polylines divided;
    for (const Polyline line : figure.lines) canvas.lines.finish(line, divided);
    figure.set_lines(std::move(divided));
  }
}

void finish_figures(const Figures& figures, Canvas& canvas, std::vector<FlatShape>& shapes) {
  FlatScene& out = canvas.out;
  for (const Figure& figure : figures) {
    const std::uint32_t begin = out.contour_count();
    if (out.kind == CurveKind::lines) {
      add_as_lines(figure, canvas);
    } else {
      add_as_curves(figure, canvas);
    }
    const std::uint32_t end = out.contour_count();
    if (begin == end) continue;
    if (out.fills == FillMode::polygons) {
      out.holes.insert(out.holes.end(), figure.holes.begin(), figure.holes.end());
      out.holes.resize(end);
    }
    shapes.push_back({{begin, end}, out.palette.add(figure.style), figure.group, figure.id, figure.text});
    canvas.limit.check(out.lines.points.size());
  }
}

}  // namespace pathflat
