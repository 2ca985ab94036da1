#include "pathflat/geometry/areas/window.h"

namespace pathflat {

Window::Window(const Polylines& simple_rings, double slack) : edges_({}, slack) {
  std::vector<Box> boxes;
  for (const Polyline ring : simple_rings) boxes.push_back(bounds_of(ring.points));
  std::vector<Box> ordered;
  std::vector<EdgeIndex::Edge> edges;
  edges.reserve(simple_rings.points.size());
  for (const std::uint32_t index : nearby_order(boxes)) {
    const std::span ring = simple_rings[index].points;
    ordered.push_back(boxes[index]);
    rings_.push_back({next_index(edges), next_index(edges) + next_index(ring) - 1});
    for (std::size_t i = 1; i < ring.size(); ++i) edges.push_back({{ring[i - 1], ring[i]}});
  }
  ring_tree_ = BoxTree(ordered);
  edges_ = EdgeIndex(std::move(edges), slack);
}

void Window::trace_near(const Box& box, std::size_t node, Range covered, Range ring,
                        std::vector<Point>& out) const {
  if (covered.end <= ring.begin || ring.end <= covered.begin) return;
  // The chord of a run of edges stays within their bounds, so it changes no winding inside the box.
  if (covered.size() == 1 || !edges_.tree().bounds(node).touches(box)) {
    return out.push_back(edges_.line(std::min(covered.end, ring.end) - 1).end);
  }
  const std::uint32_t middle = (covered.begin + covered.end) / 2;
  trace_near(box, 2 * node, {covered.begin, middle}, ring, out);
  trace_near(box, 2 * node + 1, {middle, covered.end}, ring, out);
}

Polylines Window::rings_within(const Box& box) const {
  Polylines near;
  const Range all{0, static_cast<std::uint32_t>(edges_.tree().leaves())};
  ring_tree_.search([&](const Box& bounds) { return bounds.touches(box); },
                    [&](std::size_t ring) {
                      trace_near(box, 1, all, rings_[ring], near.points);
                      near.finish(Closure::closed);
                    });
  return near;
}

Visibility Window::visibility(const Box& box) const {
  if (edges_.is_near(box)) return Visibility::partial;
  return edges_.cast_ray(box.min, 0).starts_inside ? Visibility::whole : Visibility::hidden;
}

}  // namespace pathflat
