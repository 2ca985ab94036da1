#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <set>
#include <utility>

#include "pathflat/geometry/route/free_parts.h"
#include "pathflat/geometry/route/plan_route.h"
#include "pathflat/geometry/route/tour.h"
#include "support/random.h"

namespace pathflat::test {
namespace {

constexpr TrackContact kFineContact{1000, 0.01};

/// Tracks with what a RouteTask needs. They are of one kind and stage, unless the test changes that.
struct RouteSample {
  explicit RouteSample(Polylines given) : store(std::move(given)), stages(store.size()), kinds(store.size()) {
    for (const Polyline line : store) {
      drawn.push_back({line.points, next_index(lines)});
      lines.push_back(line);
    }
  }

  [[nodiscard]] Route travel() const { return plan_travel({drawn, stages, kinds}); }
  [[nodiscard]] CutPlan cuts(std::size_t crossings = 10000) const {
    return plan_cuts({drawn, stages, kinds}, lines, kFineContact, crossings);
  }

  Polylines store;
  std::vector<Polyline> lines;
  Route drawn;
  std::vector<std::uint32_t> stages;
  std::vector<std::uint32_t> kinds;
};

Polylines polylines_through(std::initializer_list<std::vector<Point>> lists) {
  Polylines lines;
  for (const std::vector<Point>& points : lists) lines.add({points});
  return lines;
}

std::vector<Point> frame_points(double x, double y, double width, double height) {
  return {{x, y}, {x + width, y}, {x + width, y + height}, {x, y + height}, {x, y}};
}

std::vector<std::uint32_t> order_of(const Route& route) {
  std::vector<std::uint32_t> order;
  for (const TrackVisit& visit : route) order.push_back(visit.track);
  return order;
}

bool has_each_track_once(const Route& route, std::size_t count) {
  const std::vector<std::uint32_t> order = order_of(route);
  return order.size() == count && std::set(order.begin(), order.end()).size() == count;
}

Polylines scattered_tracks(Random& random, std::size_t count, double size) {
  Polylines lines;
  for (std::size_t i = 0; i < count; ++i) {
    const Point center = random.point();
    for (std::uint64_t j = 2 + random.below(3); j > 0; --j) {
      lines.points.push_back(center + (random.point(size) - Point{}));
    }
    lines.finish(random.below(2) == 0 ? Closure::closed : Closure::open);
  }
  return lines;
}

/// By trying every order, direction and start, as far as it can still be the best.
void find_least_travel(Route& tracks, std::size_t done, Point from, double so_far, double& least) {
  if (so_far >= least) return;
  if (done == tracks.size()) least = so_far;
  for (std::size_t i = done; i < tracks.size(); ++i) {
    std::swap(tracks[done], tracks[i]);
    const std::span<const Point> points = tracks[done].vertices;
    const bool is_round = points.front() == points.back();
    for (std::size_t j = 0; j < points.size(); j += is_round ? 1 : points.size() - 1) {
      find_least_travel(tracks, done + 1, points[is_round ? j : points.size() - 1 - j],
                        so_far + distance(from, points[j]), least);
    }
    std::swap(tracks[done], tracks[i]);
  }
}

/// Tracks along the lines of a grid, judged by flooding its cells from the outside.
class GridSheet {
 public:
  static constexpr int kSide = 9;

  /// Which kinds of step a track has.
  struct Verdict {
    bool is_partly_free = false;    ///< With the flood on neither side.
    bool is_partly_held = false;    ///< With the flood beside it.
    bool is_partly_useful = false;  ///< The same, and not cut before.
  };

