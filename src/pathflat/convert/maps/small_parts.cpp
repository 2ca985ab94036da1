#include "pathflat/convert/maps/small_parts.h"

#include <array>
#include <map>
#include <utility>

#include "pathflat/convert/common/area_items.h"
#include "pathflat/convert/maps/dissolve.h"
#include "pathflat/geometry/borders/thin_together.h"
#include "pathflat/geometry/index/disjoint_sets.h"

namespace pathflat {
namespace {

bool is_smaller(const Box& box, double size) {
  constexpr double kNoise = 1e-9;  // what was drawn at just that size stays
  return std::max(box.size().x, box.size().y) < size * (1 - kNoise);
}

/// What is left keeps its curves.
void drop_lines_of(Item& item, const std::vector<bool>& is_dropped) {
  Polylines kept;
  for (std::uint32_t i = 0; i < item.lines.size(); ++i) {
    if (!is_dropped[i]) kept.add(item.lines[i]);
  }
  item.lines = std::move(kept);
  if (!item.curves) return;
  std::size_t next = 0;
  item.curves = filtered(
      *item.curves, [&](const Contour&) { return next++ >= is_dropped.size() || !is_dropped[next - 1]; });
  if (next != is_dropped.size()) item.curves.reset();
}

void show_as_removed(Polyline line, const Context& context) {
  if (context.plan.options.removed_lines == RemovedLines::collect) context.out.removed.lines.add(line);
}

class SmallAreaDropper {
 public:
  SmallAreaDropper(Items& items, double size, const Context& context)
      : items_(items), size_(size), context_(context), areas_(items.size()) {}

  void run() {
    for (std::uint32_t i = 0; i < items_.size(); ++i) {
      if (is_map_area(items_[i], context_)) blame_line(items_[i].line, [&] { list_rings(i); });
    }
    spare_largest_parts();
    spare_holes_round_them();
    if (std::ranges::none_of(rings_, &Ring::is_dropped)) return;
    const Dissolver dissolver(items_, context_);
    for (std::size_t i = 0; i < items_.size(); ++i) {
      areas_[i].lines = dissolver.with_junctions(areas_[i].lines, std::array{Sheet{items_[i].rings()}});
    }
    if (!context_.plan.makes_tracks) find_heirs();
    Items out;
    for (std::size_t i = 0; i < items_.size(); ++i) {
      add_what_is_left(std::move(items_[i]), areas_[i], dissolver, out);
    }
    items_ = std::move(out);
  }

 private:
  /// Of the area that an item fills.
  struct Ring {
    std::uint32_t item;
    std::uint32_t index;
    std::uint32_t shell;  ///< In `rings_`: itself, or for a hole its outer ring.
    Box box;
    double area;
    bool is_dropped;
  };
  struct Area {
    Polylines lines;
    Range rings;
    std::vector<Sheet> bequests;
  };

  [[nodiscard]] Polyline line_of(const Ring& ring) const { return areas_[ring.item].lines[ring.index]; }

  void list_rings(std::uint32_t item) {
    Area& area = areas_[item];
    const Item& source = items_[item];
    area.lines = source.is_region ? source.lines
                                  : simplify(source.rings(), source.style.fill_rule,
                                             grid_for(context_.accuracy.for_regions / 4));
    area.rings.begin = next_index(rings_);
    for (std::uint32_t i = 0; i < area.lines.size(); ++i) {
      const Box box = bounds_of(area.lines[i].points);
      const double signed_size = signed_area(area.lines[i].points);
      const std::uint32_t shell = signed_size < 0 && i > 0 ? rings_.back().shell : next_index(rings_);
      rings_.push_back({item, i, shell, box, signed_size, is_smaller(box, size_)});
    }
    area.rings.end = next_index(rings_);
  }

  /// A machine knows no regions.
  [[nodiscard]] bool is_region(const Item& item) const {
    const bool has_attributes =
        item.attributes != kNone && item.attributes != context_.out.hierarchy.attributes.of_root;
    return !context_.plan.makes_tracks &&
           (!item.id.empty() || has_attributes || context_.plan.options.overlaps == OverlapMode::silhouette);
  }

  void spare_largest_parts() {
    std::map<std::uint32_t, Ring*> largest;  // of each owner
    for (Ring& ring : rings_) {
      if (!is_region(items_[ring.item])) continue;
      Ring*& best = largest[items_[ring.item].owner];
      if (best == nullptr || ring.area > best->area) best = &ring;
    }
    for (const auto& [owner, ring] : largest) {
      if (std::exchange(ring->is_dropped, false)) spared_.push_back(ring->box);
    }
  }

