#pragma once

#include "pathflat/convert/common/context.h"

// Which lines may be joined with each other, or repeat each other.
namespace pathflat {

/// Whether the item's fill paints anything.
bool has_painted_area(const Item& item, const Palette& palette);

/// The indices of items, in drawing order.
using ItemSet = std::vector<std::uint32_t>;

/// The items that are lines, in sets of one layer, operation, paint and dash pattern. A fill with no stroke
/// is among them only if it encloses nothing.
std::vector<ItemSet> line_sets(const Items& items, const FlatScene& scene);
/// The same, but all the lines of an operation are one set, since one tool follows them.
std::vector<ItemSet> tool_sets(const Items& items, const FlatScene& scene);
/// The items that paint an area, in sets of one layer and fill.
std::vector<ItemSet> area_sets(const Items& items, const FlatScene& scene);
/// The same, parted by the fill rule too.
std::vector<ItemSet> fill_sets(const Items& items, const FlatScene& scene);

/// Whether drawing one with the other's pen would move its edges by more than the tolerance.
inline bool differ_in_width(const Item& a, const Item& b, const Context& context) {
  return !context.plan.makes_tracks && a.style.stroke && b.style.stroke &&
         std::abs(a.style.pen.width - b.style.pen.width) > 2 * context.accuracy.tolerance;
}

inline bool is_single_line_text(const Item& item) {
  return !item.text.empty() && !item.style.fill && item.role == Role::drawn;
}

}  // namespace pathflat
