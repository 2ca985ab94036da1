#include "pathflat/convert/combine/exact_copies.h"

#include <set>

#include "pathflat/geometry/index/box_tree.h"
#include "pathflat/geometry/lines/chords.h"

namespace pathflat {

std::vector<std::uint32_t> find_exactly_copied(const std::map<std::uint32_t, const Curves*>& kept,
                                               const Polylines& dropped, double reach) {
  constexpr double kOnCurveShare = 0.02;  // of the reach
  if (kept.empty()) return {};
  std::set<std::uint32_t> exact;
  std::vector<std::pair<Line, std::uint32_t>> chords;
  std::vector<Box> boxes;
  for (const auto& [key, curves] : kept) {
    exact.insert(key);
    const Polylines lines = flatten(curves->path, curves->transform, kOnCurveShare * reach / 2);
    for (const Polyline line : lines) {
      for (std::size_t i = 1; i < line.points.size(); ++i) {
        chords.emplace_back(Line{line.points[i - 1], line.points[i]}, key);
        boxes.push_back(bounds_of(line.points.subspan(i - 1, 2)).grown(reach));
      }
    }
  }
  const std::vector<std::uint32_t> order = nearby_order(boxes);
  std::vector<Box> leaves;
  leaves.reserve(order.size());
  for (const std::uint32_t chord : order) leaves.push_back(boxes[chord]);
  const BoxTree tree(leaves);

  for (const Polyline line : dropped) {
    // The ends may have been cut from a chord.
    for (const Point p :
         line.points.size() > 2 ? line.points.subspan(1, line.points.size() - 2) : line.points) {
      std::pair<double, std::uint32_t> nearest{kInfinity, 0};
      tree.search(
          [&](const Box& box) {
            return box.touches({p, p});
          },
          [&](std::size_t leaf) {
            const auto& [chord, key] = chords[order[leaf]];
            nearest = std::min(nearest, {distance_to_segment(p, chord.start, chord.end), key});
          });
      if (nearest.first > kOnCurveShare * reach && nearest.first <= reach) exact.erase(nearest.second);
    }
  }
  return {exact.begin(), exact.end()};
}

}  // namespace pathflat
