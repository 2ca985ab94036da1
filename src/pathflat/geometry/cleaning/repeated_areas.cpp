#include "pathflat/geometry/cleaning/repeated_areas.h"

#include "pathflat/geometry/cleaning/repeats.h"

namespace pathflat {
namespace {

// These keep the time linear. Only a heap of different shapes with one box can hide a repeat behind them.
constexpr int kMostBoxesTried = 2000;
constexpr int kMostAreasTried = 8;

/// How far the lines are from the others, if all of them lie on those.
std::optional<double> offset_from(const Polylines& others, const Polylines& lines, double reach) {
  RepeatSearch search{.fixed = others.size(), .yielding = Yielding::to_fixed};
  for (const Polyline line : others) search.add(line, reach);
  for (const Polyline line : lines) search.add(line, reach);
  const Repeats found = find_repeats(search);
  if (found.cuts.size() < lines.size() || !found.pieces.empty()) return std::nullopt;
  return std::ranges::max(found.offsets);
}

}  // namespace

std::optional<RepeatedAreas::Twin> RepeatedAreas::find_or_add(const Polylines& edges, std::uint32_t id,
                                                              double reach) {
  const Box box = bounds_of(edges.points);
  double area = 0;
  for (const Polyline ring : edges) area += signed_area(ring.points);
  area = std::abs(area);
  double perimeter = 0;
  for (const Polyline ring : edges) perimeter += polyline_length(ring.points);
  // The weights sum to 1, and have no simple ratio, so that the cells of a grid get different keys.
  const double key = 0.1371 * box.min.x + 0.2113 * box.min.y + 0.2897 * box.max.x + 0.3619 * box.max.y;

  auto other = known_.lower_bound(key - reach);
  for (int boxes = 0, areas = 0; other != known_.end() && other->first <= key + reach &&
                                 boxes < kMostBoxesTried && areas < kMostAreasTried;
       ++other, ++boxes) {
    const Known& known = other->second;
    const Vector low = known.box.min - box.min;
    const Vector high = known.box.max - box.max;
    if (std::max({std::abs(low.x), std::abs(low.y), std::abs(high.x), std::abs(high.y)}) > reach ||
        std::abs(known.area - area) > perimeter * reach) {
      continue;
    }
    const double both_reach = std::min(reach, known.reach);
    const std::optional<double> offset = offset_from(*known.edges, edges, both_reach);
    if (offset && offset_from(edges, *known.edges, both_reach)) return Twin{known.id, *offset};
    ++areas;
  }
  known_.emplace(key, Known{&edges, box, area, id, reach});
  return std::nullopt;
}

}  // namespace pathflat
