#include "pathflat/convert/combine/line_sets.h"

#include <algorithm>
#include <map>

namespace pathflat {
namespace {

/// Numbers that are equal for paints that look the same. As floats, most noise from transforms is gone.
using PaintKey = std::vector<float>;

template <class... Numbers>
void add_to_key(PaintKey& key, Numbers... numbers) {
  (key.push_back(static_cast<float>(numbers)), ...);
}

void describe_paint(const Paint& paint, const Palette& palette, PaintKey& key) {
  const auto add_color = [&](Color color) {
    add_to_key(key, color.red, color.green, color.blue, color.alpha);
  };
  add_color(paint.color);
  add_to_key(key, paint.pattern, paint.theme);
  if (paint.gradient == kNone) return;
  const Gradient& g = palette.gradients[paint.gradient];
  const Affine& m = g.transform;
  add_to_key(key, g.kind, g.spread, g.start.x, g.start.y, g.end.x, g.end.y, g.start_radius, g.end_radius);
  add_to_key(key, m.a, m.b, m.c, m.d, m.e, m.f);
  for (const GradientStop& stop : g.stops.of(palette.stops)) {
    add_to_key(key, stop.offset, stop.theme);
    add_color(stop.color);
  }
}

/// `describe` fills in an item's key, or leaves it empty for one that is in no set.
template <class Describe>
std::vector<ItemSet> sort_into_sets(const Items& items, const Hierarchy& hierarchy, Describe&& describe) {
  std::vector<ItemSet> sets;
  std::map<std::pair<std::string_view, PaintKey>, std::size_t> set_of;
  std::pair<std::string_view, PaintKey> key;
  for (std::uint32_t i = 0; i < items.size(); ++i) {
    key.second.clear();
    if (!items[i].lines.empty() && items[i].role != Role::guide) describe(items[i], key.second);
    if (key.second.empty()) continue;
    key.first = hierarchy.layer_of(items[i].group);
    add_to_key(key.second, hierarchy.opacity_of(items[i].group), hierarchy.blend_of(items[i].group),
               items[i].operation);
    const auto [found, is_new] = set_of.try_emplace(key, sets.size());
    if (is_new) sets.emplace_back();
    sets[found->second].push_back(i);
  }
  return sets;
}

}  // namespace

bool has_painted_area(const Item& item, const Palette& palette) {
  if (!item.has_area(palette)) return false;
  bool encloses = false;
  for (const Polyline line : item.lines) encloses = encloses || encloses_area(line.points);
  return encloses;
}

std::vector<ItemSet> line_sets(const Items& items, const FlatScene& scene) {
  return sort_into_sets(items, scene.hierarchy, [&](const Item& item, PaintKey& key) {
    const Style& style = item.style;
    if (!item.has_edges() && has_painted_area(item, scene.palette)) return;
    add_to_key(key, style.stroke.has_value());
    if (const auto& paint = style.stroke ? style.stroke : style.fill) {
      describe_paint(*paint, scene.palette, key);
    }
    if (!style.stroke || style.dashes == kNone) return;
    for (const double dash : scene.palette.dashes[style.dashes].lengths) add_to_key(key, dash);
  });
}

std::vector<ItemSet> tool_sets(const Items& items, const FlatScene& scene) {
  std::vector<ItemSet> sets = line_sets(items, scene);
  if (scene.operations.empty()) return sets;
  std::map<std::uint32_t, ItemSet> operations;
  for (const ItemSet& set : sets) {
    ItemSet& all = operations[items[set.front()].operation];
    all.insert(all.end(), set.begin(), set.end());
  }
  sets.clear();
  for (auto& [operation, set] : operations) std::ranges::sort(sets.emplace_back(std::move(set)));
  return sets;
}

std::vector<ItemSet> area_sets(const Items& items, const FlatScene& scene) {
  return sort_into_sets(items, scene.hierarchy, [&](const Item& item, PaintKey& key) {
    if (has_painted_area(item, scene.palette)) describe_paint(*item.style.fill, scene.palette, key);
  });
}

std::vector<ItemSet> fill_sets(const Items& items, const FlatScene& scene) {
  return sort_into_sets(items, scene.hierarchy, [&](const Item& item, PaintKey& key) {
    if (!has_painted_area(item, scene.palette)) return;
    add_to_key(key, item.style.fill_rule);
    describe_paint(*item.style.fill, scene.palette, key);
  });
}

}  // namespace pathflat