  Verdict cut(std::span<const Point> points) {
    std::array<bool, std::size_t{kSide} * kSide> is_held{true};
    for (std::vector<int> cells{0}; !cells.empty();) {
      const int cell = cells.back();
      cells.pop_back();
      for (const int next : {cell - 1, cell + 1, cell - kSide, cell + kSide}) {
        // A step off one side comes in at the other, and both are outside.
        if (next < 0 || next >= kSide * kSide || cuts_.contains(std::minmax(cell, next))) continue;
        if (!std::exchange(is_held[static_cast<std::size_t>(next)], true)) cells.push_back(next);
      }
    }
    Verdict verdict;
    for (std::size_t i = 1; i < points.size(); ++i) {
      const Box side = bounds_of(points.subspan(i - 1, 2));
      for (int step = 0; step < side.size().x + side.size().y; ++step) {
        const bool is_level = side.size().y == 0;
        const int cell = static_cast<int>(side.min.x + kSide * side.min.y) + step * (is_level ? 1 : kSide);
        const int other = cell - (is_level ? kSide : 1);
        const bool is_new = cuts_.emplace(other, cell).second;
        const bool is_free =
            !is_held[static_cast<std::size_t>(cell)] && !is_held[static_cast<std::size_t>(other)];
        verdict.is_partly_free |= is_free;
        verdict.is_partly_held |= !is_free;
        verdict.is_partly_useful |= is_new && !is_free;
      }
    }
    return verdict;
  }

