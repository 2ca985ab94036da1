#include "pathflat/convert/tracks/tracks.h"

#include <map>

#include "pathflat/convert/combine/line_sets.h"
#include "pathflat/convert/combine/repeated_lines.h"
#include "pathflat/convert/common/area_items.h"
#include "pathflat/convert/common/job_settings.h"
#include "pathflat/convert/tracks/cover_edges.h"
#include "pathflat/convert/tracks/holes_first.h"

namespace pathflat {
namespace {

/// The widest pen that shows a track, as a share of the page's longer side. It is at most a pixel too.
constexpr double kTrackWidthShare = 1.0 / 500;

/// Whether the stroke of an item runs along its rings and nowhere else.
bool strokes_just(const Item& rings, const Item& item, const Context& context) {
  const auto is_closed = [](Polyline line) { return line.points.front() == line.points.back(); };
  return rings.lines.size() == item.lines.size() &&
         std::all_of(item.lines.begin(), item.lines.end(), is_closed) &&
         std::abs(perimeter_of(rings.lines) - perimeter_of(item.lines)) <= context.accuracy.for_polygons;
}

/// Gives each area its resolved rings, as an item of their own unless its stroke runs along just those.
void resolve_areas(Items& items, const Context& context) {
  for (Item& item : items) context.flatten(item);
  set_bare_lines_apart(items, context);
  replace_each(items, [&](Item item, Items& out) {
    if (!item.style.fill && !is_bare_area(item, context)) return out.push_back(std::move(item));
    Item rings;
    blame_line(item.line, [&] { rings = rings_holes_first(item, context); });
    const bool keeps_stroke = item.style.stroke && !strokes_just(rings, item, context);
    if (keeps_stroke) rings.style = item.style.fill_only();
    if (!rings.lines.empty()) out.push_back(std::move(rings));
    if (keeps_stroke) out.push_back(std::move(item));
  });
}

/// The items of an owner that has both borders and strokes.
class OwnTracks {
 public:
  OwnTracks(Items& items, const ItemSet& set, const Context& context)
      : items_(items),
        set_(set),
        context_(context),
        // A border lies on its stroke's own chords, unless it has been moved to close a crack.
        reach_(context.plan.options.overlaps == OverlapMode::keep ? 4 * context.accuracy.for_polygons
                                                                  : context.accuracy.tolerance) {}

  /// Returns the items that are to follow the last, having been taken from their places.
  Items resolve() {
    const auto is_border = [&](std::uint32_t index) { return items_[index].role == Role::border; };
    Polylines rings;
    bool has_holes = false;
    for (const std::uint32_t index : set_) {
      Item& item = items_[index];
      context_.flatten(item);
      if (!is_border(index)) continue;
      for (const Polyline ring : item.lines) rings.add(ring);
      has_holes = has_holes || std::ranges::find(item.holes, true) != item.holes.end();
    }
    yield_to_strokes();
    if (!has_holes) return {};
    Items taken;
    for (const std::uint32_t index : set_) taken.push_back(std::exchange(items_[index], {}));
    return follow_ring_order(taken, rings, reach_);
  }

 private:
  void yield_to_strokes() {
    const auto cuts = [&](std::uint32_t index) { return !only_marks(items_[index], context_); };
    const bool has_border_to_cut = std::ranges::any_of(
        set_, [&](std::uint32_t index) { return items_[index].role == Role::border && cuts(index); });
    RepeatedLines lines;
    for (const std::uint32_t index : set_) {
      if (items_[index].role != Role::border && (cuts(index) || !has_border_to_cut)) {
        lines.add(index, items_[index], reach_);
      }
    }
    lines.fix();
    for (const std::uint32_t index : set_) {
      if (items_[index].role == Role::border) lines.add(index, items_[index], reach_);
    }
    RepeatedLines::Result result = lines.find(Yielding::to_fixed, context_);
    for (auto& [index, rest] : result.rests) items_[index] = std::move(rest);
  }

  Items& items_;
  const ItemSet& set_;
  const Context& context_;
  double reach_;
};

void resolve_owners(Items& items, const Context& context) {
  std::vector<std::uint32_t> stroked;
  for (const Item& item : items) {
    if (item.role != Role::hatch && item.role != Role::border) stroked.push_back(item.owner);
  }
  std::ranges::sort(stroked);
  std::map<std::uint32_t, ItemSet> owners;
  for (const Item& item : items) {
    if (item.role == Role::border && std::ranges::binary_search(stroked, item.owner)) {
      owners.try_emplace(item.owner);
    }
  }
  for (std::uint32_t i = 0; i < items.size(); ++i) {
    const auto found = owners.find(items[i].owner);
    if (found != owners.end() && items[i].role != Role::hatch) found->second.push_back(i);
  }
  if (owners.empty()) return;
  std::map<std::size_t, Items> moved;
  for (const auto& [owner, set] : owners) {
    if (Items own = OwnTracks(items, set, context).resolve(); !own.empty()) {
      moved[set.back()] = std::move(own);
    }
  }
  std::size_t index = 0;
  replace_each(items, [&](Item item, Items& out) {
    if (item.curves || !item.lines.empty()) out.push_back(std::move(item));
    if (const auto own = moved.find(index++); own != moved.end()) {
      std::ranges::move(own->second, std::back_inserter(out));
    }
  });
}

void note_invisible(const Items& items, const Context& context) {
  for (const Item& item : items) {
    if (!is_invisible(item, context)) continue;
    context.diagnostics.note(item.line,
                             "an invisible shape, such as an artboard's frame, is in the output, and a "
                             "cutter will cut it; --drop-unpainted leaves it out");
  }
}

/// A hairline stays one, since some cutters cut only those. What cannot be seen is black.
void paint_as_track(Item& item, double widest, const FlatScene& scene) {
  const Style& style = item.style;
  const std::optional<Paint>& paint = style.stroke ? style.stroke : style.fill;
  Color color =
      scene.palette.is_visible(paint) && scene.hierarchy.opacity_of(item.group) > 0 ? paint->color : Color{};
  color.alpha = 1;
  const double width = style.stroke && style.pen.width > 0 ? std::min(style.pen.width, widest) : widest;
  item.style = {.stroke = Paint{color},
                .pen = {.width = width, .cap = LineCap::round, .join = LineJoin::round}};
  item.holes.clear();
}

}  // namespace

void make_tracks(Items& items, const Context& context) {
  // Without --polygons, an area's border is its lines as they are drawn.
  if (context.plan.options.fills == FillMode::polygons) resolve_areas(items, context);
  std::vector<std::uint32_t> filled_owners;
  for (Item& item : items) {
    if (item.style.fill) filled_owners.push_back(item.owner);
    if (item.style.fill && !item.style.stroke) item.role = Role::border;
  }
  resolve_owners(items, context);
  const ConvertOptions& options = context.plan.options;
  if (options.overlaps != OverlapMode::keep || is_given(options, &Operation::paper, &ConvertOptions::paper)) {
    std::ranges::sort(filled_owners);
    yield_to_covers(items, filled_owners, context);
  }
  note_invisible(items, context);

  const Placement& placement = context.placement;
  const double pixels = placement.drawn_side > 0 ? std::min(kTrackWidthShare * placement.drawn_side, 1.0) : 1;
  for (Item& item : items) paint_as_track(item, pixels * placement.units_per_pixel, context.out);
  for (Group& group : context.out.hierarchy.groups) {
    group.opacity = 1;
    group.blend = BlendMode::normal;
  }
}

void drop_guides(Items& items) {
  std::erase_if(items, [](const Item& item) { return item.role == Role::guide; });
}

}  // namespace pathflat
