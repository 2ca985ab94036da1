#include "pathflat/convert/maps/advice.h"

#include <set>

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/convert/maps/dissolve.h"
#include "pathflat/convert/maps/regions.h"

namespace pathflat {
namespace {

constexpr std::size_t kListedHiddenNames = 50;

/// Its region's, or its id, or the value of its first attribute. Empty for an item that is no area.
std::vector<std::string> names_of_areas(const Items& items, const Context& context) {
  const Hierarchy& hierarchy = context.out.hierarchy;
  const MapRegions regions = find_regions(items, context);
  std::vector<std::string> names(items.size());
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (regions.of_item[i] != kNone) {
      names[i] = regions.names[regions.of_item[i]];
    } else if (!items[i].id.empty()) {
      names[i] = hierarchy.text(items[i].id);
    } else if (const auto entries = region_entries(hierarchy.attributes, items[i].attributes);
               !entries.empty()) {
      names[i] = hierarchy.attributes.text(entries.front().value);
    }
    if (!names[i].empty() && (items[i].role != Role::drawn || !is_map_area(items[i], context))) {
      names[i].clear();
    }
  }
  return names;
}

}  // namespace

NamedAreas::NamedAreas(const Items& items, const Context& context) {
  // A weld keeps one name of many, and a machine keeps none.
  const ConvertOptions& options = context.plan.options;
  if (context.plan.makes_tracks || (options.overlaps != OverlapMode::trim && !options.merge_by)) return;
  std::vector<std::string> names = names_of_areas(items, context);
  const MapRegions regions = find_regions(items, context);
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (names[i].empty() || (options.overlaps != OverlapMode::trim && regions.of_item[i] == kNone)) continue;
    names_.emplace_back(std::move(names[i]), items[i].line);
  }
}

void NamedAreas::note_hidden_ones(const Items& seen, const Context& context) const {
  if (names_.empty()) return;
  const std::vector<std::string> left = names_of_areas(seen, context);
  std::set<std::string_view> known(left.begin(), left.end());
  std::vector<std::string_view> hidden;
  int first_line = 0;
  for (const auto& [name, line] : names_) {
    if (!known.insert(name).second) continue;
    if (hidden.empty()) first_line = line;
    hidden.push_back(name);
  }
  if (hidden.empty()) return;
  context.diagnostics.note(first_line, fmt::format("wholly hidden by later shapes, and so left out: {}",
                                                   quote_list(hidden, kListedHiddenNames)));
}

void note_unmended_neighbours(const Items& items, const Context& context) {
  const ConvertOptions& options = context.plan.options;
  if (context.plan.makes_tracks || (options.fills != FillMode::polygons && !context.plan.compacts)) return;
  const Item* first = nullptr;
  for (const Item& item : items) {
    if (!item.style.fill || !is_map_area(item, context)) continue;
    // The members of a translucent group do hide each other.
    const bool is_alone_in_group =
        context.out.hierarchy.opacity_of(item.group) < 1 && (first == nullptr || first->group != item.group);
    if (item.style.fill->color.alpha >= 1 && !is_alone_in_group) continue;
    if (first != nullptr) {
      return context.diagnostics.note(
          first->line,
          "translucent fills hide nothing, so their overlaps and gaps were not mended; for a map, "
          "add --style '* { fill-opacity: 1; opacity: 1 }'");
    }
    first = &item;
  }
}

}  // namespace pathflat
