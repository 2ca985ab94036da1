#include "pathflat/convert/combine/fill_holes.h"

#include <set>

#include "pathflat/convert/combine/job_nesting.h"
#include "pathflat/convert/common/area_items.h"
#include "pathflat/convert/common/job_settings.h"

namespace pathflat {
namespace {

/// A hole that crossing lines leave gets a ring of its own.
void make_areas_simple(Items& items, const Context& context) {
  replace_each(items, [&](Item item, Items& out) {
    if (!fills_holes(item, context) || !has_painted_area(item, context.out.palette)) {
      return out.push_back(std::move(item));
    }
    Item simple = simple_area(item, context);
    if (is_drawn_simply(item, simple, context)) return out.push_back(std::move(item));
    simple.style = item.style.fill_only();
    if (item.style.stroke) return add_apart(std::move(simple), item, out);
    out.push_back(std::move(simple));
  });
}

/// The sets within which rings count for each other.
std::vector<ItemSet> sets_to_fill(const Items& items, const Context& context) {
  std::map<std::uint32_t, ItemSet> operations;
  std::vector<bool> is_shared(items.size());
  for (std::uint32_t i = 0; i < items.size(); ++i) {
    const Item& item = items[i];
    if (!fills_holes(item, context) || is_backdrop(item, context)) continue;
    is_shared[i] = !has_painted_area(item, context.out.palette) ||
                   (context.plan.makes_tracks && !is_engraved(item, context));
    if (is_shared[i]) operations[item.operation].push_back(i);
  }
  std::vector<ItemSet> sets;
  sets.reserve(operations.size());
  for (auto& [operation, set] : operations) sets.push_back(std::move(set));
  for (ItemSet& set : area_sets(items, context.out)) {
    std::erase_if(set, [&](std::uint32_t i) { return is_shared[i] || !fills_holes(items[i], context); });
    // What lies on a backdrop is not in it, even in its colour.
    ItemSet rest;
    for (const std::uint32_t i : set) {
      (is_backdrop(items[i], context) ? sets.emplace_back() : rest).push_back(i);
    }
    sets.push_back(std::move(rest));
  }
  return sets;
}

void remove_inner_rings(Items& items, const ItemSet& set, const Context& context) {
  std::vector<ItemLine> rings;
  for (const std::uint32_t index : set) {
    std::vector<ItemLine> lines;
    append_lines_of(items[index], lines);
    const bool is_area = has_painted_area(items[index], context.out.palette);
    for (const ItemLine& line : lines) {
      if (is_area ? encloses_area(line.polyline.points) : is_outline(line)) rings.push_back(line);
    }
  }
  if (rings.size() < 2) return;
  const Outlines outlines(std::move(rings), context.accuracy.for_polygons, context);
  std::set<const Point*> inner;
  for (std::size_t i = 0; i < outlines.lines().size(); ++i) {
    if (outlines.nests()[i].depth > 0) inner.insert(outlines.lines()[i].polyline.points.data());
  }
  for (const std::uint32_t index : set) {
    std::vector<ItemLine> lines;
    append_lines_of(items[index], lines);
    const auto is_inner = [&](const ItemLine& line) { return inner.contains(line.polyline.points.data()); };
    if (std::ranges::none_of(lines, is_inner)) continue;
    Redrawing redrawing(context);
    for (const ItemLine& line : lines) {
      if (inner.erase(line.polyline.points.data()) == 0) {
        redrawing.add(line);
      } else if (line.item->role != Role::guide) {
        context.record_removed(line.polyline, &Removed::hidden_length);
      }
    }
    items[index] = std::move(redrawing).replace_lines_of(items[index]);
  }
}

}  // namespace

void fill_holes(Items& items, const Context& context) {
  make_areas_simple(items, context);
  for (const ItemSet& set : sets_to_fill(items, context)) remove_inner_rings(items, set, context);
  std::erase_if(items, [](const Item& item) { return item.lines.empty(); });
}

}  // namespace pathflat
