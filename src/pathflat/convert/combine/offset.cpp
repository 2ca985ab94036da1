#include "pathflat/convert/combine/offset.h"

#include <deque>
#include <set>

#include "pathflat/convert/combine/job_nesting.h"
#include "pathflat/convert/combine/offset_ring.h"
#include "pathflat/convert/combine/outlines.h"
#include "pathflat/convert/combine/repeated_lines.h"
#include "pathflat/convert/common/area_items.h"
#include "pathflat/convert/common/job_settings.h"
#include "pathflat/geometry/areas/polygons.h"

namespace pathflat {
namespace {

constexpr std::string_view kPartVanished =
    "--offset is so large that it leaves nothing of a part, which vanished";
constexpr std::string_view kHoleVanished = "--offset is so large that it closes a hole, which vanished";
constexpr std::string_view kHoleMerged =
    "--offset is so large that it makes a hole run into another outline, so it vanished";
constexpr std::string_view kPartsMerged = "--offset is so large that parts grow into each other";
constexpr std::string_view kOutlinesCross =
    "--offset is so large that a hole or an island runs into another outline";

struct MovedRings {
  AreaSet areas;  ///< Each by itself.
  std::vector<RingCluster> merged;
};

/// Parts that are not merged if they meet, since they are separate areas, or differ in paint or layer.
struct GrownParts {
  std::vector<Polylines> before;
  std::vector<Polylines> after;
  std::vector<int> lines;

  void add(Polylines old_area, Polylines new_area, int line) {
    before.push_back(std::move(old_area));
    after.push_back(std::move(new_area));
    lines.push_back(line);
  }
};

class Offsetter {
 public:
  Offsetter(Items& items, const Context& context) : items_(items), context_(context) {}

  void run() {
    couple_strokes_to_areas();
    gather_outlines();
    std::vector<Outlines*> sets;
    for (Material& material : materials_) sets.push_back(&material.outlines);
    JobNesting job(sets, context_);
    for (Material& material : materials_) {
      if (material.distance == 0) continue;
      const MovedRings moved = move(material);
      job.record(material.outlines, moved.areas);
      if (material.area == nullptr) {
        put_lines(material, moved);
      } else {
        put_area(material, moved);
      }
    }
    warn_of_collisions();
    for (const int line : std::move(job).collisions()) context_.diagnostics.warn(line, kOutlinesCross);
    substitute(items_, std::move(replaced_));
    std::erase_if(items_, [](const Item& item) { return item.lines.empty(); });
  }

 private:
  /// The unfilled rings of one paint, layer and operation, or those of one area.
  struct Material {
    Outlines outlines;
    double distance;
    const Item* area = nullptr;
    const Item* simple = nullptr;  ///< The area as simple polygons.
  };

  [[nodiscard]] double distance_of(const Item& item) const { return offset_for(item, context_); }
  [[nodiscard]] double noise() const { return context_.accuracy.for_polygons; }

  /// Strokes that have come apart from their area, but still run all round it, move with it.
  void couple_strokes_to_areas() {
    std::map<std::uint32_t, ItemSet> strokes;
    for (std::uint32_t i = 0; i < items_.size(); ++i) {
      if (items_[i].role == Role::guide) dashed_owners_.insert(items_[i].owner);
      if (items_[i].role == Role::drawn && items_[i].style.stroke && !items_[i].style.fill) {
        strokes[items_[i].owner].push_back(i);
      }
    }
    for (const Item& area : items_) {
      if (!area.style.fill || area.style.stroke || distance_of(area) == 0) continue;
      if (const auto own = strokes.extract(area.owner)) couple(area, own.mapped());
    }
  }

  void couple(const Item& area, const ItemSet& strokes) {
    const Item& first = items_[strokes.front()];
    const auto is_like_first = [&](std::uint32_t i) {
      return items_[i].style.stroke == first.style.stroke && items_[i].operation == first.operation;
    };
    if (distance_of(first) != distance_of(area) || !std::ranges::all_of(strokes, is_like_first)) return;
    const double reach = context_.accuracy.tolerance;
    RepeatedLines border;
    RepeatedLines on_border;
    on_border.add(kNone, area, reach);
    on_border.fix();
    for (const std::uint32_t i : strokes) {
      border.add(i, items_[i], reach);
      on_border.add(i, items_[i], reach);
    }
    border.fix();
    border.add(kNone, area, reach);
    const RepeatedLines::Result uncovered = border.find(Yielding::to_fixed, context_);
    if (uncovered.rests.empty() || !uncovered.rests.at(kNone).lines.empty()) return;
    border_strokes_[&area] = first.part(first.style, {});
    RepeatedLines::Result inner = on_border.find(Yielding::to_fixed, context_);
    for (auto& [i, rest] : inner.rests) items_[i] = std::move(rest);
  }

  /// What does not move itself may still have holes that do.
  [[nodiscard]] bool matters(const Item& item) const {
    return distance_of(item) != 0 || (context_.plan.options.offset && bounds_parts(item, context_));
  }

  void gather_outlines() {
    const double slack = 2 * kFirstStepShare * context_.accuracy.for_curves;
    for (const ItemSet& set : line_sets(items_, context_.out)) {
      const Item& first = items_[set.front()];
      if (matters(first)) {
        materials_.push_back({Outlines::of_unfilled(items_, set, slack, context_), distance_of(first)});
      }
    }
    for (const ItemSet& set : area_sets(items_, context_.out)) {
      for (const std::uint32_t index : set) {
        const Item& item = items_[index];
        if (!matters(item) || dashed_owners_.contains(item.owner)) continue;  // dashes are open lines
        gather_area(item);
      }
    }
  }

