#include "pathflat/convert/combine/redrawing.h"

#include "pathflat/convert/combine/line_sets.h"
#include "pathflat/geometry/paths/backwards.h"

namespace pathflat {
namespace {

void append_placed_contour(const Contour& contour, const Affine& m, Heading heading, Path& out) {
  std::vector<Segment> segments;
  // Backwards, a closed contour begins with its closing line.
  const Closure closure = heading == Heading::forward ? Closure::open : contour.closure;
  Contour{contour.verbs, contour.points, closure}.for_each_segment([&](const auto& curve) {
    segments.emplace_back(heading == Heading::forward ? curve.transformed(m)
                                                      : backwards(curve.transformed(m)));
  });
  if (heading == Heading::backward) std::reverse(segments.begin(), segments.end());
  for (const Segment& segment : segments) std::visit([&](const auto& curve) { out.append(curve); }, segment);
}

}  // namespace

void append_lines_of(const Item& item, std::vector<ItemLine>& out) {
  std::size_t next = out.size();
  for (const Polyline line : item.lines) out.push_back({&item, line, std::nullopt, item.was_curved});
  if (!item.curves) return;
  for (const Contour contour : item.curves->path) {
    if (!contour.is_drawn()) continue;
    ItemLine& line = out.at(next++);
    line.contour = contour;
    line.transform = item.curves->transform;
    line.is_curved =
        item.was_curved && std::ranges::any_of(contour.verbs, [](Verb verb) { return verb != Verb::line; });
  }
}

void Redrawing::append(const ItemLine& line, Heading heading) {
  const Item& source = *line.item;
  std::vector<Point> points(line.polyline.points.begin(), line.polyline.points.end());
  if (heading == Heading::backward) std::reverse(points.begin(), points.end());
  const bool is_first = lines_.points.size() == lines_.unfinished_begin();
  const bool has_gap = !is_first && lines_.points.back() != points.front();
  lines_.points.insert(lines_.points.end(), points.begin() + (is_first || has_gap ? 0 : 1), points.end());
  tolerance_ = std::min(tolerance_, source.tolerance);
  has_curves_ = has_curves_ || line.is_curved;

  is_exact_ = is_exact_ && (line.contour || !line.is_curved);
  if (!is_exact_) return;
  curve_tolerance_ = std::min(curve_tolerance_, source.curves ? source.curves->tolerance : source.tolerance);
  if (is_first) path_.move_to(points.front());
  if (has_gap) path_.line_to(points.front());
  if (line.contour) return append_placed_contour(*line.contour, line.transform, heading, path_);
  for (std::size_t i = 1; i < points.size(); ++i) path_.line_to(points[i]);
}

void Redrawing::finish(Closure closure) {
  lines_.finish(closure);
  if (is_exact_ && closure == Closure::closed) path_.close();
}

Item Redrawing::replace_lines_of(const Item& old) && {
  Item item = old.part(old.style, std::move(lines_));
  if (item.lines.empty()) return item;
  item.tolerance = tolerance_;
  item.was_curved = has_curves_;
  if (is_exact_) item.curves = Curves::of(std::move(path_), {}, curve_tolerance_);
  return item;
}

void add_with_fill(Item old, Item redrawn, const Palette& palette, Items& out) {
  const bool has_fill = has_painted_area(old, palette);
  const bool has_both = has_fill && !redrawn.lines.empty();
  const PaintOrder order = old.style.order;
  redrawn.style = old.style.stroke_only();
  old.style = old.style.fill_only();
  if (has_fill) out.push_back(std::move(old));
  if (!redrawn.lines.empty()) out.push_back(std::move(redrawn));
  if (has_both && order == PaintOrder::stroke_first) std::swap(out.back(), out[out.size() - 2]);
}

}  // namespace pathflat
