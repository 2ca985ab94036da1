#include "pathflat/geometry/cleaning/repeated_areas.h"

#include "pathflat/geometry/cleaning/repeats.h"

namespace pathflat {
namespace {

// These keep the time linear. Only a heap of different shapes with one box can hide a repeat behind them.
constexpr int kMostBoxesTried = 2000;
constexpr int kMostAreasTried = 8;

bool lies_wholly_on(const Polylines& later, const Polylines& earlier, double reach) {
  std::vector<Polyline> lines;
  for (const Polyline line : earlier) lines.push_back(line);
  for (const Polyline line : later) lines.push_back(line);
  return std::ranges::count_if(find_repeats(lines, reach).cuts, [&](const Repeats::Cut& cut) {
           return cut.line >= earlier.size() && cut.pieces.empty();
         }) == std::ptrdiff_t{later.size()};
}

}  // namespace

bool RepeatedAreas::add_if_new(const Polylines& edges) {
  const Box box = bounds_of(edges.points);
  double area = 0;
  for (const Polyline ring : edges) area += signed_area(ring.points);
  area = std::abs(area);
  double perimeter = 0;
  for (const Polyline ring : edges) perimeter += polyline_length(ring.points);
  // The weights sum to 1, and have no simple ratio, so that the cells of a grid get different keys.
  const double key = 0.1371 * box.min.x + 0.2113 * box.min.y + 0.2897 * box.max.x + 0.3619 * box.max.y;

  auto other = known_.lower_bound(key - reach_);
  for (int boxes = 0, areas = 0; other != known_.end() && other->first <= key + reach_ &&
                                 boxes < kMostBoxesTried && areas < kMostAreasTried;
       ++other, ++boxes) {
    const Known& known = other->second;
    const Vector low = known.box.min - box.min;
    const Vector high = known.box.max - box.max;
    if (std::max({std::abs(low.x), std::abs(low.y), std::abs(high.x), std::abs(high.y)}) > reach_ ||
        std::abs(known.area - area) > perimeter * reach_) {
      continue;
    }
    if (lies_wholly_on(edges, *known.edges, reach_) && lies_wholly_on(*known.edges, edges, reach_)) {
      return false;
    }
    ++areas;
  }
  known_.emplace(key, Known{&edges, box, area});
  return true;
}

}  // namespace pathflat
