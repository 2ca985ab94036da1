#include "pathflat/geometry/cleaning/repeats.h"

#include <doctest/doctest.h>

#include <functional>
#include <set>

#include "pathflat/geometry/flatten.h"
#include "pathflat/geometry/index/segment_tree.h"
#include "support/distance.h"
#include "support/random.h"

namespace pathflat::test {
namespace {

Repeats repeats_in(const std::vector<Points>& drawing, double reach) {
  std::vector<Polyline> lines;
  lines.reserve(drawing.size());
  for (const Points& line : drawing) {
    lines.push_back({line, line.front() == line.back() ? Closure::closed : Closure::open});
  }
  return find_repeats(lines, reach);
}

std::vector<Points> without_repeats(const std::vector<Points>& drawing, double reach) {
  const Repeats found = repeats_in(drawing, reach);
  std::vector<Points> left;
  auto cut = found.cuts.begin();
  for (std::size_t i = 0; i < drawing.size(); ++i) {
    if (cut == found.cuts.end() || cut->line != i) {
      left.push_back(drawing[i]);
      continue;
    }
    for (std::uint32_t piece = cut->pieces.begin; piece < cut->pieces.end; ++piece) {
      left.emplace_back(found.pieces[piece].points.begin(), found.pieces[piece].points.end());
    }
    ++cut;
  }
  return left;
}

double length_of_all(const std::vector<Points>& drawing) {
  double sum = 0;
  for (const Points& line : drawing) sum += polyline_length(line);
  return sum;
}

Points unit_box_at(double x, double y) { return {{x, y}, {x + 1, y}, {x + 1, y + 1}, {x, y + 1}, {x, y}}; }

TEST_CASE("the common side of two boxes is drawn once, and the rest of the second is one piece") {
  CHECK(without_repeats({unit_box_at(1, 0), unit_box_at(0, 0)}, 0.01) ==
        std::vector<Points>{unit_box_at(1, 0), {{1, 1}, {0, 1}, {0, 0}, {1, 0}}});
}

TEST_CASE("a copy goes without a stub if it is within the reach, and else stays whole") {
  CHECK(without_repeats({unit_box_at(0, 0), unit_box_at(0.007, 0.007)}, 0.01).size() == 1);
  CHECK(repeats_in({unit_box_at(0, 0), unit_box_at(0.011, 0.011)}, 0.01).cuts.empty());
}

TEST_CASE("a line that retraces itself is drawn once, and so is a dot") {
  CHECK(without_repeats({{{0, 0}, {4, 0}, {0, 0}}, {{9, 9}, {9, 9}}, {{9, 9}, {9, 9}}}, 0.01) ==
        std::vector<Points>{{{0, 0}, {4, 0}}, {{9, 9}, {9, 9}}});
}

TEST_CASE("lines that cross, touch or continue each other are not cut, however short their segments") {
  const auto ray = [](double angle, std::size_t steps) {
    return sample([&](double t) { return Point{} + (2 * t - 1) * unit_vector(angle); }, steps);
  };
  CHECK(repeats_in({ray(0, 1), ray(0.05, 1)}, 0.01).cuts.empty());
  for (const double angle : {0.3, 0.7, 1.5}) {
    CHECK(repeats_in({ray(0, 700), ray(angle, 900)}, 0.01).cuts.empty());
  }
  std::vector<Points> crumbs;
  crumbs.reserve(50);
  for (int i = 0; i < 50; ++i) crumbs.push_back({{0.003 * i, 0}, {0.003 * (i + 1), 0}});
  CHECK(repeats_in(crumbs, 0.01).cuts.empty());
}

TEST_CASE("a dropped line hides no other") {
  std::vector<Points> hatching;
  hatching.reserve(10);
  for (int i = 0; i < 10; ++i) hatching.push_back({{0, 0.6 * i}, {100, 0.6 * i}});
  CHECK(without_repeats(hatching, 1).size() == 5);
}

TEST_CASE("many lines along one ruler leave their union") {
  Random random(5);
  for (int round = 0; round < 20; ++round) {
    const Vector axis = unit_vector(random.between(0, kTurn));
    std::set<std::uint64_t> units;
    std::vector<Points> lines;
    for (int i = 0; i < 400; ++i) {
      const std::uint64_t from = random.below(1000);
      const std::uint64_t to = from + 1 + random.below(i > 300 && i % 20 == 0 ? 300 : 2);
      for (std::uint64_t unit = from; unit < to; ++unit) units.insert(unit);
      lines.push_back({Point{} + static_cast<double>(from) * axis, Point{} + static_cast<double>(to) * axis});
      if (random.below(2) == 0) std::swap(lines.back()[0], lines.back()[1]);
    }
    CHECK(length_of_all(without_repeats(lines, 0.01)) == doctest::Approx(static_cast<double>(units.size())));
  }
}

TEST_CASE("walks on a turned grid leave each edge that they use once") {
  Random random(1);
  for (int round = 0; round < 200; ++round) {
    CAPTURE(round);
    const Vector axis = unit_vector(random.between(0, kTurn));
    const std::array<Vector, 6> moves{{{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}}};
    std::set<std::pair<double, double>> middles;
    double expected = 0;
    std::vector<Points> walks(1 + random.below(12));
    for (Points& walk : walks) {
      Vector at{static_cast<double>(random.below(4)), static_cast<double>(random.below(4))};
      const auto add_vertex = [&] {
        walk.push_back(random.point(1e-4) + at.x * axis + at.y * perpendicular(axis));
      };
      add_vertex();
      for (std::uint64_t legs = 1 + random.below(8); legs > 0; --legs) {
        const Vector move = moves[random.below(moves.size())];
        for (std::uint64_t steps = 1 + random.below(4); steps > 0; --steps, at = at + move) {
          if (middles.emplace(at.x + move.x / 2, at.y + move.y / 2).second) expected += length(move);
        }
        add_vertex();
      }
    }
    CHECK(std::abs(length_of_all(without_repeats(walks, 1e-3)) - expected) < 0.02);
  }
}

TEST_CASE("all that is removed is within the reach of what is kept, and no length is unaccounted for") {
  Random random(2);
  std::size_t removed = 0;
  for (int round = 0; round < 150; ++round) {
    CAPTURE(round);
    const Cubic curve = random.cubic();
    const double reach = random.log_between(0.1, 5);
    std::vector<Points> drawing;
    for (int copy = 0; copy < 4; ++copy) {
      const Cubic part = curve.part(random.between(0, 1), random.between(0, 1));
      drawing.push_back(sample([&](double t) { return part.point(t) + (random.point(reach / 2) - Point{}); },
                               1 + random.below(30)));
    }
    const std::vector<Points> left = without_repeats(drawing, reach);
    const Repeats found = repeats_in(drawing, reach);
    double length = length_of_all(left);
    double worst = 0;
    for (const Polyline line : found.removed) {
      length += polyline_length(line.points);
      for (std::size_t i = 1; i < line.points.size(); ++i, ++removed) {
        for (const Point p :
             sample([&](double t) { return lerp(line.points[i - 1], line.points[i], t); }, 4)) {
          double nearest = kInfinity;
          for (const Points& kept : left) nearest = std::min(nearest, farthest({&p, 1}, kept));
          worst = std::max(worst, nearest);
        }
      }
    }
    CHECK(worst <= reach * (1 + 1e-9));
    CHECK(length == doctest::Approx(length_of_all(drawing)));
  }
  CHECK(removed > 1000);
}

TEST_CASE("a circle repeats another that has other vertices") {
  Random random(3);
  for (int round = 0; round < 50; ++round) {
    const double radius = random.log_between(1, 300);
    std::vector<Points> circles;
    for (const double sweep : {kTurn, -kTurn}) {
      const Arc arc{{{}, radius, radius}, random.between(0, kTurn), sweep};
      flatten(arc, 0.1, circles.emplace_back(1, arc.point(0)));
    }
    CHECK(without_repeats(circles, 0.1).size() == 1);
  }
}

TEST_CASE("the segment tree finds all that a search of every segment does") {
  Random random(4);
  constexpr double kReach = 0.5;
  std::vector<Line> lines(400);
  for (Line& line : lines) {
    line.start = random.point(30);
    line.end = line.start + random.log_between(0.1, 100) * unit_vector(random.between(0, kTurn));
  }
  SegmentTree tree(lines, kReach);
  std::size_t pairs = 0;
  for (std::uint32_t i = 0; i < lines.size(); tree.switch_on(i++)) {
    std::vector<std::uint32_t> found;
    tree.find_alongside(lines[i], found);
    for (std::uint32_t j = 0; j < i; ++j) {
      const Line& a = lines[i];
      const Line& b = lines[j];
      const double gap = std::min(
          {distance_to_segment(a.start, b.start, b.end), distance_to_segment(a.end, b.start, b.end),
           distance_to_segment(b.start, a.start, a.end), distance_to_segment(b.end, a.start, a.end)});
      const double parting = std::abs(cross(a.end - a.start, b.end - b.start)) /
                             std::max(distance(a.start, a.end), distance(b.start, b.end));
      if (gap > kReach || parting > kMostParting * kReach) continue;
      ++pairs;
      CHECK(std::count(found.begin(), found.end(), j) == 1);
    }
  }
  CHECK(pairs > 100);
}

TEST_CASE("the work grows nearly linearly on nested lines, hatching, stars and copies") {
  const std::array<std::function<Points(double)>, 5> patterns{
      [](double t) {
        return Points{{0, 0}, {t, 0}};
      },
      [](double t) {
        return Points{{t, 0}, {t + 1, 1}};
      },
      [](double t) {
        return t < 0.5 ? Points{{t, 0}, {t + 1, 1}} : Points{{t + 0.5, 0}, {t - 0.5, 1}};
      },
      [](double t) {
        return Points{{}, Point{} + unit_vector(kTurn * t)};
      },
      [](double) {
        return Points{{0, 0}, {1, 1}};
      }};
  for (const auto& pattern : patterns) {
    const auto steps = [&](std::size_t count) {
      std::vector<Points> drawing;
      for (std::size_t i = 0; i < count; ++i) drawing.push_back(pattern(fraction(i, count)));
      return repeats_in(drawing, 1e-6).steps;
    };
    CHECK(steps(10'000) < 20 * steps(1000));
  }
}

}  // namespace
}  // namespace pathflat::test
