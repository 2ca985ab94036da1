#include "pathflat/convert/combine/overlaps.h"

#include <array>
#include <map>

#include "pathflat/convert/combine/trim.h"
#include "pathflat/convert/common/area_items.h"
#include "pathflat/convert/maps/advice.h"
#include "pathflat/convert/maps/regions.h"
#include "pathflat/geometry/areas/stack.h"

namespace pathflat {
namespace {

bool is_solid(const Paint& paint, const Palette& palette) {
  if (paint.color.alpha < 1) return false;
  if (paint.gradient == kNone) return true;
  const Gradient& gradient = palette.gradients[paint.gradient];
  // Unless one of its circles holds the other, a radial gradient paints only a cone.
  if (gradient.kind == Gradient::Kind::radial &&
      distance(gradient.start, gradient.end) > std::abs(gradient.end_radius - gradient.start_radius)) {
    return false;
  }
  return std::ranges::all_of(gradient.stops.of(palette.stops),
                             [](const GradientStop& stop) { return stop.color.alpha >= 1; });
}

/// The outermost translucent or blended group that holds the item and lies inside `scope`, or kNone.
std::uint32_t translucent_group(const Item& item, std::uint32_t scope, const Hierarchy& hierarchy) {
  std::uint32_t found = kNone;
  for (std::uint32_t group = item.group; group != scope; group = hierarchy.groups[group].parent) {
    if (hierarchy.groups[group].opacity < 1 || hierarchy.groups[group].blend != BlendMode::normal) {
      found = group;
    }
  }
  return found;
}

bool hides_within(std::uint32_t scope, const Item& item, const Context& context) {
  if (!item.style.fill) return is_bare_area(item, context);
  return is_solid(*item.style.fill, context.out.palette) &&
         translucent_group(item, scope, context.out.hierarchy) == kNone &&
         has_painted_area(item, context.out.palette);
}

TrimPlan plan_within(std::uint32_t scope, const Items& items, double allowed_error, const Context& context) {
  TrimPlan plan{.is_opaque = {}, .allowed_error = allowed_error};
  for (const Item& item : items) plan.is_opaque.push_back(hides_within(scope, item, context));
  plan.is_final = scope == kNone && !context.plan.writes_curves && !context.accuracy.max_segment &&
                  !context.plan.flattens_finely;
  return plan;
}

/// A translucent group is drawn by itself first, so its members hide each other, though nothing outside.
void trim_translucent_groups(Items& items, std::uint32_t scope, double allowed_error,
                             const Context& context) {
  const auto group_of = [&](const Item& item) {
    return translucent_group(item, scope, context.out.hierarchy);
  };
  Items out;
  for (auto first = items.begin(); first != items.end();) {
    const std::uint32_t group = group_of(*first);
    const auto last =
        std::find_if(first, items.end(), [&](const Item& item) { return group_of(item) != group; });
    Items members(std::make_move_iterator(first), std::make_move_iterator(last));
    if (group != kNone && members.size() > 1) {
      trim_translucent_groups(members, group, allowed_error / 2, context);
      trim_items(members, plan_within(group, members, allowed_error / 2, context), context);
    }
    std::ranges::move(members, std::back_inserter(out));
    first = last;
  }
  items = std::move(out);
}

void part_by_region(std::vector<ItemSet>& sets, const MapRegions& regions) {
  std::vector<ItemSet> parted;
  for (const ItemSet& set : sets) {
    std::map<std::uint32_t, ItemSet> by_region;
    for (const std::uint32_t member : set) by_region[regions.of_item[member]].push_back(member);
    for (auto& [region, members] : by_region) parted.push_back(std::move(members));
  }
  sets = std::move(parted);
}

/// The sets of areas that have the same paint, layer, operation and region, unless there is nothing in them
/// to unite.
std::vector<ItemSet> weld_sets(const Items& items, const Context& context) {
  std::vector<ItemSet> sets = area_sets(items, context.out);
  std::map<std::uint32_t, ItemSet> bare_by_operation;
  for (std::uint32_t i = 0; i < items.size(); ++i) {
    if (is_bare_area(items[i], context)) bare_by_operation[items[i].operation].push_back(i);
  }
  for (auto& [operation, bare] : bare_by_operation) sets.push_back(std::move(bare));
  if (context.plan.options.merge_by) part_by_region(sets, find_regions(items, context));
  std::erase_if(sets, [&](const ItemSet& set) {
    return set.size() == 1 && is_own_border(items[set.front()], context);
  });
  return sets;
}

void note_if_only_outlines(const Items& items, const Context& context) {
  const auto is_outline = [&](const Item& item) {
    return item.style.stroke && !has_painted_area(item, context.out.palette) && !item.rings().empty();
  };
  const auto outline = std::ranges::find_if(items, is_outline);
  const ConvertOptions& options = context.plan.options;
  // The cutting order has its own note, for outlines that really cross.
  if (outline == items.end() || options.overlaps == OverlapMode::unite || options.order == TrackOrder::cut) {
    return;
  }
  context.diagnostics.note(
      outline->line,
      "--overlaps weld found no fills to weld, only unfilled outlines; --overlaps unite unites those too");
}

/// The members of a weld become one owner, whose strokes are items of their own.
void set_strokes_apart_from_welds(Items& items, const Context& context) {
  const std::vector<ItemSet> sets = weld_sets(items, context);
  if (sets.empty()) note_if_only_outlines(items, context);
  std::vector<bool> is_welded(items.size());
  std::map<std::uint32_t, std::uint32_t> new_owners;
  for (const ItemSet& set : sets) {
    const std::uint32_t first = items[set.front()].owner;
    const std::uint32_t owner = new_owners.try_emplace(first, first).first->second;
    for (const std::uint32_t member : set) {
      is_welded[member] = true;
      new_owners.try_emplace(items[member].owner, owner);
    }
  }
  for (Item& item : items) {
    if (const auto found = new_owners.find(item.owner); found != new_owners.end()) item.owner = found->second;
  }
  Items out;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (is_welded[i] && items[i].style.stroke) {
      add_apart(with_style(items[i], items[i].style.fill_only()), items[i], out);
    } else {
      out.push_back(std::move(items[i]));
    }
  }
  items = std::move(out);
}

/// The last of each set gets the area of all, since it lies above all the opaque areas that show through
/// them.
void weld_translucent(Items& items, double allowed_error, const Context& context) {
  const Accuracy& accuracy = context.accuracy;
  for (const ItemSet& set : weld_sets(items, context)) {
    Item& carrier = items[set.back()];
    if (hides_within(kNone, carrier, context)) continue;  // the outline of a stroke that was trimmed
    std::vector<Sheet> sheets;
    for (const std::uint32_t member : set) {
      sheets.push_back({items[member].rings(), items[member].style.fill_rule});
      items[member].set_lines({});
      absorb(carrier, items[member]);
    }
    Stack stack(sheets, accuracy.rounding, allowed_error, accuracy.for_curves, Stack::Sheets::united);
    stack.bridge_gaps(std::array{0U}, kWeldedGapShare * accuracy.for_curves);
    carrier.set_lines(std::move(stack.seen_areas(std::array{0U}, Stack::Output::unrounded).front().rings));
  }
}

/// The merged region gets its stroke back, so its parts need not keep their own lines for that.
void set_strokes_apart_from_regions(Items& items, const Context& context) {
  const MapRegions regions = find_regions(items, context);
  std::size_t next = 0;
  replace_each(items, [&](Item item, Items& out) {
    if (regions.of_item[next++] == kNone || !item.style.stroke ||
        !has_painted_area(item, context.out.palette)) {
      return out.push_back(std::move(item));
    }
    add_apart(with_style(item, item.style.fill_only()), item, out);
  });
}

void make_silhouette(Items& items, const Context& context) {
  std::erase_if(items, [&](const Item& item) {
    return !is_bare_area(item, context) &&
           !(context.out.palette.is_visible(item.style.fill) &&
             context.out.hierarchy.opacity_of(item.group) > 0 && has_painted_area(item, context.out.palette));
  });
  if (items.empty()) return;
  TrimPlan plan = plan_within(kNone, items, context.accuracy.for_overlaps / 2, context);
  plan.is_opaque.assign(items.size(), true);
  plan.gap_width = kWeldedGapShare * context.accuracy.for_curves;

  // It keeps the paint, group, id and attributes that all of its parts have.
  Item& whole = items.front();
  for (Item& item : items) {
    if (item.style.fill != whole.style.fill) whole.style.fill = Paint{};
    if (item.group != whole.group) whole.group = kNone;
    if (item.id != whole.id) whole.id = {};
    whole.attributes = context.out.hierarchy.attributes.add_common(whole.attributes, item.attributes);
    item.style.stroke.reset();
  }
  unite_items(items, plan, context);
}

}  // namespace

void resolve_overlaps(Items& items, const Context& context) {
  const OverlapMode mode = context.plan.options.overlaps;
  if (mode == OverlapMode::keep) return;
  set_bare_lines_apart(items, context);
  if (mode == OverlapMode::silhouette) return make_silhouette(items, context);

  // The groups, the trim and the weld take a share each, and the end of a cut line can move by two.
  const double share = context.accuracy.for_overlaps / 8;
  const bool welds = mode != OverlapMode::trim;
  if (context.plan.options.merge_by) set_strokes_apart_from_regions(items, context);
  const NamedAreas named(items, context);
  if (!welds) note_unmended_neighbours(items, context);
  trim_translucent_groups(items, kNone, share, context);
  if (welds) set_strokes_apart_from_welds(items, context);
  TrimPlan plan = plan_within(kNone, items, share, context);
  if (welds) {
    plan.welds = weld_sets(items, context);
    plan.gap_width = kWeldedGapShare * context.accuracy.for_curves;
    std::erase_if(plan.welds, [&](const ItemSet& set) { return !plan.is_opaque[set.front()]; });
  }
  trim_items(items, plan, context);
  if (welds) weld_translucent(items, share, context);
  named.note_hidden_ones(items, context);
}

}  // namespace pathflat