  void spare_holes_round_them() {
    std::vector<Box> boxes;
    for (const std::uint32_t index : nearby_order(spared_)) boxes.push_back(spared_[index]);
    const BoxTree tree(boxes);
    for (Ring& ring : rings_) {
      if (!ring.is_dropped || ring.area >= 0 || rings_[ring.shell].is_dropped) continue;
      const Box hole = ring.box.grown(context_.accuracy.tolerance);
      tree.search(
          [&](const Box& box) { return ring.is_dropped && box.touches(hole); },
          [&](std::size_t index) {
            const Box& part = boxes[index];
            const bool is_own_shell =
                part.min == rings_[ring.shell].box.min && part.max == rings_[ring.shell].box.max;
            if (!is_own_shell && hole.touches({part.min, part.min}) && hole.touches({part.max, part.max})) {
              ring.is_dropped = false;
            }
          });
    }
  }

  /// A speck amid other areas would leave a hole, so it goes to the one with most of its border.
  void find_heirs() {
    PointIndex vertices(kSameVertexShare * context_.accuracy.for_curves);
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t> speck_of_edge;
    for (std::uint32_t i = 0; i < rings_.size(); ++i) {
      if (!rings_[i].is_dropped || rings_[i].area < 0) continue;
      const std::span points = line_of(rings_[i]).points;
      for (std::size_t k = 1; k < points.size(); ++k) {
        const std::uint32_t from = vertices.add(points[k - 1]);
        speck_of_edge.emplace(std::pair(from, vertices.add(points[k])), i);
      }
    }
    std::map<std::uint32_t, std::map<std::uint32_t, double>> borders;  // by speck, and by neighbour
    for (std::uint32_t item = 0; item < items_.size(); ++item) {
      if (std::ranges::all_of(areas_[item].rings.of(rings_), &Ring::is_dropped)) continue;
      for (const Polyline line : items_[item].lines) {
        if (is_smaller(bounds_of(line.points), size_)) continue;
        for (std::size_t k = 1; k < line.points.size(); ++k) {
          const auto from = vertices.find(line.points[k - 1]);
          const auto to = from ? vertices.find(line.points[k]) : std::nullopt;
          if (!from || !to) continue;
          auto edge = speck_of_edge.find({*to, *from});
          if (edge == speck_of_edge.end()) edge = speck_of_edge.find({*from, *to});
          if (edge != speck_of_edge.end()) {
            borders[edge->second][item] += distance(line.points[k - 1], line.points[k]);
          }
        }
      }
    }
    for (const auto& [speck, lengths] : borders) bequeath(line_of(rings_[speck]), lengths);
  }

  void bequeath(Polyline speck, const std::map<std::uint32_t, double>& borders) {
    double shared = 0;
    for (const auto& [item, length] : borders) shared += length;
    if (2 * shared <= polyline_length(speck.points)) return;
    const auto heir = std::ranges::max_element(borders, {}, [](const auto& border) { return border.second; });
    areas_[heir->first].bequests.emplace_back().rings.add(speck);
  }

  void add_what_is_left(Item item, Area& area, const Dissolver& dissolver, Items& out) {
    Polylines kept;
    std::size_t dropped = 0;
    bool keeps_small_ring = false;
    for (const Ring& ring : area.rings.of(rings_)) {
      if (!ring.is_dropped) {
        kept.add(line_of(ring));
        keeps_small_ring = keeps_small_ring || is_smaller(ring.box, size_);
        continue;
      }
      ++dropped;
      show_as_removed(line_of(ring), context_);
      if (ring.area >= 0) ++context_.out.removed.specks;
      if (!rings_[ring.shell].is_dropped) ++context_.out.removed.pinholes;
    }
    if (dropped == 0 && area.bequests.empty()) return out.push_back(std::move(item));

    std::vector<bool> is_small;
    for (const Polyline line : item.lines) is_small.push_back(is_smaller(bounds_of(line.points), size_));
    if (area.bequests.empty() && !keeps_small_ring &&
        std::cmp_equal(std::ranges::count(is_small, true), dropped)) {
      drop_lines_of(item, is_small);
      return out.push_back(std::move(item));
    }
    if (!area.bequests.empty()) {
      area.bequests.push_back({std::move(kept)});
      kept = dissolver.unite(area.bequests, 0);
    }
    if (item.style.stroke && !is_own_border(item, context_)) {
      return add_apart(item.part(item.style.fill_only(), std::move(kept)), item, out);
    }
    const bool was_region = item.is_region;
    item.set_lines(std::move(kept));
    item.is_region = was_region;
    out.push_back(std::move(item));
  }

