#include <doctest/doctest.h>

#include <map>
#include <set>

#include "pathflat/base/error.h"
#include "pathflat/geometry/areas/valid_polygons.h"
#include "pathflat/geometry/mesh/cavity.h"
#include "pathflat/geometry/mesh/in_circle.h"
#include "pathflat/geometry/mesh/make_mesh.h"
#include "support/random.h"

namespace pathflat {
namespace {

// The coordinates here are whole numbers below 2000, so plain doubles decide everything exactly.
using MeshEdge = std::array<double, 4>;

MeshEdge mesh_edge(Point from, Point to) { return {from.x, from.y, to.x, to.y}; }

Polylines rings_through(std::initializer_list<std::vector<Point>> rings) {
  Polylines lines;
  for (const std::vector<Point>& ring : rings) lines.add({ring, Closure::closed});
  return lines;
}

/// Convex faces with positive areas tile the polygons if their edges cancel to those of the rings: the number
/// of faces over a point is then its winding number.
bool tiles(const Mesh& mesh, const Polylines& rings, std::size_t most_corners) {
  std::map<MeshEdge, int> balance;
  const auto count = [&](Point from, Point to) {
    ++balance[mesh_edge(from, to)];
    --balance[mesh_edge(to, from)];
  };
  std::set<std::pair<double, double>> places;
  for (const Polyline ring : rings) {
    for (std::size_t i = 1; i < ring.points.size(); ++i) count(ring.points[i], ring.points[i - 1]);
    for (const Point p : ring.points) places.emplace(p.x, p.y);
  }
  for (std::size_t f = 0; f < mesh.face_ends.size(); ++f) {
    const std::span face = mesh.face(f);
    if (face.size() < 3 || face.size() > most_corners) return false;
    const auto corner = [&](std::size_t i) { return mesh.vertices.at(face[i % face.size()]); };
    for (std::size_t i = 0; i < face.size(); ++i) {
      count(corner(i), corner(i + 1));
      for (std::size_t j = i + 2; j < i + face.size(); ++j) {
        if (cross(corner(i + 1) - corner(i), corner(j) - corner(i)) <= 0) return false;
      }
    }
  }
  return mesh.vertices.size() == places.size() &&
         std::ranges::all_of(balance, [](const auto& entry) { return entry.second == 0; });
}

/// The two angles that face a diagonal make at most half a turn: the sine of their sum is not negative.
bool is_delaunay(const Mesh& mesh) {
  std::map<MeshEdge, Vector> angles;
  for (std::size_t i = 0; i < mesh.corners.size(); ++i) {
    const auto corner = [&](std::size_t step) {
      return mesh.vertices[mesh.corners[i / 3 * 3 + (i + step) % 3]];
    };
    const Vector angle{dot(corner(1) - corner(0), corner(2) - corner(0)),
                       cross(corner(1) - corner(0), corner(2) - corner(0))};
    const auto other = angles.find(mesh_edge(corner(2), corner(1)));
    if (other != angles.end() && angle.x * other->second.y + angle.y * other->second.x < 0) return false;
    angles[mesh_edge(corner(1), corner(2))] = angle;
  }
  return true;
}

bool has_right_meshes(const Polylines& rings) {
  const Mesh triangles = triangle_mesh(rings, Rounding(0));
  return tiles(triangles, rings, 3) && is_delaunay(triangles) &&
         tiles(convex_mesh(rings, Rounding(0)), rings, 8);
}

Polylines made_valid(const Polylines& rings, FillRule rule) {
  return valid_polygons(rings, rule, Rounding(0), InlineVertices::keep).rings;
}

constexpr int kMeshRounds = 100;

TEST_CASE("meshes tile tangles on coarse grids, where rings touch and points share lines and circles") {
  test::Random random(1);
  for (int round = 0; round < kMeshRounds; ++round) {
    const double reach = random.log_between(2, 900);
    Polylines tangle;
    for (std::uint64_t ring = 1 + random.below(3); ring > 0; --ring) {
      for (std::uint64_t i = 3 + random.below(8); i > 0; --i) tangle.points.push_back(random.point(reach));
      tangle.finish(Closure::closed);
    }
    INFO(round);
    REQUIRE(has_right_meshes(made_valid(tangle, round % 2 == 0 ? FillRule::evenodd : FillRule::nonzero)));
  }
}

TEST_CASE("meshes tile plates with long slits between specks, whose cavities touch themselves") {
  test::Random random(2);
  for (int round = 0; round < kMeshRounds / 2; ++round) {
    const double reach = random.log_between(20, 900);
    const double squash = random.log_between(0.05, 1);
    Polylines plate = rings_through({{{-950, -950}, {950, -950}, {950, 950}, {-950, 950}}});
    for (int slit = 0; slit < 2; ++slit) {
      const Point start{-reach, squash * random.between(-reach, reach)};
      plate.add(
          {std::array{start, Point{reach, squash * random.between(-reach, reach)}, start + Vector{0, 2}},
           Closure::closed});
    }
    for (std::uint64_t speck = random.below(30); speck > 0; --speck) {
      const Point p = Affine::scale(1, squash) * random.point(reach);
      plate.add({std::array{p, p + Vector{1, 0}, p + Vector{0, 1}}, Closure::closed});
    }
    INFO(round);
    REQUIRE(has_right_meshes(made_valid(plate, FillRule::evenodd)));
  }
}

TEST_CASE("a cavity is filled in any order, also where a corner comes in on the wrong side of an edge") {
  meshing::Dice dice;  // NOLINT(cert-msc32-c,cert-msc51-cpp)
  for (int round = 0; round < 50; ++round) {
    meshing::Subdivision plane;
    plane.points = {{2, 0}, {1, -2}, {16, -4}, {12, -11}, {65, -65}, {64, 0}};
    plane.start();
    std::vector chain{plane.add(0, 1)};
    for (meshing::Vertex i = 1; i < 5; ++i) {
      chain.push_back(plane.add(i, i + 1));
      plane.attach(chain[i], chain[i - 1] ^ 1);
    }
    plane.connect(chain.back(), chain.front());
    meshing::CavityFiller().fill(plane, chain, dice);
    REQUIRE(plane.dart_count() == 2 * (6 + 3));
    for (meshing::Dart diagonal = 2 * 6; diagonal < plane.dart_count(); ++diagonal) {
      const IntPoint apex = plane.to(plane.next(diagonal));
      REQUIRE(plane.side(diagonal, apex) > 0);
      REQUIRE(!meshing::is_in_circle(plane.from(diagonal), plane.to(diagonal), apex,
                                     plane.to(plane.next(diagonal ^ 1))));
    }
  }
}

TEST_CASE("a ring may touch another in the middle of an edge") {
  const std::vector<Point> hole{{4, 0}, {3, 2}, {5, 2}};
  const Mesh mesh = triangle_mesh(rings_through({{{0, 0}, {8, 0}, {8, 8}, {0, 8}}, hole}), Rounding(0));
  CHECK(tiles(mesh, rings_through({{{0, 0}, {4, 0}, {8, 0}, {8, 8}, {0, 8}}, hole}), 3));
}

TEST_CASE("a convex polygon takes the fewest pieces that 8 corners allow, and an L takes two") {
  std::vector<Point> parabola{{0, 0}, {1, 1}};
  while (parabola.size() < 40) {
    const double x = parabola.back().x + 1;
    parabola.push_back({x, x * x});
    const Mesh mesh = convex_mesh(rings_through({parabola}), Rounding(0));
    CHECK(tiles(mesh, rings_through({parabola}), 8));
    CHECK(mesh.face_ends.size() == (parabola.size() - 2 + 5) / 6);
  }
  CHECK(convex_mesh(rings_through({{{0, 0}, {9, 0}, {9, 1}, {1, 1}, {1, 9}, {0, 9}}}), Rounding(0))
            .face_ends.size() == 2);
}

TEST_CASE("points that are in line as decimals make no face, though their doubles are not") {
  const Polylines rings = rings_through({{{0.1, 0.2}, {0.4, 0.3}, {0.7, 0.4}, {1.0, 0.5}, {0.1, 9.0}}});
  CHECK(triangle_mesh(rings, Rounding(1)).face_ends.size() == 3);
  CHECK(convex_mesh(rings, Rounding(1)).face_ends.size() == 3);
}

TEST_CASE("rings that cross are refused") {
  CHECK_THROWS_AS(triangle_mesh(rings_through({{{0, 0}, {4, 4}, {4, 0}, {0, 4}}}), Rounding(0)), Error);
}

TEST_CASE("the circle test tells one step at any size") {
  test::Random random(3);
  for (int bits = 1; bits < 49; ++bits) {
    const auto k =
        static_cast<std::int64_t>((std::uint64_t{1} << bits) + random.below(std::uint64_t{1} << bits));
    const auto is_inside = [&](std::int64_t step) {
      return meshing::is_in_circle({5 * k, 0}, {3 * k, 4 * k}, {-4 * k, 3 * k}, {step, -5 * k + step});
    };
    CHECK((is_inside(1) && !is_inside(0) && !is_inside(-1)));
    // Along the tangent, the point leaves the circle by a mere 1 / (10 k).
    CHECK(!meshing::is_in_circle({5 * k, 0}, {3 * k, 4 * k}, {-4 * k, 3 * k}, {1, -5 * k}));
  }
}

}  // namespace
}  // namespace pathflat
