#include <doctest/doctest.h>

#include "pathflat/geometry/borders/thin_together.h"
#include "pathflat/geometry/index/point_index.h"
#include "support/distance.h"
#include "support/random.h"

namespace pathflat::test {
namespace {

Polylines thinned_rings(const std::vector<Points>& rings, double tolerance, Bounds bounds) {
  std::vector<DenseLine> lines;
  lines.reserve(rings.size());
  for (const Points& ring : rings) lines.push_back({{ring, Closure::closed}, tolerance, bounds, false});
  return thin_together(lines, {}, tolerance, 1e-4);
}

/// A ring that each ray from its centre meets once.
Points rough_star(Point center, std::span<const double> radii) {
  Points ring;
  for (std::size_t i = 0; i <= radii.size(); ++i) {
    const std::size_t k = i % radii.size();
    ring.push_back(center + radii[k] * unit_vector(kTurn * fraction(k, radii.size())));
  }
  return ring;
}

bool encloses(std::span<const Point> ring, Point p) {
  double turn = 0;
  for (std::size_t i = 1; i < ring.size(); ++i) turn += angle_between(ring[i - 1] - p, ring[i] - p);
  return std::abs(turn) > kPi;
}

std::size_t crossing_count(const Polylines& rings) {
  std::vector<Line> edges;
  for (const Polyline ring : rings) {
    for (std::size_t i = 1; i < ring.points.size(); ++i) {
      edges.push_back({ring.points[i - 1], ring.points[i]});
    }
  }
  const auto parts = [](const Line& a, const Line& b) {
    return cross(a.end - a.start, b.start - a.start) * cross(a.end - a.start, b.end - a.start) < 0;
  };
  std::size_t count = 0;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    for (std::size_t k = 0; k < i; ++k) {
      count += parts(edges[i], edges[k]) && parts(edges[k], edges[i]) ? 1U : 0U;
    }
  }
  return count;
}

TEST_CASE("points that differ only by noise get one number, also once the table has grown") {
  PointIndex index(1e-6);
  for (const double noise : {0.0, 1e-12, -1e-12}) {
    for (std::uint32_t i = 0; i < 500; ++i) {
      CHECK(index.add({i % 25 + noise, std::floor(i / 25.0) - noise}) == i);
    }
  }
}

TEST_CASE("a hole and the island that fills it get the same vertices, whatever their starts and directions") {
  Random random(50);
  for (int i = 0; i < 30; ++i) {
    CAPTURE(i);
    std::vector<double> radii(120);
    for (double& radius : radii) radius = random.between(19, 21);
    const Points island = rough_star({}, radii);
    Points hole(island.rbegin() + 1, island.rend());
    std::rotate(hole.begin(), hole.begin() + static_cast<std::ptrdiff_t>(random.below(hole.size())),
                hole.end());
    hole.push_back(hole.front());

    const Polylines thinned = thinned_rings({island, hole}, random.log_between(0.3, 5), Bounds::area);
    CHECK(thinned[0].points.size() < island.size());
    CHECK(std::ranges::is_permutation(thinned[0].points.subspan(1), thinned[1].points.subspan(1)));
  }
}

TEST_CASE("shores that are nearer than the tolerance do not cross, and the islands between them stay there") {
  Random random(51);
  for (int i = 0; i < 30; ++i) {
    CAPTURE(i);
    std::vector<double> radii(150);
    for (double& radius : radii) radius = random.between(19.5, 20.5);
    std::vector<Points> rings{rough_star({}, radii)};
    for (double& radius : radii) radius += random.between(0.8, 1.2);
    rings.push_back(rough_star({}, radii));
    for (std::size_t k = 0; k < radii.size(); k += 10 + random.below(30)) {
      rings.push_back(rough_star(lerp(rings[0][k], rings[1][k], 0.5), std::vector<double>(8, 0.05)));
    }
    const double tolerance = random.log_between(1, 8);
    const Polylines thinned = thinned_rings(rings, tolerance, Bounds::region);

    CHECK(crossing_count(thinned) == 0);
    CHECK(thinned[0].points.size() + thinned[1].points.size() < radii.size());
    for (std::size_t k = 0; k < rings.size(); ++k) {
      CHECK(hausdorff(rings[k], thinned[k].points) <= tolerance);
      CHECK(signed_area(thinned[k].points) > 0);
      if (k != 0) CHECK_FALSE(encloses(thinned[0].points, thinned[k].points[0]));
      if (k != 1) CHECK(encloses(thinned[1].points, thinned[k].points[0]));
    }
  }
}

}  // namespace
}  // namespace pathflat::test
