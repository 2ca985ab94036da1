#include "pathflat/convert/common/item.h"

#include "pathflat/geometry/areas/polygons.h"

namespace pathflat {

Curves Curves::of(Path path, const Affine& transform, double tolerance) {
  auto owner = std::make_shared<const Path>(std::move(path));
  const PathView view(*owner);
  return {view, transform, std::move(owner), tolerance};
}

Item Item::part(const Style& part_style, Polylines part_lines) const {
  Item result{part_style, group, line, id, text};
  result.lines = std::move(part_lines);
  result.tolerance = tolerance;
  result.was_curved = was_curved;
  result.attributes = attributes;
  result.role = role;
  result.owner = owner;
  result.operation = operation;
  return result;
}

Polylines Item::rings() const {
  Polylines closed;
  for (const Polyline ring : lines) {
    if (encloses_area(ring.points)) closed.add({ring.points, Closure::closed});
  }
  return closed;
}

void add_parts(const Item& whole, Polylines area, Polylines edges, Items& out) {
  const bool has_both = !area.empty() && !edges.empty();
  if (!area.empty()) out.push_back(whole.part(whole.style.fill_only(), std::move(area)));
  if (!edges.empty()) out.push_back(whole.part(whole.style.stroke_only(), std::move(edges)));
  if (has_both && whole.style.order == PaintOrder::stroke_first) std::swap(out.back(), out[out.size() - 2]);
}

bool encloses_area(std::span<const Point> ring) {
  constexpr double kNoise = 1e-12;      // of the coordinates
  constexpr double kFinestGrid = 1e-9;  // of the ring's size
  if (ring.size() < 3) return false;
  const Point start = ring.front();
  const Vector axis =
      *std::ranges::max_element(ring, {}, [&](Point p) { return dot(p - start, p - start); }) - start;
  const double least = kNoise * (length(start - Point{}) + length(axis)) * length(axis);
  if (std::abs(signed_area(ring)) > least) return true;
  if (std::ranges::all_of(ring, [&](Point p) { return std::abs(cross(axis, p - start)) <= least; })) {
    return false;
  }
  // The loops of a figure of eight cancel in the signed area.
  Polylines moved;
  for (const Point p : ring) moved.points.push_back(Point{} + (p - start));
  moved.finish(Closure::closed);
  return !simplify(moved, FillRule::nonzero, grid_for(kGridSteps * kFinestGrid * length(axis))).empty();
}

bool encloses_area(const Contour& contour) {
  std::vector<Point> ring{contour.start()};
  contour.for_each_segment([&]<class Curve>(const Curve& curve) {
    if constexpr (!std::is_same_v<Curve, Line>) {
      for (const double t : {0.25, 0.5, 0.75}) ring.push_back(curve.point(t));
    }
    ring.push_back(curve.end);
  });
  return encloses_area(ring);
}

}  // namespace pathflat
