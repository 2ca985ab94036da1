#pragma once

#include "pathflat/convert/combine/line_sets.h"

namespace pathflat {

/// Which items hide what lies below them, and which of those become one.
struct TrimPlan {
  std::vector<bool> is_opaque;  ///< For each item.
  /// Opaque items with no stroke. The first of each set gets the area of all.
  std::vector<ItemSet> welds{};
  double allowed_error = 0;
  /// Whether no later stage moves the edges, so that they can be rounded together.
  bool is_final = false;
  /// Gaps within one weld or one item are closed up to this width, even if open at their ends.
  double gap_width = 0;
};

/// Removes from each fill and line what later opaque items cover. What is not changed keeps its curves.
void trim_items(Items& items, const TrimPlan& plan, const Context& context);

/// Makes one item, like the first, of the areas of all. They must all be opaque in the plan.
void unite_items(Items& items, const TrimPlan& plan, const Context& context);

/// Makes `carrier` stand for `other` too, apart from its lines.
void absorb(Item& carrier, const Item& other);

}  // namespace pathflat
