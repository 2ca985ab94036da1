#include "pathflat/geometry/areas/bridges.h"

#include "pathflat/geometry/areas/overlay/redraw.h"
#include "pathflat/geometry/borders/crossing.h"
#include "pathflat/geometry/index/box_tree.h"
#include "pathflat/geometry/paths/near_parts.h"

namespace pathflat {
namespace {

/// Beyond so many for each edge, the drawing is a fine shading and has no gaps to speak of.
constexpr std::size_t kMostBridgesPerEdge = 4;

/// An edge with a lower face on its left.
struct Bank {
  Line line;
  Label land;
  Label gap;
};

/// The line across a gap where `own` begins and `facing` ends, from the one to the other. An end that is no
/// vertex lies `overlap` inside the land, so that rounding it leaves no slit.
Line mouth_of_gap(const Line& own, const Line& facing, double overlap) {
  const Vector along = normalized(own.end - own.start);
  const double lead = dot(facing.end - own.start, along);
  if (std::abs(lead) <= overlap) return {own.start, facing.end};
  const Vector across = overlap * perpendicular(along);
  if (lead > 0) return {own.point(nearest_parameter(own, facing.end)) - across, facing.end};
  return {own.start, facing.point(nearest_parameter(facing, own.start)) + across};
}

/// The quadrilateral between two banks. The tip of a notch gets none, or the notch would be shorter than it
/// is.
std::optional<std::array<Point, 4>> bridge_between(const Line& a, const Line& b, double width,
                                                   double overlap) {
  constexpr double kLeastEvenness = 0.8;
  constexpr double kSlenderness = 100;
  const Vector along = normalized(a.end - a.start);
  if (dot(along, b.end - b.start) >= 0) return std::nullopt;
  const Line first = mouth_of_gap(a, b, 0);
  const Line last = mouth_of_gap(b, a, 0);
  const double span = dot(last.end - first.start, along);
  const double at_first = cross(along, first.end - first.start);
  const double at_last = cross(along, last.start - last.end);
  const double widest = std::max(distance(first.start, first.end), distance(last.start, last.end));
  const double narrowest = std::min(at_first, at_last);
  if (widest > width || narrowest < 0 || span < 2 * widest || span <= overlap ||
      (narrowest < kLeastEvenness * widest && span < kSlenderness * widest)) {
    return std::nullopt;
  }
  const Line start = mouth_of_gap(a, b, overlap);
  const Line end = mouth_of_gap(b, a, overlap);
  return std::array{start.start, end.end, end.start, start.end};
}

std::vector<Bank> banks_of(const PlanarMap& map, std::span<const std::uint32_t> owners) {
  std::vector<Bank> banks;
  for (const Link& link : map.links) {
    const auto [gap, land] = std::minmax(link.left, link.right);
    if (gap != 0 && owners[static_cast<std::size_t>(gap - 1)] == owners[static_cast<std::size_t>(land - 1)]) {
      continue;
    }
    const Point from = place_of_node(map, link.from);
    const Point to = place_of_node(map, link.to);
    banks.push_back({link.left == gap ? Line{from, to} : Line{to, from}, land, gap});
  }
  return banks;
}

}  // namespace

std::vector<Label> lay_bridges(PlanarMap& map, std::span<const std::uint32_t> owners, double width) {
  const std::vector<Bank> banks = banks_of(map, owners);
  std::vector<Box> boxes;
  boxes.reserve(banks.size());
  for (const Bank& bank : banks) boxes.push_back(tight_bounds(bank.line));
  const std::vector<std::uint32_t> order = nearby_order(boxes);
  for (std::size_t i = 0; i < order.size(); ++i) boxes[i] = tight_bounds(banks[order[i]].line);
  const BoxTree tree(boxes);

  const auto overlap = static_cast<double>(4 * map.pixels.half());
  const auto owner_of = [&](const Bank& bank) { return owners[static_cast<std::size_t>(bank.land - 1)]; };
  std::vector<Border> borders;  // channel 1 counts the bridges, and channel 2 adds their labels
  std::vector<Label> touched;
  for (std::size_t i = 0; i < order.size(); ++i) {
    if (touched.size() / 3 > kMostBridgesPerEdge * banks.size()) return {};
    const Bank& a = banks[order[i]];
    const Box near = boxes[i].grown(width);
    tree.search(
        [&](const Box& box) { return box.touches(near) && is_near_line(box, a.line, width); },
        [&](std::size_t other) {
          const Bank& b = banks[order[other]];
          if (other <= i || a.gap != b.gap || owner_of(a) != owner_of(b)) return;
          const auto corners = bridge_between(a.line, b.line, width, overlap);
          if (!corners) return;
          touched.insert(touched.end(), {a.land, b.land, a.gap});
          for (std::size_t k = 0; k < 4; ++k) {
            const Point to = (*corners)[(k + 1) % 4];
            borders.push_back(border_between((*corners)[k], to, map.pixels, 1, 1));
            borders.push_back(border_between((*corners)[k], to, map.pixels, std::min(a.land, b.land), 2));
          }
        });
  }
  if (touched.empty()) return touched;
  const auto count = static_cast<Label>(owners.size());
  map = redrawn(map, std::move(borders), [count](const Windings& windings) {
    return windings[1] == 1 && windings[0] < windings[2] && windings[2] <= count ? count + windings[2]
                                                                                 : windings[0];
  });
  std::erase(touched, 0);
  return touched;
}

}  // namespace pathflat
