#include "pathflat/geometry/mesh/make_mesh.h"

#include <algorithm>
#include <limits>

#include "pathflat/geometry/areas/overlay/lattice.h"
#include "pathflat/geometry/mesh/borders.h"
#include "pathflat/geometry/mesh/convex.h"
#include "pathflat/geometry/mesh/delaunay.h"

namespace pathflat {
namespace {

/// The triangles of some rings, and what leads back to the rings' points.
class RingTriangulation {
 public:
  RingTriangulation(const Polylines& rings, const Rounding& rounding)
      : rings_(rings), vertex_of_(rings.points.size()) {
    number_vertices(rounding);
    if (plane_.points.size() < 3) return;
    std::vector<meshing::RingEdge> edges;
    edges.reserve(vertex_of_.size());
    std::size_t first = 0;
    for (const Polyline ring : rings) {
      const auto vertices = std::span(vertex_of_).subspan(first, ring.points.size());
      for (std::size_t i = 1; i < vertices.size(); ++i) {
        if (vertices[i - 1] != vertices[i]) edges.push_back({vertices[i - 1], vertices[i]});
      }
      first += vertices.size();
    }
    meshing::add_delaunay_edges(plane_);
    meshing::add_ring_edges(plane_, edges);
  }

  [[nodiscard]] meshing::Subdivision& plane() { return plane_; }

  [[nodiscard]] Mesh mesh() const {
    constexpr std::uint32_t kUnseen = std::numeric_limits<std::uint32_t>::max();
    Mesh mesh;
    mesh.vertices.reserve(plane_.points.size());
    std::vector<std::uint32_t> index_of(plane_.points.size(), kUnseen);
    for (std::size_t i = 0; i < vertex_of_.size(); ++i) {
      if (index_of[vertex_of_[i]] != kUnseen) continue;
      index_of[vertex_of_[i]] = next_index(mesh.vertices);
      mesh.vertices.push_back(rings_.points[i]);
    }
    std::vector<bool> is_written(plane_.dart_count());
    for (meshing::Dart first = 0; first < plane_.dart_count(); ++first) {
      if (!plane_.is_inside(first) || is_written[first]) continue;
      for (meshing::Dart dart = first; !is_written[dart]; dart = plane_.next(dart)) {
        is_written[dart] = true;
        mesh.corners.push_back(index_of[plane_.tail(dart)]);
      }
      mesh.face_ends.push_back(next_index(mesh.corners));
    }
    return mesh;
  }

 private:
  /// In the order of a sweep, and in steps of the grid on which the polygons are valid.
  void number_vertices(const Rounding& rounding) {
    struct Place {
      IntPoint point;
      std::uint32_t index;
    };
    const Lattice lattice(rounding.scale(), reach_of(rings_.points));
    const Pixels grid = lattice.grid();
    std::vector<Place> places;
    places.reserve(rings_.points.size());
    for (const Point p : rings_.points) {
      const IntPoint center = grid.center(lattice.to_point(p));
      places.push_back({{center.x >> grid.shift, center.y >> grid.shift}, next_index(places)});
    }
    // Rings are mostly long sorted runs, which suit a merge sort.
    std::ranges::stable_sort(places, [](const Place& a, const Place& b) { return a.point < b.point; });
    plane_.points.reserve(places.size());
    for (const Place& place : places) {
      if (plane_.points.empty() || plane_.points.back() != place.point) plane_.points.push_back(place.point);
      vertex_of_[place.index] = next_index(plane_.points) - 1;
    }
  }

  const Polylines& rings_;
  std::vector<meshing::Vertex> vertex_of_;  ///< For each point of the rings.
  meshing::Subdivision plane_;
};

}  // namespace

Mesh triangle_mesh(const Polylines& rings, const Rounding& rounding) {
  return RingTriangulation(rings, rounding).mesh();
}

Mesh convex_mesh(const Polylines& rings, const Rounding& rounding) {
  RingTriangulation triangulation(rings, rounding);
  meshing::merge_into_convex_pieces(triangulation.plane(), kMostConvexCorners);
  return triangulation.mesh();
}

}  // namespace pathflat