  void gather_area(const Item& item) {
    const Item* source = &item;
    if (const auto stroke = border_strokes_.find(&item); stroke != border_strokes_.end()) {
      Item& stroked = copies_.emplace_back(item);
      stroked.style.stroke = stroke->second.style.stroke;
      source = &stroked;
    }
    const Item& simple = copies_.emplace_back(simple_area(*source, context_));
    const bool keeps_own = is_drawn_simply(item, simple, context_);
    std::vector<ItemLine> border;
    append_lines_of(keeps_own ? *source : simple, border);
    if (keeps_own) {
      std::erase_if(border, [](const ItemLine& line) { return !encloses_area(line.polyline.points); });
    }
    materials_.push_back({Outlines(std::move(border), noise(), context_), distance_of(item), &item, &simple});
  }

  MovedRings move(Material& material) {
    Outlines& outlines = material.outlines;
    const double distance = material.distance;
    const std::span lines = outlines.lines();
    const std::span nests = outlines.nests();
    std::vector<Polylines> moved;
    for (std::uint32_t i = 0; i < lines.size(); ++i) {
      const int line = lines[i].item->line;
      blame_line(line, [&] {
        Item result = offset_ring(lines[i], outlines.areas().rings(i),
                                  nests[i].is_hole() ? -distance : distance, context_);
        context_.limit.check(points_ += result.lines.points.size());
        if (result.lines.empty()) {
          context_.diagnostics.warn(line, nests[i].is_hole() ? kHoleVanished : kPartVanished);
        }
        moved.push_back(result.lines);
        outlines.replace(i, std::move(result));
      });
    }
    AreaSet after(std::move(moved), noise());
    std::vector<RingCluster> clusters = colliding_rings(outlines.areas(), after, nests);
    for (const RingCluster& cluster : clusters) {
      const bool is_left = outlines.merge(cluster, after);
      // One contour round all the parts of a shape is what was asked for.
      if (distance > 0 && material.area != nullptr && fills_holes(*material.area, context_)) continue;
      const std::string_view message = distance > 0 ? kPartsMerged : is_left ? kHoleMerged : kPartVanished;
      context_.diagnostics.warn(lines[cluster.back()].item->line, message);
    }
    return {std::move(after), std::move(clusters)};
  }

  void put_lines(Material& material, const MovedRings& moved) {
    Outlines& outlines = material.outlines;
    outlines.collect(replaced_);
    if (material.distance < 0 || !moved.merged.empty()) return;  // for those there is a warning already
    for (std::uint32_t i = 0; i < moved.areas.count(); ++i) {
      if (outlines.nests()[i].depth > 0) continue;
      grown_.add(outlines.areas().rings(i), moved.areas.rings(i), outlines.lines()[i].item->line);
    }
  }

  void put_area(const Material& material, const MovedRings& moved) {
    const Item& item = *material.area;
    Item area = material.outlines.together(item);
    // Merged rings may have come from outlines that run both ways.
    if (!moved.merged.empty()) area.style.fill_rule = FillRule::evenodd;
    if (material.distance > 0) {
      grown_.add(material.simple->lines, simplify(area.lines, FillRule::evenodd, grid_for(noise())),
                 item.line);
    }
    replace_area(item, std::move(area));
  }

  void warn_of_collisions() {
    AreaSet before(std::move(grown_.before), kFirstStepShare * context_.accuracy.for_curves);
    AreaSet after(std::move(grown_.after), noise());
    for (const RingCluster& cluster : colliding_rings(before, after, std::vector<Nest>(after.count()))) {
      context_.diagnostics.warn(grown_.lines[cluster.back()], kPartsMerged);
    }
  }

  /// The open lines of a stroke stay where they are.
  void replace_area(const Item& item, Item area) {
    std::vector<ItemLine> lines;
    append_lines_of(item, lines);
    Redrawing open(context_);
    bool has_open_ring = false;
    for (const ItemLine& line : lines) {
      const std::span points = line.polyline.points;
      const bool is_ring = encloses_area(points);
      if (is_ring && (!item.style.stroke || points.front() == points.back())) continue;
      open.add(line);
      has_open_ring = has_open_ring || is_ring;
    }
    Item rest = std::move(open).replace_lines_of(item);
    if (item.style.stroke) rest.style = item.style.stroke_only();
    if (has_open_ring) area.style = area.style.fill_only();

    Items& out = replaced_[&item];
    out.push_back(area);
    if (const auto stroke = border_strokes_.find(&item); stroke != border_strokes_.end()) {
      area.style = stroke->second.style;
      area.operation = stroke->second.operation;
      out.push_back(std::move(area));
    }
    out.push_back(std::move(rest));
  }

  Items& items_;
  const Context& context_;
  std::deque<Item> copies_;  ///< What the materials refer to besides the items.
  std::deque<Material> materials_;
  std::set<std::uint32_t> dashed_owners_;
  std::map<const Item*, Item>
      border_strokes_;  ///< For an area, the stroke to draw round it. It has no lines.
  std::map<const Item*, Items> replaced_;
  GrownParts grown_;
  std::size_t points_ = 0;
};

}  // namespace

void offset_outlines(Items& items, const Context& context) { Offsetter(items, context).run(); }

}  // namespace pathflat
