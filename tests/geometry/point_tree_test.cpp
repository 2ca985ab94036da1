#include "pathflat/geometry/index/point_tree.h"

#include <doctest/doctest.h>

#include <algorithm>
#include <utility>

#include "support/random.h"

namespace pathflat::test {
namespace {

TEST_CASE("a tree of points finds what a scan finds, as points go and come back") {
  Random random(1);
  // On a coarse grid, so that many are equally near.
  const auto grid_point = [&] {
    return Point{static_cast<double>(random.below(20)), static_cast<double>(random.below(20))};
  };
  std::vector<Point> points(300);
  std::ranges::generate(points, grid_point);
  PointTree tree(points);
  std::vector<bool> is_there(points.size(), true);
  for (int round = 0; round < 1000; ++round) {
    const auto id = static_cast<std::uint32_t>(random.below(points.size()));
    if (is_there[id]) {
      tree.remove(id);
    } else {
      tree.restore(id);
    }
    is_there[id] = !is_there[id];

    const Point from = grid_point();
    std::vector<std::pair<double, std::uint32_t>> scan;
    for (std::uint32_t i = 0; i < points.size(); ++i) {
      if (is_there[i]) scan.emplace_back(dot(points[i] - from, points[i] - from), i);
    }
    std::ranges::sort(scan);
    const auto third = tree.nearest(from, 99, {scan[0].second, scan[1].second});
    CHECK(third.value_or(PointTree::Neighbor{0, ~0U}).id == scan[2].second);
    CHECK(tree.nearest(from, 1, {~0U, ~0U}).has_value() == (scan[0].first <= 1));
    std::array<PointTree::Neighbor, 4> room{};
    CHECK(tree.nearby(from, room).back().squared_distance == scan[3].first);
  }
}

}  // namespace
}  // namespace pathflat::test
