#include "pathflat/geometry/cleaning/chains.h"

#include <doctest/doctest.h>

#include <optional>
#include <set>
#include <tuple>

#include "support/random.h"

namespace pathflat::test {
namespace {

using EndPairs = std::set<std::pair<std::uint32_t, std::uint32_t>>;

Strand straight_strand(Point start, Point end) { return {start, end, distance(start, end)}; }

EndPairs joints_of(const Chains& found) {
  const auto entry = [](ChainLink link) {
    return 2 * link.strand + (link.heading == Heading::forward ? 0 : 1);
  };
  EndPairs joints;
  for (const Chain& chain : found.chains) {
    const std::span links = chain.links.of(found.links);
    for (std::size_t i = chain.closure == Closure::closed ? 0 : 1; i < links.size(); ++i) {
      joints.insert(std::minmax({entry(links[(i + links.size() - 1) % links.size()]) ^ 1U, entry(links[i])}));
    }
  }
  return joints;
}

/// Goes through all pairs of ends in the order of their distances.
EndPairs joints_by_brute_force(std::span<const Strand> strands, double reach) {
  const auto point = [&](std::uint32_t end) {
    return end % 2 == 0 ? strands[end / 2].start : strands[end / 2].end;
  };
  std::set<std::tuple<double, std::uint32_t, std::uint32_t>> pairs;
  for (std::uint32_t b = 0; b < 2 * strands.size(); ++b) {
    for (std::uint32_t a = 0; a < b; ++a) {
      if (distance(point(a), point(b)) <= reach) pairs.emplace(distance(point(a), point(b)), a, b);
    }
  }
  std::vector<std::optional<std::uint32_t>> partners(2 * strands.size());
  EndPairs joints;
  for (const auto& [gap, a, b] : pairs) {
    if (partners[a] || partners[b]) continue;
    std::uint32_t far = a ^ 1U;
    double length = strands[a / 2].length;
    for (; partners[far]; far = *partners[far] ^ 1U) {
      length += distance(point(far), point(*partners[far])) + strands[*partners[far] / 2].length;
    }
    if (far == b && !comes_back(length, gap)) continue;
    partners[a] = b;
    partners[b] = a;
    joints.emplace(a, b);
  }
  return joints;
}

TEST_CASE("ends are joined nearest first, as by trying all pairs") {
  Random random(1);
  for (int round = 0; round < 200; ++round) {
    CAPTURE(round);
    std::vector<Strand> strands(1 + random.below(30));
    const double size = random.log_between(1, 100);
    for (Strand& strand : strands) {
      const Point start = random.point();
      strand = straight_strand(start, start + (random.point(size) - Point{}));
      if (random.below(4) == 0) strand.length *= 2;
    }
    const double reach = random.log_between(3, 300);
    const Chains found = link_strands(strands, reach);
    CHECK(found.links.size() == strands.size());
    CHECK(joints_of(found) == joints_by_brute_force(strands, reach));
  }
}

TEST_CASE("the sides of a square, in any direction, become one ring that starts with the first") {
  const std::array sides{straight_strand({0, 0}, {1, 0}), straight_strand({0, 1}, {1, 1}),
                         straight_strand({0, 1}, {0, 0}), straight_strand({1, 0}, {1, 1})};
  const Chains found = link_strands(sides, 0);
  REQUIRE(found.chains.size() == 1);
  CHECK(found.chains[0].closure == Closure::closed);
  CHECK(found.links == std::vector<ChainLink>{{0}, {3}, {1, Heading::backward}, {2}});
}

TEST_CASE("dashes and dots that are shorter than their gaps join up, and make no ring") {
  const std::array dashes{straight_strand({3, 0}, {4, 0}), straight_strand({0, 0}, {1, 0}),
                          straight_strand({6, 0}, {6, 0})};
  const Chains found = link_strands(dashes, 100);
  REQUIRE(found.chains.size() == 1);
  CHECK(found.chains[0].closure == Closure::open);
  CHECK(found.links == std::vector<ChainLink>{{1}, {0}, {2}});
}

TEST_CASE("where several ends coincide, a ring closes before its tail is joined") {
  const std::array strands{straight_strand({5, 5}, {0, 0}), Strand{{0, 0}, {0, 0}, 10}};
  const Chains found = link_strands(strands, 1);
  REQUIRE(found.chains.size() == 2);
  CHECK(found.chains[1].closure == Closure::closed);
}

TEST_CASE("the rays of a star join in pairs") {
  std::vector<Strand> rays;
  rays.reserve(10'000);
  for (int i = 0; i < 10'000; ++i) {
    rays.push_back(straight_strand({}, Point{} + 1e4 * unit_vector(kTurn * i / 10'000)));
  }
  CHECK(link_strands(rays, 1).chains.size() == 5000);
}

}  // namespace
}  // namespace pathflat::test