  Items& items_;
  double size_;
  const Context& context_;
  std::vector<Area> areas_;  ///< For each item.
  std::vector<Ring> rings_;
  std::vector<Box> spared_;
};

/// Lines that meet end to end are measured together, since a large outline may be drawn in short pieces.
class LineClusters {
 public:
  LineClusters(double same_point, double size) : ends_(same_point), size_(size) {}

  /// Returns the cluster, for `is_small`.
  std::uint32_t add(Polyline line) {
    const std::uint32_t first = end_at(line.points.front());
    join(first, end_at(line.points.back()));
    boxes_[clusters_.find(first)].include(bounds_of(line.points));
    return first;
  }

  void join_ends_within(double reach) {
    std::vector<Box> places;
    for (std::uint32_t i = 0; i < ends_.size(); ++i) places.push_back({ends_[i], ends_[i]});
    const std::vector<std::uint32_t> order = nearby_order(places);
    for (std::size_t i = 0; i < order.size(); ++i) places[i] = {ends_[order[i]], ends_[order[i]]};
    const BoxTree tree(places);
    for (std::uint32_t end = 0; end < ends_.size(); ++end) {
      const Box near = Box{ends_[end], ends_[end]}.grown(reach);
      tree.search([&](const Box& box) { return box.touches(near) && is_small(end); },
                  [&](std::size_t other) {
                    if (distance(ends_[end], places[other].min) <= reach) join(end, order[other]);
                  });
    }
  }

  bool is_small(std::uint32_t cluster) { return is_smaller(boxes_[clusters_.find(cluster)], size_); }

 private:
  std::uint32_t end_at(Point p) {
    const std::uint32_t end = ends_.add(p);
    if (end == clusters_.size()) {
      clusters_.add();
      boxes_.emplace_back();
    }
    return end;
  }
  void join(std::uint32_t a, std::uint32_t b) {
    Box both = boxes_[clusters_.find(a)];
    both.include(boxes_[clusters_.find(b)]);
    clusters_.merge(a, b);
    boxes_[clusters_.find(a)] = both;
  }

  PointIndex ends_;
  double size_;
  DisjointSets clusters_{0};
  std::vector<Box> boxes_;
};

void drop_small_lines(Items& items, double size, const Context& context) {
  const Accuracy& accuracy = context.accuracy;
  LineClusters clusters(kSameVertexShare * accuracy.for_curves, size);
  std::vector<Item*> drawn;
  std::vector<std::uint32_t> cluster_of;  // for each of their lines in turn
  for (Item& item : items) {
    if (item.role == Role::guide || is_map_area(item, context)) continue;
    drawn.push_back(&item);
    for (const Polyline line : item.lines) {
      cluster_of.push_back(line.closure == Closure::open ? clusters.add(line) : kNone);
    }
  }
  clusters.join_ends_within(std::max(context.placement.resolve(context.plan.options.join.value_or(Length{})),
                                     accuracy.rounding.error()));
  std::size_t next = 0;
  for (Item* item : drawn) {
    std::vector<bool> is_dropped;
    for (const Polyline line : item->lines) {
      const std::uint32_t cluster = cluster_of[next++];
      is_dropped.push_back(cluster == kNone ? is_smaller(bounds_of(line.points), size)
                                            : clusters.is_small(cluster));
      if (!is_dropped.back()) continue;
      ++context.out.removed.specks;
      show_as_removed(line, context);
    }
    if (std::ranges::count(is_dropped, true) > 0) drop_lines_of(*item, is_dropped);
  }
}

}  // namespace

void drop_small_parts(Items& items, const Context& context) {
  const double size = context.placement.resolve(context.plan.options.min_size.value_or(Length{}));
  for (Item& item : items) context.flatten(item);
  set_bare_lines_apart(items, context);
  SmallAreaDropper(items, size, context).run();
  drop_small_lines(items, size, context);
  std::erase_if(items, [](const Item& item) { return item.lines.empty(); });
}

}  // namespace pathflat
