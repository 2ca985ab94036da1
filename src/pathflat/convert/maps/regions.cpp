#include "pathflat/convert/maps/regions.h"

#include <map>
#include <tuple>

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat {
namespace {

bool is_roots_entry(const Attributes& table, const Attributes::Entry& entry) {
  return std::ranges::any_of(table.entries_of(table.of_root), [&](const Attributes::Entry& own) {
    return own.name == entry.name && own.value == entry.value;
  });
}

/// Tells a region by a group, or else by a value.
struct RegionKey {
  std::uint32_t group = kNone;
  std::string_view name{};
};

class GroupRegions {
 public:
  explicit GroupRegions(const Hierarchy& hierarchy)
      : hierarchy_(hierarchy), holds_named_group_(hierarchy.groups.size()) {
    for (std::uint32_t i = 0; i < hierarchy.groups.size(); ++i) {
      const std::uint32_t outer = named_around(hierarchy.groups[i].parent);
      nearest_named_.push_back(name_of(i).empty() ? outer : i);
      if (outer != kNone && !name_of(i).empty()) holds_named_group_[outer] = true;
    }
  }

  /// A named shape among named groups is a region like them, as a country without islands is.
  RegionKey operator()(const Item& item) const {
    const std::uint32_t group = named_around(item.group);
    if (group == kNone || (holds_named_group_[group] && !item.id.empty())) return {};
    return {group, name_of(group)};
  }

 private:
  [[nodiscard]] std::uint32_t named_around(std::uint32_t group) const {
    return group == kNone ? kNone : nearest_named_[group];
  }
  [[nodiscard]] std::string_view name_of(std::uint32_t index) const {
    const Group& group = hierarchy_.groups[index];
    return hierarchy_.text(group.id.empty() ? group.layer : group.id);
  }

  const Hierarchy& hierarchy_;
  std::vector<std::uint32_t> nearest_named_;
  std::vector<bool> holds_named_group_;
};

/// What the root gives to all shapes alike tells no region.
RegionKey key_by_attribute(const Item& item, std::string_view name, const Attributes& table) {
  for (const Attributes::Entry& entry : table.entries_of(item.attributes)) {
    if (table.names()[entry.name] == name && !is_roots_entry(table, entry)) {
      return {kNone, table.text(entry.value)};
    }
  }
  return {};
}

}  // namespace

MapRegions find_regions(const Items& items, const Context& context) {
  MapRegions regions{std::vector<std::uint32_t>(items.size(), kNone), {}};
  if (!context.plan.options.merge_by) return regions;
  const std::string& by = *context.plan.options.merge_by;
  const Hierarchy& hierarchy = context.out.hierarchy;
  const bool is_by_group = by == "group";
  if (!is_by_group && !any_asks_for(hierarchy.attributes.wanted(), by)) {
    refuse_options(fmt::format("to merge by {}, the drawing must be read with that attribute", quote(by)));
  }
  const GroupRegions key_by_group(hierarchy);
  std::map<std::tuple<std::uint32_t, std::string_view, std::uint32_t>, std::uint32_t> numbers;
  for (std::size_t i = 0; i < items.size(); ++i) {
    const RegionKey key =
        is_by_group ? key_by_group(items[i]) : key_by_attribute(items[i], by, hierarchy.attributes);
    if (key.name.empty()) continue;
    const auto [found, is_new] =
        numbers.try_emplace({key.group, key.name, items[i].operation}, next_index(regions.names));
    if (is_new) regions.names.emplace_back(key.name);
    regions.of_item[i] = found->second;
  }
  return regions;
}

std::vector<Attributes::Entry> region_entries(const Attributes& table, std::uint32_t set) {
  std::vector<Attributes::Entry> entries = table.entries_of(set);
  std::erase_if(entries, [&](const Attributes::Entry& entry) {
    return table.names()[entry.name] == "title" && is_roots_entry(table, entry);
  });
  return entries;
}

}  // namespace pathflat
