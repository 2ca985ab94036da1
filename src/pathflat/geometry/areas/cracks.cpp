#include "pathflat/geometry/areas/cracks.h"

#include <algorithm>
#include <map>

#include "pathflat/geometry/areas/polygons.h"
#include "pathflat/geometry/areas/stroke.h"

namespace pathflat {
namespace {

/// The darts around a face, or around an island in one.
struct FaceEdge {
  std::uint32_t first_dart;
  Label lowest_neighbour = std::numeric_limits<Label>::max();
  Label highest_neighbour = 0;
  bool has_island = false;
};

/// The gaps between straight strokes are so, and there may be millions of them.
bool is_small_and_convex(std::span<const Point> ring) {
  constexpr std::size_t kMostEdges = 12;
  const std::size_t edges = ring.size() - 1;
  if (edges > kMostEdges) return false;
  for (std::size_t i = 0; i < edges; ++i) {
    if (cross(ring[i + 1] - ring[i], ring[(i + 2) % edges] - ring[i + 1]) < 0) return false;
  }
  return true;
}

/// Whether anything is left of a convex ring once each edge has moved inwards by `depth`.
bool has_core(std::span<const Point> ring, double depth) {
  std::vector<Point> core(ring.begin() + 1, ring.end());
  std::vector<Point> rest;
  for (std::size_t i = 1; i < ring.size() && !core.empty(); ++i) {
    const Vector along = normalized(ring[i] - ring[i - 1]);
    const auto height = [&](Point p) { return cross(along, p - ring[i]) - depth; };
    rest.clear();
    Point last = core.back();
    for (const Point p : core) {
      if ((height(last) > 0) != (height(p) > 0)) {
        rest.push_back(lerp(last, p, height(last) / (height(last) - height(p))));
      }
      if (height(p) > 0) rest.push_back(p);
      last = p;
    }
    core.swap(rest);
  }
  return !core.empty();
}

bool is_nowhere_wider(const Polylines& ring, double width) {
  const double area = signed_area(ring.points);
  if (area <= kPi * square(width / 2)) return true;
  if (2 * area > width * perimeter_of(ring)) return false;
  if (is_small_and_convex(ring.points)) return !has_core(ring.points, width / 2);
  const double grid = grid_for(width / 100);
  const Polylines rim =
      stroke_area(to_path(ring), {.width = width, .join = LineJoin::round}, {}, width / 20, grid);
  return combine(ring, FillRule::nonzero, BooleanOp::subtract, rim, grid).empty();
}

std::vector<FaceEdge> find_face_edges(const PlanarMap& map, std::span<const std::uint32_t> successors) {
  std::vector<FaceEdge> edges;
  std::vector<std::uint32_t> edge_of(successors.size(), kNoLink);
  for (std::uint32_t first = 0; first < successors.size(); ++first) {
    if (edge_of[first] != kNoLink) continue;
    FaceEdge edge{first};
    for (std::uint32_t dart = first; edge_of[dart] == kNoLink; dart = successors[dart]) {
      edge_of[dart] = next_index(edges);
      edge.lowest_neighbour = std::min(edge.lowest_neighbour, map.label(dart ^ 1));
      edge.highest_neighbour = std::max(edge.highest_neighbour, map.label(dart ^ 1));
    }
    edges.push_back(edge);
    const std::uint32_t floor = map.links[first / 2].floor;
    if (first % 2 == 1 && floor != kNoLink) edges[edge_of[std::size_t{2} * floor]].has_island = true;
  }
  return edges;
}

/// The lowest neighbour with a fair share of the crack's edge. One that only touches its end would get a
/// spike.
Label heir_of_crack(const PlanarMap& map, std::span<const std::uint32_t> darts, std::span<const Point> ring) {
  std::map<Label, double> lengths;
  double longest = 0;
  for (std::size_t i = 0; i < darts.size(); ++i) {
    longest = std::max(longest, lengths[map.label(darts[i] ^ 1)] += distance(ring[i], ring[i + 1]));
  }
  return std::ranges::find_if(lengths, [&](const auto& entry) { return 2 * entry.second >= longest; })->first;
}

}  // namespace

void close_cracks(PlanarMap& map, const Lattice& lattice, double width) {
  const std::vector<std::uint32_t> successors = successors_of(map);
  std::vector<std::uint32_t> darts;
  Polylines ring;
  for (const FaceEdge& edge : find_face_edges(map, successors)) {
    if (edge.first_dart % 2 == 1 || edge.has_island || edge.lowest_neighbour < map.label(edge.first_dart) ||
        edge.lowest_neighbour == edge.highest_neighbour) {
      continue;
    }
    darts.assign(1, edge.first_dart);
    while (successors[darts.back()] != edge.first_dart) darts.push_back(successors[darts.back()]);
    ring.clear();
    for (const std::uint32_t dart : darts) ring.points.push_back(lattice.to_point(map.nodes[map.tail(dart)]));
    ring.finish(Closure::closed);
    if (!is_nowhere_wider(ring, width)) continue;
    const Label heir = heir_of_crack(map, darts, ring.points);
    for (const std::uint32_t dart : darts) {
      (dart % 2 == 0 ? map.links[dart / 2].left : map.links[dart / 2].right) = heir;
    }
  }
}

}  // namespace pathflat
