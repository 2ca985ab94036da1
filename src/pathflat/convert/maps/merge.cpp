#include "pathflat/convert/maps/merge.h"

#include <map>
#include <set>

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/convert/combine/trim.h"
#include "pathflat/convert/common/area_items.h"
#include "pathflat/convert/maps/dissolve.h"
#include "pathflat/convert/maps/regions.h"

namespace pathflat {
namespace {

/// The innermost node of a tree that holds both. Parents come before their children.
template <class ParentOf>
std::uint32_t common_ancestor(std::uint32_t a, std::uint32_t b, ParentOf&& parent_of) {
  while (a != b && a != kNone && b != kNone) {
    std::uint32_t& later = a > b ? a : b;
    later = parent_of(later);
  }
  return a == b ? a : kNone;
}

std::uint32_t add_set_of(Attributes& table, std::span<const Attributes::Entry> entries) {
  const std::uint32_t begin = table.entry_count();
  for (const Attributes::Entry& entry : entries) {
    table.add_entry(std::string(table.names()[entry.name]), std::string(table.text(entry.value)), 0);
  }
  return table.add_set(kNone, {begin, table.entry_count()});
}

void take_off_drawings_title(Items& items, Attributes& table) {
  if (table.of_root == kNone) return;
  std::map<std::uint32_t, std::uint32_t> replacements;
  for (Item& item : items) {
    const auto [found, is_new] = replacements.try_emplace(item.attributes, item.attributes);
    if (is_new) {
      const std::vector<Attributes::Entry> entries = region_entries(table, item.attributes);
      if (entries.size() < table.entries_of(item.attributes).size()) {
        found->second = add_set_of(table, entries);
      }
    }
    item.attributes = found->second;
  }
}

class RegionMerger {
 public:
  RegionMerger(Items& items, const Context& context)
      : items_(items), context_(context), hierarchy_(context.out.hierarchy), dissolver_(items, context) {}

  void merge(const ItemSet& members, std::string_view name) {
    ItemSet areas;
    ItemSet lines;
    for (const std::uint32_t member : members) {
      (is_map_area(items_[member], context_) ? areas : lines).push_back(member);
    }
    const std::uint32_t attributes = attributes_of(members);
    const std::uint32_t group = group_of(members);
    const Name id = hierarchy_.add_name(name);
    const std::uint32_t owner = items_[members.front()].owner;
    if (!areas.empty()) merge_areas(areas, lines);
    merge_lines(lines);
    for (const std::uint32_t member : members) {
      Item& item = items_[member];
      item.id = id;
      item.attributes = attributes;
      item.owner = owner;
      if (hierarchy_.opacity_of(group) == hierarchy_.opacity_of(item.group) &&
          hierarchy_.blend_of(group) == hierarchy_.blend_of(item.group)) {
        item.group = group;
      }
    }
  }

 private:
  /// Those that all members have, and then those of the element around them all.
  std::uint32_t attributes_of(const ItemSet& members) {
    Attributes& table = hierarchy_.attributes;
    std::uint32_t common = items_[members.front()].attributes;
    std::uint32_t around = common;
    for (const std::uint32_t member : members) {
      const std::uint32_t own = items_[member].attributes;
      common = table.add_common(common, own);
      around = common_ancestor(around, own, [&](std::uint32_t set) { return table.parent_of(set); });
    }
    std::vector<Attributes::Entry> entries = region_entries(table, common);
    std::ranges::copy(region_entries(table, around), std::back_inserter(entries));
    return add_set_of(table, entries);  // of two with one name, the first counts
  }

  [[nodiscard]] std::uint32_t group_of(const ItemSet& members) const {
    std::uint32_t group = items_[members.front()].group;
    for (const std::uint32_t member : members) {
      group = common_ancestor(group, items_[member].group,
                              [&](std::uint32_t inner) { return hierarchy_.groups[inner].parent; });
    }
    return group;
  }

