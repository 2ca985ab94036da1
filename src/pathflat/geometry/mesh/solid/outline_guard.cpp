#include "pathflat/geometry/mesh/solid/outline_guard.h"

#include "pathflat/geometry/borders/crossing.h"

namespace pathflat::meshing {
namespace {

bool lies_along(const Line& edge, std::span<const Point> line, double reach) {
  std::vector<EdgePart> parts;
  for (std::size_t i = 1; i < line.size(); ++i) {
    parts.push_back(part_near(edge, {line[i - 1], line[i]}, reach));
  }
  return rest_of_edge(parts).empty();
}

}  // namespace

NearEdges::NearEdges(const Polylines& lines) {
  std::vector<Box> boxes;
  for (const Polyline line : lines) {
    for (std::size_t i = 1; i < line.points.size(); ++i) {
      boxes.push_back(tight_bounds(edges_.emplace_back(Line{line.points[i - 1], line.points[i]})));
    }
  }
  tree_ = BoxTree(boxes);
}

std::vector<Line> NearEdges::near(const Line& edge, double reach) const {
  std::vector<Line> found;
  const Box around = tight_bounds(edge).grown(reach);
  tree_.search([&](const Box& box) { return box.touches(around) && is_near_line(box, edge, reach); },
               [&](std::size_t index) { found.push_back(edges_[index]); });
  return found;
}

bool NearEdges::cover(const Line& edge, double reach) const {
  std::vector<EdgePart> parts;
  for (const Line& other : near(edge, reach)) parts.push_back(part_near(edge, other, reach));
  return rest_of_edge(parts).empty();
}

bool NearEdges::cover(const Polylines& lines, double reach) const {
  for (const Polyline line : lines) {
    for (std::size_t i = 1; i < line.points.size(); ++i) {
      if (!cover(Line{line.points[i - 1], line.points[i]}, reach)) return false;
    }
  }
  return true;
}

OutlineGuard::OutlineGuard(const PieceMap& map, const Polylines& exact, double tolerance, double drift)
    : map_(map), exact_(exact), tolerance_(tolerance), drift_(drift) {
  std::vector<Box> boxes;
  for (std::uint32_t i = 0; i < map.nodes.size(); ++i) {
    boxes.push_back(map.nodes[i].after == PieceMap::kNothing ? Box{} : tight_bounds(edge_from(i)));
  }
  first_edges_ = BoxTree(boxes);
}

Line OutlineGuard::edge_from(std::uint32_t vertex) const {
  return {map_.nodes[vertex].at, map_.nodes[map_.nodes[vertex].after].at};
}

bool OutlineGuard::crosses_outline(const Line& edge, const Detour& detour) const {
  const auto is_replaced = [&](std::uint32_t vertex) {
    std::uint32_t own = detour.first;
    while (own != vertex && map_.nodes[own].after != detour.last) own = map_.nodes[own].after;
    return own == vertex;
  };
  const double reach = 2 * tolerance_ + drift_;
  const Box around = tight_bounds(edge).grown(reach);
  bool crosses = false;
  first_edges_.search(
      [&](const Box& box) { return !crosses && box.touches(around) && is_near_line(box, edge, reach); },
      [&](std::size_t index) {
        auto vertex = static_cast<std::uint32_t>(index);
        while (map_.nodes[vertex].is_removed) vertex = map_.nodes[vertex].before;
        crosses = !is_replaced(vertex) && lines_cross(edge, edge_from(vertex));
      });
  return crosses;
}

/// What the old edges stood for must be near the new ones, or near those next to them.
bool OutlineGuard::leaves_exact_covered(const Detour& detour) const {
  constexpr double kNoise = 1e-9;
  std::vector<Point> around{map_.nodes[map_.nodes[detour.first].before].at};
  if (map_.nodes[detour.first].before == detour.last || detour.first == detour.last) around.clear();
  const bool has_others = !around.empty();
  around.insert(around.end(), detour.points.begin(), detour.points.end());
  if (has_others) around.push_back(edge_from(detour.last).end);
  std::uint32_t vertex = detour.first;
  do {
    const Line old = edge_from(vertex);
    for (const Line& exact : exact_.near(old, tolerance_)) {
      const EdgePart part = part_near(exact, old, tolerance_);
      if (!part.empty() && !lies_along(exact.part(part.from, part.to), around, tolerance_ * (1 + kNoise))) {
        return false;
      }
    }
    vertex = map_.nodes[vertex].after;
  } while (vertex != detour.last);
  return true;
}

bool OutlineGuard::allows(const Detour& detour) const {
  for (std::size_t i = 1; i < detour.points.size(); ++i) {
    const Line edge{detour.points[i - 1], detour.points[i]};
    if (!exact_.cover(edge, tolerance_) || crosses_outline(edge, detour)) return false;
  }
  return leaves_exact_covered(detour);
}

bool OutlineGuard::keeps_long_edges(const Detour& detour, double least, double trim, double noise) const {
  for (std::uint32_t vertex = detour.first; vertex != detour.last; vertex = map_.nodes[vertex].after) {
    const Line old = edge_from(vertex);
    const double size = distance(old.start, old.end);
    const double end = std::min(trim / size, 0.25);
    if (size > least && !lies_along(old.part(end, 1 - end), detour.points, noise)) return false;
  }
  return true;
}

}  // namespace pathflat::meshing
