#include "pathflat/geometry/index/edge_index.h"

namespace pathflat {
namespace {

bool bounds_level(const EdgeIndex::Edge& edge, std::uint32_t level) {
  return edge.levels.begin <= level && level < edge.levels.end;
}

}  // namespace

EdgeIndex::EdgeIndex(std::vector<Edge> edges, double slack) : edges_(std::move(edges)), slack_(slack) {
  // Below the rounding error, a point could be neither on an edge nor clearly to one side of it.
  for (const Edge& edge : edges_) {
    slack_ = std::max(slack_, 4 * kEpsilon * (std::abs(edge.line.start.x) + std::abs(edge.line.start.y)));
  }
  std::vector<Box> boxes;
  boxes.reserve(edges_.size());
  for (const Edge& edge : edges_) boxes.push_back(tight_bounds(edge.line).grown(slack_));
  tree_ = BoxTree(boxes);
  if (std::ranges::all_of(edges_, [&](const Edge& edge) { return edge.levels == edges_.front().levels; })) {
    return;
  }
  std::vector<Range> levels;
  levels.reserve(edges_.size());
  for (const Edge& edge : edges_) levels.push_back(edge.levels);
  node_levels_ = ranges_of_nodes(tree_, levels);
}

bool EdgeIndex::is_near(const Box& box) const {
  bool near = false;
  tree_.search([&](const Box& bounds) { return !near && bounds.touches(box); },
               [&](std::size_t /*edge*/) { near = true; });
  return near;
}

void EdgeIndex::find_edges_near(const Line& segment, std::uint32_t level, std::vector<Line>& out) const {
  const Box bounds = tight_bounds(segment);
  const Vector step = segment.end - segment.start;
  const double noise = 8 * kEpsilon * std::abs(step.x * step.y);
  const auto is_met = [&](const Box& box) {
    if (!box.touches(bounds)) return false;
    const Vector half = box.size() / 2;
    return std::abs(cross(step, (box.min - segment.start) + half)) <=
           std::abs(step.x) * half.y + std::abs(step.y) * half.x + noise;
  };
  out.clear();
  tree_.search(is_met, [&](std::size_t index) {
    if (bounds_level(edges_[index], level)) out.push_back(edges_[index].line);
  });
}

EdgeIndex::Ray EdgeIndex::cast_ray(Point from, std::uint32_t level) const {
  Ray ray;
  const Box way{from, {kInfinity, from.y}};
  // Among nested areas, a ray would otherwise meet the edges of all levels.
  const auto is_on_way = [&](std::size_t node) {
    return tree_.bounds(node).touches(way) &&
           (node_levels_.empty() || (node_levels_[node].begin <= level && level < node_levels_[node].end));
  };
  tree_.search_nodes(is_on_way, [&](std::size_t index) {
    ++ray.edges_tried;
    const auto [start, end] = edges_[index].line;
    if (!bounds_level(edges_[index], level) || (start.y > from.y) == (end.y > from.y)) return;
    if ((cross(end - start, from - start) > 0) == (end.y > from.y)) {
      ray.starts_inside = !ray.starts_inside;
    }
  });
  return ray;
}

}  // namespace pathflat
