#include "pathflat/convert/maps/dissolve.h"

#include <array>
#include <map>

#include "pathflat/convert/combine/line_sets.h"
#include "pathflat/convert/common/area_items.h"
#include "pathflat/geometry/borders/crossing.h"
#include "pathflat/geometry/borders/thin_together.h"

namespace pathflat {

bool is_map_area(const Item& item, const Context& context) {
  return item.role != Role::guide &&
         (has_painted_area(item, context.out.palette) || is_bare_area(item, context));
}

Dissolver::Dissolver(const Items& items, const Context& context)
    : accuracy_(context.accuracy), vertices_(kSameVertexShare * accuracy_.for_curves) {
  for (const Item& item : items) {
    if (!is_map_area(item, context)) continue;
    for (const Polyline line : item.lines) {
      for (const Point p : line.points.subspan(line.points.front() == line.points.back() ? 1 : 0)) {
        const std::uint32_t vertex = vertices_.add(p);
        user_counts_.resize(vertices_.size());
        ++user_counts_[vertex];
      }
    }
  }
}

Polylines Dissolver::unite(std::span<const Sheet> areas, double gap_width) const {
  Stack stack(areas, accuracy_.rounding, accuracy_.for_regions / 4, gap_width, Stack::Sheets::united);
  if (gap_width > 0 && areas.size() > 1) stack.bridge_gaps(std::array{0U}, gap_width);
  return with_junctions(stack.seen_areas(std::array{0U}, Stack::Output::unrounded).front().rings, areas);
}

Polylines Dissolver::with_junctions(const Polylines& rings, std::span<const Sheet> areas) const {
  std::map<std::uint32_t, std::uint32_t> own_counts;
  for (const Sheet& area : areas) {
    for (const Polyline ring : area.rings) {
      for (const Point p : ring.points.subspan(1)) {
        if (const auto vertex = vertices_.find(p); vertex && user_counts_[*vertex] > 1) ++own_counts[*vertex];
      }
    }
  }
  std::vector<Box> found;
  for (const auto& [vertex, count] : own_counts) {
    if (count < user_counts_[vertex]) found.push_back({vertices_[vertex], vertices_[vertex]});
  }
  std::vector<Box> junctions;
  for (const std::uint32_t index : nearby_order(found)) junctions.push_back(found[index]);
  const BoxTree tree(junctions);

  const double reach = accuracy_.for_regions / 8;
  Polylines out;
  std::vector<std::pair<double, std::size_t>> passed;  // how far along the edge, and which
  for (const Polyline ring : rings) {
    for (std::size_t i = 1; i < ring.points.size(); ++i) {
      const Line edge{ring.points[i - 1], ring.points[i]};
      const Box near = tight_bounds(edge).grown(reach);
      passed.clear();
      tree.search([&](const Box& box) { return box.touches(near) && is_near_line(box, edge, reach); },
                  [&](std::size_t index) {
                    const Point p = junctions[index].min;
                    if (std::min(distance(p, edge.start), distance(p, edge.end)) <= 2 * reach) return;
                    passed.emplace_back(distance(p, edge.start), index);
                  });
      std::ranges::sort(passed);
      out.points.push_back(edge.start);
      for (const auto& [along, index] : passed) out.points.push_back(junctions[index].min);
    }
    out.finish(Closure::closed);
  }
  return out;
}

}  // namespace pathflat
