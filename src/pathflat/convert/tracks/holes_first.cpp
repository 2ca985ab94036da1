#include "pathflat/convert/tracks/holes_first.h"

#include <map>
#include <tuple>

#include "pathflat/convert/combine/redrawing.h"
#include "pathflat/geometry/areas/valid_polygons.h"
#include "pathflat/geometry/index/box_tree.h"

namespace pathflat {
namespace {

std::vector<std::uint32_t> cutting_order(const Polygons& polygons) {
  const auto size_of = [&](std::uint32_t i) {
    const Vector size = bounds_of(polygons.rings[i].points).size();
    return size.x + size.y;
  };
  const std::uint32_t count = polygons.rings.size();
  double largest_hole = 0;
  for (std::uint32_t i = 0; i < count; ++i) {
    if (polygons.holes[i]) largest_hole = std::max(largest_hole, size_of(i));
  }
  // Only a polygon that is smaller than a hole can be an island. The others keep their order.
  std::vector<std::pair<double, std::uint32_t>> outer_rings;
  for (std::uint32_t i = 0; i < count; ++i) {
    if (!polygons.holes[i]) outer_rings.emplace_back(std::min(size_of(i), largest_hole), i);
  }
  std::ranges::sort(outer_rings);

  std::vector<std::uint32_t> order;
  for (const auto& [size, outer] : outer_rings) {
    for (std::uint32_t i = outer + 1; i < count && polygons.holes[i]; ++i) order.push_back(i);
    order.push_back(outer);
  }
  return order;
}

/// Whether the ring has the vertices of the line, which starts at the same point, in one order or the other.
std::optional<Heading> heading_along(std::span<const Point> ring, std::span<const Point> line,
                                     const Rounding& rounding) {
  std::vector<Point> rounded;
  for (const Point p : line) rounded.push_back(rounding(p));
  rounded.push_back(rounded.front());
  rounded.erase(std::unique(rounded.begin(), rounded.end()), rounded.end());
  if (std::ranges::equal(ring, rounded)) return Heading::forward;
  std::ranges::reverse(rounded);
  return std::ranges::equal(ring, rounded) ? std::optional(Heading::backward) : std::nullopt;
}

/// Tells for a line the last ring that it runs along, from 1.
class RingRanks {
 public:
  RingRanks(const Polylines& rings, double reach) : reach_(reach) {
    std::vector<Box> boxes;
    for (std::uint32_t ring = 0; ring < rings.size(); ++ring) {
      const std::span points = rings[ring].points;
      for (std::size_t i = 1; i < points.size(); ++i) {
        edges_.emplace_back(Line{points[i - 1], points[i]}, ring + 1);
        boxes.push_back(bounds_of(points.subspan(i - 1, 2)).grown(reach));
      }
    }
    tree_ = BoxTree(boxes);
  }

  [[nodiscard]] std::uint32_t of(std::span<const Point> line) const {
    std::uint32_t last = 0;
    for (std::size_t i = 1; i < line.size(); ++i) {
      const Box box = bounds_of(line.subspan(i - 1, 2));
      tree_.search(
          [&](const Box& other) { return other.touches(box); },
          [&](std::size_t index) {
            const auto& [edge, rank] = edges_[index];
            if (distance_to_segment(edge.point(0.5), line[i - 1], line[i]) <= reach_ ||
                distance_to_segment(lerp(line[i - 1], line[i], 0.5), edge.start, edge.end) <= reach_) {
              last = std::max(last, rank);
            }
          });
    }
    return last;
  }

 private:
  double reach_;
  std::vector<std::pair<Line, std::uint32_t>> edges_;
  BoxTree tree_;
};

}  // namespace

Item rings_holes_first(const Item& item, const Context& context) {
  const Rounding rounding = Rounding::within(context.accuracy.for_polygons / 2);
  const Polygons polygons =
      valid_polygons(item.rings(), item.style.fill_rule, rounding, InlineVertices::drop);
  std::vector<ItemLine> lines;
  append_lines_of(item, lines);
  std::map<std::pair<double, double>, const ItemLine*> by_start;
  for (const ItemLine& line : lines) {
    const Point start = rounding(line.polyline.points.front());
    by_start.try_emplace({start.x, start.y}, &line);
  }

  // A ring that is valid as it was drawn keeps its curves.
  Redrawing redrawing;
  std::vector<bool> holes;
  for (const std::uint32_t index : cutting_order(polygons)) {
    const Polyline ring = polygons.rings[index];
    const auto drawn = by_start.find({ring.points.front().x, ring.points.front().y});
    const std::optional<Heading> heading =
        drawn == by_start.end() ? std::nullopt
                                : heading_along(ring.points, drawn->second->polyline.points, rounding);
    if (heading) {
      redrawing.append(*drawn->second, *heading);
    } else {
      redrawing.append({&item, ring, std::nullopt, item.was_curved});
    }
    redrawing.finish(Closure::closed);
    holes.push_back(polygons.holes[index]);
  }
  Item result = std::move(redrawing).replace_lines_of(item);
  result.holes = std::move(holes);
  return result;
}

Items follow_ring_order(const Items& items, const Polylines& rings, double reach) {
  const RingRanks ranks(rings, reach);
  std::vector<ItemLine> lines;
  for (const Item& item : items) append_lines_of(item, lines);
  std::vector<std::pair<std::uint32_t, std::size_t>> order;
  order.reserve(lines.size());
  for (std::size_t i = 0; i < lines.size(); ++i) order.emplace_back(ranks.of(lines[i].polyline.points), i);
  std::ranges::sort(order);

  Items out;
  for (std::size_t i = 0; i < order.size();) {
    const Item& item = *lines[order[i].second].item;
    Redrawing redrawing;
    for (; i < order.size() && lines[order[i].second].item == &item; ++i) {
      redrawing.add(lines[order[i].second]);
    }
    out.push_back(std::move(redrawing).replace_lines_of(item));
  }
  return out;
}

}  // namespace pathflat