  [[nodiscard]] const Item& largest_of(const ItemSet& areas) const {
    const auto size_of = [&](std::uint32_t member) {
      double sum = 0;
      for (const Polyline line : items_[member].lines) sum += signed_area(line.points);
      return std::abs(sum);
    };
    return items_[std::ranges::max(areas, {}, size_of)];
  }

  /// The region has the paint of its largest area. The strokes of its areas, which may have come apart from
  /// them, become that of its border.
  void merge_areas(const ItemSet& areas, const ItemSet& lines) {
    const Item& largest = largest_of(areas);
    Style style = largest.style;
    std::set<std::uint32_t> owners;
    for (const std::uint32_t member : areas) owners.insert(items_[member].owner);
    for (const std::uint32_t member : lines) {
      Item& line = items_[member];
      if (!line.style.stroke || !owners.contains(line.owner)) continue;
      if (line.owner == largest.owner && !style.stroke && line.role != Role::guide) {
        style.stroke = line.style.stroke;
        style.pen = line.style.pen;
        style.dashes = line.style.dashes;
      }
      line.set_lines({});
    }
    Item& carrier = items_[areas.front()];
    if (areas.size() == 1 && is_own_border(carrier, context_)) {
      carrier.style = style;
      return;
    }
    std::vector<Sheet> sheets;
    bool are_regions = true;
    const std::uint32_t group = largest.group;
    for (const std::uint32_t member : areas) {
      Item& item = items_[member];
      if (item.style.fill != style.fill) {
        context_.diagnostics.note(0, "--merge-by gave a region of several fills that of its largest shape");
      }
      are_regions = are_regions && item.is_region;
      sheets.push_back({item.rings(), item.style.fill_rule});
      absorb(carrier, item);
      item.set_lines({});
    }
    // After --overlaps, a gap that is still closed is real, or holds another region.
    const bool is_mended = context_.plan.options.overlaps != OverlapMode::keep;
    carrier.set_lines(dissolver_.unite(sheets, is_mended ? 0 : context_.accuracy.for_curves));
    carrier.is_region = are_regions;
    carrier.style = style;
    carrier.group = group;
  }

  void merge_lines(const ItemSet& lines) {
    constexpr std::size_t kMostStyles = 64;  // which keeps the time linear
    std::vector<Item*> carriers;
    for (const std::uint32_t member : lines) {
      Item& line = items_[member];
      if (line.lines.empty()) continue;
      const auto like = std::ranges::find_if(carriers, [&](const Item* other) {
        return other->style == line.style && other->role == line.role &&
               hierarchy_.opacity_of(other->group) == hierarchy_.opacity_of(line.group);
      });
      if (like == carriers.end()) {
        if (carriers.size() < kMostStyles) carriers.push_back(&line);
        continue;
      }
      Polylines both = std::move((*like)->lines);
      for (const Polyline part : line.lines) both.add(part);
      (*like)->set_lines(std::move(both));
      absorb(**like, line);
      line.set_lines({});
    }
  }

  Items& items_;
  const Context& context_;
  Hierarchy& hierarchy_;
  Dissolver dissolver_;
};

}  // namespace

void merge_regions(Items& items, const Context& context) {
  for (Item& item : items) context.flatten(item);
  const MapRegions regions = find_regions(items, context);
  if (regions.names.empty() && !items.empty()) {
    const std::string by = context.plan.options.merge_by.value_or("");
    context.diagnostics.note(
        0, by == "group"
               ? "--merge-by merged nothing, since no shape is in a group with an id"
               : fmt::format("--merge-by merged nothing, since no shape has the attribute {}", quote(by)));
  }
  std::vector<ItemSet> members(regions.names.size());
  for (std::uint32_t i = 0; i < items.size(); ++i) {
    if (regions.of_item[i] != kNone) members[regions.of_item[i]].push_back(i);
  }
  RegionMerger merger(items, context);
  for (std::size_t i = 0; i < members.size(); ++i) {
    blame_line(items[members[i].front()].line, [&] { merger.merge(members[i], regions.names[i]); });
  }
  std::erase_if(items, [](const Item& item) { return item.lines.empty(); });
  take_off_drawings_title(items, context.out.hierarchy.attributes);
}

}  // namespace pathflat
