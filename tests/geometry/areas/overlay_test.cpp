#include <doctest/doctest.h>

#include "pathflat/geometry/areas/overlay/snap_round.h"
#include "support/random.h"

namespace pathflat::test {
namespace {

IntPoint random_point(Random& random, std::uint64_t side) {
  const auto coordinate = [&] { return static_cast<std::int64_t>(random.below(side) - side / 2); };
  return {coordinate(), coordinate()};
}

/// For small coordinates.
std::int64_t plain_side(IntPoint a, IntPoint b, IntPoint p) {
  return (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
}

TEST_CASE("turns and crossings are exact at the largest coordinates") {
  Random random(140);
  for (int trial = 0; trial < 2000; ++trial) {
    // (n + 1)(n - 1) - n n = -1
    const auto n = static_cast<std::int64_t>(random.below(std::uint64_t{1} << 55));
    REQUIRE(turn({n + 1, n}, {n, n - 1}) == -1);
    REQUIRE(turn({n, n - 1}, {n + 1, n}) == 1);
    REQUIRE(turn({n, n - 1}, {-n, 1 - n}) == 0);

    // Two segments with one middle, which is a point or lies half a unit beyond it.
    const IntPoint middle = random_point(random, std::uint64_t{1} << 53);
    const IntPoint beyond{middle.x + trial % 2, middle.y + trial % 2};
    const IntPoint u = random_point(random, std::uint64_t{1} << 53);
    const IntPoint v = trial % 4 < 2 ? random_point(random, std::uint64_t{1} << 53) : IntPoint{u.x + 1, u.y};
    REQUIRE(crossing({middle - u, beyond - (IntPoint{} - u)}, {middle - v, beyond - (IntPoint{} - v)}) ==
            middle);
  }
}

TEST_CASE("snap-rounded fragments meet only at their ends, and still form rings") {
  Random random(141);
  for (int trial = 0; trial < 600; ++trial) {
    CAPTURE(trial);
    const Pixels pixels{1 + trial % 3};
    const std::uint64_t side = 4 + random.below(trial % 2 == 0 ? 12 : 150);
    std::vector<Border> borders;
    const IntPoint start = random_point(random, side);
    IntPoint from = start;
    for (int i = 0; i < 14; ++i) {
      IntPoint to = i == 13 ? start : random_point(random, side);
      if (i < 13 && random.below(4) == 0) to.x = from.x;
      if (to != from) borders.push_back({{from, to}});
      from = to;
    }
    const Arrangement snapped = snap_round(borders, pixels, 1000).value();
    const auto at = [&](std::uint32_t node) { return pixels.center(snapped.nodes[node]); };
    std::vector<int> balance(snapped.nodes.size());
    int faults = 0;
    for (const Fragment& f : snapped.fragments) {
      balance[f.from] -= f.weight;
      balance[f.to] += f.weight;
      for (std::uint32_t node = f.from + 1; node < f.to; ++node) {
        faults += plain_side(at(f.from), at(f.to), at(node)) == 0 ? 1 : 0;
      }
      const auto parts = [&](const Fragment& a, const Fragment& b) {
        return plain_side(at(a.from), at(a.to), at(b.from)) * plain_side(at(a.from), at(a.to), at(b.to)) < 0;
      };
      for (const Fragment& g : snapped.fragments) faults += parts(f, g) && parts(g, f) ? 1 : 0;
    }
    REQUIRE(faults == 0);
    REQUIRE(balance == std::vector<int>(balance.size()));
  }
}

}  // namespace
}  // namespace pathflat::test
