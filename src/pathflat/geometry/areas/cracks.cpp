#include "pathflat/geometry/areas/cracks.h"

#include <algorithm>

#include "pathflat/geometry/areas/crack_shares.h"
#include "pathflat/geometry/areas/overlay/redraw.h"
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

/// Appends what puts the shares in the place of the crack. They have more vertices, so its edges go too.
void add_borders_of_shares(const CrackRing& crack, Label label, std::span<const CrackShare> shares,
                           Pixels pixels, std::vector<Border>& out) {
  const auto add_ring = [&](const CrackRing& ring, Label inside, std::int32_t sign) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      out.push_back(border_between(ring[i].at, ring[(i + 1) % ring.size()].at, pixels,
                                   sign * (inside - ring[i].beyond), 0));
    }
  };
  add_ring(crack, label, -1);
  for (const CrackShare& share : shares) add_ring(share.ring, share.heir, 1);
}

}  // namespace

void close_cracks(PlanarMap& map, const Lattice& lattice, double width, CrackHeirs heirs, Label last_sheet) {
  const std::vector<std::uint32_t> successors = successors_of(map);
  std::vector<std::uint32_t> darts;
  Polylines ring;
  CrackRing crack;
  std::vector<Border> changes;
  Label highest = 0;
  for (const FaceEdge& edge : find_face_edges(map, successors)) {
    highest = std::max(highest, edge.highest_neighbour);
    if (edge.first_dart % 2 == 1 || edge.has_island || edge.lowest_neighbour < map.label(edge.first_dart) ||
        (edge.lowest_neighbour == edge.highest_neighbour && edge.highest_neighbour <= last_sheet)) {
      continue;
    }
    darts.assign(1, edge.first_dart);
    while (successors[darts.back()] != edge.first_dart) darts.push_back(successors[darts.back()]);
    ring.clear();
    for (const std::uint32_t dart : darts) ring.points.push_back(lattice.to_point(map.nodes[map.tail(dart)]));
    ring.finish(Closure::closed);
    if (!is_nowhere_wider(ring, width)) continue;
    crack.clear();
    for (const std::uint32_t dart : darts) {
      crack.push_back({place_of_node(map, map.tail(dart)), map.label(dart ^ 1)});
    }
    const std::vector<CrackShare> shares = heirs == CrackHeirs::nearby
                                               ? share_out_crack(crack, width * lattice.points_per_unit())
                                               : std::vector<CrackShare>();
    if (shares.size() > 1) {
      add_borders_of_shares(crack, map.label(edge.first_dart), shares, map.pixels, changes);
      continue;
    }
    const Label heir = shares.empty() ? heir_of_crack(crack) : shares.front().heir;
    for (const std::uint32_t dart : darts) {
      (dart % 2 == 0 ? map.links[dart / 2].left : map.links[dart / 2].right) = heir;
    }
  }
  if (changes.empty()) return;
  map = redrawn(map, std::move(changes), [highest](const Windings& windings) {
    return windings[0] > 0 && windings[0] <= highest ? windings[0] : 0;
  });
}

}  // namespace pathflat
