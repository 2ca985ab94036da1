#include "pathflat/geometry/areas/window.h"

#include <bit>

namespace pathflat {

Window::Window(const Polylines& simple_rings, double slack) : slack_(slack) {
  // Below the rounding error, a point could be neither on an edge nor clearly to one side of it.
  for (const Point p : simple_rings.points) {
    slack_ = std::max(slack_, 4 * kEpsilon * (std::abs(p.x) + std::abs(p.y)));
  }
  for (const Polyline ring : simple_rings) {
    ring_edges_.emplace_back(bounds_of(ring.points),
                             Range{next_index(edges_), next_index(edges_) + next_index(ring.points) - 1});
    for (std::size_t i = 1; i < ring.points.size(); ++i) {
      edges_.push_back({ring.points[i - 1], ring.points[i]});
    }
  }
  const std::size_t leaves = std::bit_ceil(edges_.size());
  tree_.resize(2 * leaves);
  for (std::size_t i = 0; i < edges_.size(); ++i) tree_[leaves + i] = tight_bounds(edges_[i]).grown(slack_);
  for (std::size_t node = tree_.size() - 1; node > 1; --node) tree_[node / 2].include(tree_[node]);
}

template <class Visit>
void Window::for_each_edge_near(const Box& box, Visit&& visit) const {
  const std::size_t leaves = tree_.size() / 2;
  for (std::size_t node = 1;;) {
    if (!tree_[node].empty() && tree_[node].touches(box)) {
      if (node < leaves) {
        node *= 2;
        continue;
      }
      visit(edges_[node - leaves]);
    }
    node >>= std::countr_one(node);  // up to the nearest ancestor that has a sibling to its right
    if (node == 0) return;
    ++node;
  }
}

void Window::trace_near(const Box& box, std::size_t node, Range covered, Range ring,
                        std::vector<Point>& out) const {
  if (covered.end <= ring.begin || ring.end <= covered.begin) return;
  // The chord of a run of edges stays within their bounds, so it changes no winding inside the box.
  if (covered.size() == 1 || !tree_[node].touches(box)) {
    return out.push_back(edges_[std::min(covered.end, ring.end) - 1].end);
  }
  const std::uint32_t middle = (covered.begin + covered.end) / 2;
  trace_near(box, 2 * node, {covered.begin, middle}, ring, out);
  trace_near(box, 2 * node + 1, {middle, covered.end}, ring, out);
}

Polylines Window::rings_within(const Box& box) const {
  Polylines near;
  for (const auto& [bounds, ring] : ring_edges_) {
    if (bounds.touches(box)) trace_near(box, 1, {0, next_index(tree_) / 2}, ring, near.points);
    near.finish(Closure::closed);
  }
  return near;
}

void Window::find_edges_near(const Box& box, std::vector<Line>& out) const {
  out.clear();
  for_each_edge_near(box, [&](const Line& edge) { out.push_back(edge); });
}

Window::Ray Window::cast_ray(Point from) const {
  Ray ray;
  for_each_edge_near({from, {kInfinity, from.y}}, [&](const Line& edge) {
    ++ray.edges_tried;
    if ((edge.start.y > from.y) == (edge.end.y > from.y)) return;
    if ((cross(edge.end - edge.start, from - edge.start) > 0) == (edge.end.y > from.y)) {
      ray.starts_inside = !ray.starts_inside;
    }
  });
  return ray;
}

Visibility Window::visibility(const Box& box) const {
  bool near = false;
  for_each_edge_near(box, [&](const Line& /*edge*/) { near = true; });
  if (near) return Visibility::partial;
  return cast_ray(box.min).starts_inside ? Visibility::whole : Visibility::hidden;
}

}  // namespace pathflat
