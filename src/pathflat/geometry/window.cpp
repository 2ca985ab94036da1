#include "pathflat/geometry/window.h"

#include <bit>

namespace pathflat {

Window::Window(Polylines simple_rings, double slack) : rings_(std::move(simple_rings)), slack_(slack) {
  for (const Polyline ring : rings_) {
    ring_edges_.emplace_back(bounds_of(ring.points),
                             Range{next_index(edges_), next_index(edges_) + next_index(ring.points) - 1});
    for (std::size_t i = 1; i < ring.points.size(); ++i) {
      edges_.push_back({ring.points[i - 1], ring.points[i]});
    }
  }
  const std::size_t leaves = std::bit_ceil(edges_.size());
  tree_.resize(2 * leaves);
  for (std::size_t i = 0; i < edges_.size(); ++i) tree_[leaves + i] = tight_bounds(edges_[i]).grown(slack);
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

bool Window::shows(Point p) const {
  bool inside = false;
  bool on_edge = false;
  for_each_edge_near({p, {kInfinity, p.y}}, [&](const Line& edge) {
    on_edge = on_edge || distance_to_segment(p, edge.start, edge.end) <= slack_;
    if ((edge.start.y > p.y) == (edge.end.y > p.y)) return;
    if ((cross(edge.end - edge.start, p - edge.start) > 0) == (edge.end.y > p.y)) inside = !inside;
  });
  return inside || on_edge;
}

Visibility Window::visibility(const Box& box) const {
  bool near = false;
  for_each_edge_near(box, [&](const Line& /*edge*/) { near = true; });
  if (near) return Visibility::partial;
  return shows(box.min) ? Visibility::whole : Visibility::hidden;
}

bool Window::find_stops(const Line& segment, std::vector<double>& stops) const {
  const Vector step = segment.end - segment.start;
  const double margin = 2 * slack_ / length(step);  // stops nearer than this are one
  stops.clear();
  bool near = false;
  const auto add = [&](double t) {
    if (t > margin && t < 1 - margin) stops.push_back(t);
  };
  for_each_edge_near(tight_bounds(segment), [&](const Line& edge) {
    near = true;
    if (distance_to_segment(edge.start, segment.start, segment.end) <= slack_) {
      add(dot(edge.start - segment.start, step) / dot(step, step));
    }
    const double from = cross(step, edge.start - segment.start);
    const double to = cross(step, edge.end - segment.start);
    if ((from > 0) != (to > 0)) {
      add(dot(edge.point(from / (from - to)) - segment.start, step) / dot(step, step));
    }
  });
  std::ranges::sort(stops);
  stops.erase(
      std::unique(stops.begin(), stops.end(), [margin](double a, double b) { return b - a <= margin; }),
      stops.end());
  stops.push_back(1);
  return near;
}

Visibility Window::cut(Polyline line, Polylines& out) const {
  Polylines pieces;
  std::vector<double> stops;
  bool seen = false;
  bool settled = false;  // whether `seen` still holds at the start of the next segment
  bool lost_some = false;
  for (std::size_t i = 1; i < line.points.size(); ++i) {
    const Line segment{line.points[i - 1], line.points[i]};
    const bool near = find_stops(segment, stops);
    double from = 0;
    for (const double to : stops) {
      const bool was_seen = seen;
      if (near || !settled) seen = shows(segment.point((from + to) / 2));
      if (seen != was_seen && (seen || from > 0)) pieces.points.push_back(segment.point(from));
      if (!seen) pieces.finish(Closure::open);
      lost_some = lost_some || !seen;
      from = to;
    }
    if (seen) pieces.points.push_back(segment.end);
    settled = !near;
  }
  pieces.finish(Closure::open);
  if (!lost_some) {
    out.add(line);
    return Visibility::whole;
  }
  std::size_t count = pieces.size();
  if (line.closure == Closure::closed && count > 1 && seen && pieces.points.front() == line.points.front()) {
    const auto lead_in = pieces[--count].points;
    out.points.insert(out.points.end(), lead_in.begin(), lead_in.end() - 1);
  }
  for (std::size_t i = 0; i < count; ++i) out.add(pieces[i]);
  return count == 0 ? Visibility::hidden : Visibility::partial;
}

}  // namespace pathflat