 private:
  std::set<std::pair<int, int>> cuts_;  ///< The cells on both sides.
};

/// Frames, whole or in open pieces, and slits.
Polylines grid_tracks(Random& random, std::size_t count) {
  Polylines lines;
  while (lines.size() < count) {
    const auto span = [&] {
      const std::uint64_t low = 1 + random.below(GridSheet::kSide - 2);
      return std::pair(static_cast<double>(low),
                       static_cast<double>(1 + random.below(GridSheet::kSide - 1 - low)));
    };
    const auto [x, width] = span();
    const auto [y, height] = span();
    const std::vector<Point> frame = frame_points(x, y, width, height);
    const std::uint64_t form = random.below(4);
    const std::size_t corner = 1 + random.below(3);
    lines.add({form == 0 ? std::span(frame) : std::span(frame).first(corner + 1)});
    if (form > 1) lines.add({std::span(frame).subspan(corner)});
  }
  return lines;
}

struct GridFaults {
  bool has_piece_inside = false;
  bool has_track_inside = false;
  bool has_late_track = false;
};

GridFaults faults_of(const Route& route) {
  GridSheet sheet;
  GridFaults faults;
  for (const TrackVisit& visit : route) {
    const GridSheet::Verdict verdict = sheet.cut(visit.vertices);
    faults.has_piece_inside |= verdict.is_partly_free;
    faults.has_track_inside |= !verdict.is_partly_held;
    faults.has_late_track |= verdict.is_partly_free && !verdict.is_partly_useful;
  }
  return faults;
}

TEST_CASE("a tour keeps its ranks through any exchanges") {
  Random random(1);
  Tour tour(40);
  int made = 0;
  for (int i = 0; i < 1500; ++i) {
    std::vector<std::uint32_t> cycle;
    for (const std::size_t size = 4 + 2 * random.below(4); cycle.size() < size;) {
      const auto node = static_cast<std::uint32_t>(random.below(tour.last_node() + 1));
      if (std::ranges::count(cycle, node) == 0) cycle.insert(cycle.end(), {node, tour.mate(node)});
    }
    Tour::Plan plan;
    if (!tour.plan(cycle, plan)) continue;
    ++made;
    std::vector<std::uint32_t> foretold;
    for (std::uint32_t node = 0; node <= tour.last_node(); ++node) {
      foretold.push_back(plan.moved(tour.rank(node)));
    }
    tour.exchange(cycle, plan);
    bool is_right = true;
    for (std::uint32_t rank = 0, node = 0; rank <= tour.last_node(); ++rank) {
      is_right = is_right && tour.rank(node) == rank && foretold[node] == rank;
      node = rank % 2 == 0 ? tour.mate(node) : Tour::twin(node);
    }
    REQUIRE(is_right);
  }
  CHECK(made > 400);
}

TEST_CASE("the travel over a few tracks is about the least there is") {
  Random random(2);
  double found = 0;
  double best = 0;
  for (int i = 0; i < 40; ++i) {
    RouteSample sample(scattered_tracks(random, 1 + random.below(6), 30));
    const Route route = sample.travel();
    REQUIRE(has_each_track_once(route, sample.lines.size()));
    double least = kInfinity;
    find_least_travel(sample.drawn, 0, {}, 0, least);
    CHECK(travel_of(route, {}) >= least - 1e-9);
    found += travel_of(route, {});
    best += least;
  }
  CHECK(found < 1.01 * best);
}

TEST_CASE("shuffled dots on a grid are visited with hardly more than one step each") {
  Random random(3);
  std::vector<Point> dots;
  for (int row = 0; row < 15; ++row) {
    for (int column = 0; column < 15; ++column) {
      dots.insert(dots.begin() + static_cast<std::ptrdiff_t>(random.below(dots.size() + 1)),
                  {1.0 * column, 1.0 * row});
    }
  }
  Polylines lines;
  for (const Point& dot : dots) lines.add({{&dot, 1}});
  CHECK(travel_of(RouteSample(lines).travel(), {}) < 1.02 * 224);
}

TEST_CASE("kinds stay together and in order, with no more travel than as drawn") {
  Random random(4);
  for (int i = 0; i < 30; ++i) {
    RouteSample sample(scattered_tracks(random, 2 + random.below(12), i % 2 == 0 ? 100 : 3));
    for (std::size_t j = 1; j < sample.kinds.size(); ++j) {
      sample.kinds[j] = sample.kinds[j - 1] + (random.below(3) == 0 ? 1 : 0);
    }
    const Route route = sample.travel();
    REQUIRE(has_each_track_once(route, sample.lines.size()));
    CHECK(std::ranges::is_sorted(route, {},
                                 [&](const TrackVisit& visit) { return sample.kinds[visit.track]; }));
    CHECK(travel_of(route, {}) <= travel_of(sample.drawn, {}));
    sample.drawn = route;  // a good order must not get worse
    std::ranges::for_each(sample.drawn, [j = 0U](TrackVisit& visit) mutable { visit.track = j++; });
    CHECK(travel_of(sample.travel(), {}) <= travel_of(route, {}));
  }
}

TEST_CASE("cuts on a grid agree with flooding its cells") {
  Random random(5);
  int flawless = 0;
  int early = 0;
  for (int i = 0; i < 150; ++i) {
    CAPTURE(i);
    RouteSample sample(grid_tracks(random, 2 + random.below(8)));
    for (std::size_t j = 1; j < sample.kinds.size(); ++j) {
      sample.kinds[j] = sample.kinds[j - 1] + (random.below(3) == 0 ? 1 : 0);
    }
    const CutPlan plan = sample.cuts();
    REQUIRE(has_each_track_once(plan.route, sample.lines.size()));
    const GridFaults faults = faults_of(plan.route);
    CHECK_FALSE(faults.has_track_inside);
    CHECK(faults.has_piece_inside == (plan.flaw == CutPlan::Flaw::crossing));
    flawless += faults.has_piece_inside ? 0 : 1;

    std::vector<std::uint32_t> times(sample.lines.size());
    std::iota(times.begin(), times.end(), 0);
    const bool is_early = seems_to_free_early(sample.lines, times, kFineContact);
    CHECK(is_early == faults_of(sample.drawn).has_late_track);
    early += is_early ? 1 : 0;
  }
  CHECK(flawless > 75);
  CHECK(early > 15);
}

TEST_CASE("a piece is cut in a free part only if every order does that") {
  Random random(6);
  for (int i = 0; i < 150; ++i) {
    CAPTURE(i);
    RouteSample sample(grid_tracks(random, 4));
    if (sample.cuts().flaw == CutPlan::Flaw::none) continue;
    do {
      REQUIRE(faults_of(sample.drawn).has_piece_inside);
    } while (std::ranges::next_permutation(sample.drawn, {}, &TrackVisit::track).found);
  }
}

TEST_CASE("a kind is divided only where nesting demands it") {
  // Kind 0 is the outermost and the innermost, and has a frame apart. Kind 2 has nothing to do with them.
  RouteSample sample(
      polylines_through({frame_points(0, 0, 9, 9), frame_points(2, 2, 5, 5), frame_points(20, 0, 1, 1),
                         frame_points(1, 1, 7, 7), frame_points(30, 0, 1, 1), frame_points(40, 0, 1, 1)}));
  sample.kinds = {0, 0, 0, 1, 2, 2};
  std::vector<std::uint32_t> kinds;
  for (const TrackVisit& visit : sample.cuts().route) kinds.push_back(sample.kinds[visit.track]);
  CHECK(kinds == std::vector<std::uint32_t>{2, 2, 0, 0, 1, 0});
}

TEST_CASE("an outline with gaps too small to hold a part still frees it") {
  const RouteSample sample(polylines_through({{{0, 0.005}, {0, 10}, {10.003, 10}},
                                              {{10, 9.996}, {10, -5}},
                                              {{0.004, 0}, {9.995, 0}},
                                              {{9, 9}, {9, 9}}}));
  const std::vector<std::uint32_t> times{0, 1, 2, 3};
  CHECK(seems_to_free_early(sample.lines, times, kFineContact));
  CHECK_FALSE(seems_to_free_early(sample.lines, times, {1000, 0.002}));
  CHECK(sample.cuts().route.back().track != 3);
}

TEST_CASE("of two rings that cross, the larger is cut last") {
  const CutPlan plan =
      RouteSample(polylines_through({frame_points(0, 0, 9, 9), frame_points(8, 4, 2, 2)})).cuts();
  CHECK(order_of(plan.route) == std::vector<std::uint32_t>{1, 0});
  CHECK(plan.flaw == CutPlan::Flaw::crossing);
}

TEST_CASE("a line that goes round a part and on into it begins inside") {
  const RouteSample sample(polylines_through({{{0, 0}, {9, 0}, {9, 9}, {0, 9}, {0, 0}, {4, 4}}}));
  CHECK(sample.cuts().route[0].start() == Point{4, 4});
  CHECK(sample.travel()[0].start() == Point{0, 0});
}

TEST_CASE("stages keep their order, and inside a free part holes still come first") {
  RouteSample sample(
      polylines_through({frame_points(0, 0, 9, 9), frame_points(1, 1, 7, 7), frame_points(2, 2, 5, 5)}));
  sample.stages = sample.kinds = {0, 1, 1};
  const CutPlan plan = sample.cuts();
  CHECK(order_of(plan.route) == std::vector<std::uint32_t>{0, 2, 1});
  CHECK(plan.flaw == CutPlan::Flaw::stages);
}

TEST_CASE("in a tangle, nested rings are still cut from the inside") {
  Polylines lines;
  for (int i = 0; i < 5; ++i) lines.add({frame_points(i, i, 40 - 2 * i, 40 - 2 * i)});
  for (int i = 10; i < 30; ++i) {
    lines.add({std::array{Point{1.0 * i, 5}, Point{1.0 * i, 35}}});
    lines.add({std::array{Point{5, 1.0 * i}, Point{35, 1.0 * i}}});
  }
  const RouteSample sample(lines);
  const CutPlan plan = sample.cuts(0);
  CHECK(plan.flaw == CutPlan::Flaw::tangle);
  REQUIRE(has_each_track_once(plan.route, lines.size()));
  const std::vector<std::uint32_t> order = order_of(plan.route);
  CHECK(std::vector(order.end() - 5, order.end()) == std::vector<std::uint32_t>{4, 3, 2, 1, 0});
}

TEST_CASE("a hole after its ring is noticed however late it comes") {
  Polylines lines;
  for (int i = 0; i < 2000; ++i) lines.add({frame_points(10.0 * i, 0, 9, 9)});
  std::vector<std::uint32_t> times(2001);
  std::iota(times.begin(), times.end(), 0);
  for (const double x : {19982.0, 19989.2}) {
    Polylines all = lines;
    all.add({frame_points(x, 2, 0.5, 0.5)});
    CHECK(seems_to_free_early(RouteSample(all).lines, times, kFineContact) == (x < 19989));
  }
}

}  // namespace
}  // namespace pathflat::test
