#include "pathflat/geometry/areas/stack.h"

#include <doctest/doctest.h>

#include "geometry/areas/validity.h"

namespace pathflat::test {
namespace {

struct Pile {
  std::vector<Sheet> sheets;

  Pile(Random& random, int kind) {
    for (std::uint64_t count = 1 + random.below(kind % 5 == 0 ? 20 : 6); count > 0; --count) {
      sheets.push_back(
          {awkward_rings(random, kind), random.below(2) == 0 ? FillRule::nonzero : FillRule::evenodd});
    }
  }

  /// The number of the topmost sheet at a point, from 1.
  [[nodiscard]] std::size_t top_at(Point p) const {
    std::size_t top = sheets.size();
    while (top > 0 && !fills(sheets[top - 1].rings, sheets[top - 1].rule, p)) --top;
    return top;
  }
  [[nodiscard]] bool is_clear(Point p, double margin) const {
    return std::ranges::all_of(sheets,
                               [&](const Sheet& sheet) { return clearance(p, sheet.rings) > margin; });
  }
};

TEST_CASE(
    "each point of a stack belongs to the owner of its top sheet, in valid polygons that share their edges") {
  Random random(151);
  for (int trial = 0; trial < 100; ++trial) {
    CAPTURE(trial);
    const Pile pile(random, trial);
    const Rounding rounding(1 + trial % 3);
    const double crack = trial % 11 < 5 ? 0 : 0.2;
    std::vector<std::uint32_t> owners;
    for (std::uint32_t i = 0; i < pile.sheets.size(); ++i) owners.push_back(trial % 7 < 3 ? i : i % 2);
    const std::vector<Polygons> areas =
        Stack(pile.sheets, rounding, 1e-4, crack).seen_areas(owners, Stack::Output::rounded);
    int wrong = 0;
    std::vector<Line> edges;
    for (const Polygons& area : areas) {
      REQUIRE(fault_of(area, rounding.scale()) == "");
      const std::vector<Line> own = edges_in_steps(area.rings, rounding.scale());
      for (const Line& edge : own) {
        wrong += std::ranges::all_of(edges, [&](const Line& other) { return edges_keep_apart(edge, other); })
                     ? 0
                     : 1;
      }
      edges.insert(edges.end(), own.begin(), own.end());
    }
    for (int sample = 0; sample < 40; ++sample) {
      const Point p = point_among_rings(random);
      if (!pile.is_clear(p, std::max(rounding.error(), crack / 2) + 1e-4)) continue;
      const std::size_t top = pile.top_at(p);
      for (std::size_t i = 0; i < areas.size(); ++i) {
        wrong += winding_at(p, areas[i].rings) != (top > 0 && owners[top - 1] == i ? 1 : 0) ? 1 : 0;
      }
    }
    REQUIRE(wrong == 0);
  }
}

TEST_CASE("a stack hides of lines and areas what the sheets above them cover") {
  constexpr double kError = 1e-6;
  Random random(152);
  for (int trial = 0; trial < 100; ++trial) {
    CAPTURE(trial);
    const Pile pile(random, trial);
    Stack stack(pile.sheets, Rounding(3), kError);
    const auto level = static_cast<std::uint32_t>(random.below(pile.sheets.size()));
    const Polylines rings = awkward_rings(random, trial);
    const PartedLines lines = stack.hide(rings, level);
    CHECK(perimeter_of(lines.seen) + perimeter_of(lines.hidden) == doctest::Approx(perimeter_of(rings)));
    const Polylines area = stack.trim(rings, FillRule::evenodd, level).value_or(rings);
    int wrong = 0;
    for (int sample = 0; sample < 30; ++sample) {
      const std::span ring = rings[random.below(rings.size())].points;
      const std::size_t end = 1 + random.below(ring.size() - 1);
      if (const Point p = lerp(ring[end - 1], ring[end], random.between(0, 1));
          pile.is_clear(p, 4 * kError)) {
        wrong += (clearance(p, lines.seen) < kError) != (pile.top_at(p) <= level) ? 1 : 0;
      }
      if (const Point p = point_among_rings(random); pile.is_clear(p, kError)) {
        wrong += fills(area, FillRule::evenodd, p) !=
                         (fills(rings, FillRule::evenodd, p) && pile.top_at(p) <= level)
                     ? 1
                     : 0;
      }
    }
    REQUIRE(wrong == 0);
  }
}

}  // namespace
}  // namespace pathflat::test
