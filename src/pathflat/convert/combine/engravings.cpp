#include "pathflat/convert/combine/engravings.h"

#include <algorithm>
#include <iterator>

#include "pathflat/convert/combine/job_nesting.h"
#include "pathflat/convert/combine/overlaps.h"
#include "pathflat/convert/common/job_settings.h"

namespace pathflat {

void resolve_overlaps_sparing_parts(Items& items, const Context& context) {
  // Without the word, hatching may be a pen's, for which the shapes under it must have their holes.
  const bool is_for_cutter = context.plan.options.order == TrackOrder::cut;
  std::vector<bool> marks(context.plan.options.operations.size());
  for (const Item& item : items) {
    if (item.operation == kNone || !item.style.fill) continue;
    if (only_marks(item, context) || (is_for_cutter && is_engraved(item, context))) {
      marks[item.operation] = true;
    }
  }
  const auto is_mark = [&](const Item& item) { return item.operation != kNone && marks[item.operation]; };
  const auto is_part = [&](const Item& item) {
    return item.style.fill && item.operation != kNone && !is_mark(item);
  };
  if (std::ranges::none_of(items, is_mark) || std::ranges::none_of(items, is_part)) {
    return resolve_overlaps(items, context);
  }

  Items parts;
  std::ranges::remove_copy_if(items, std::back_inserter(parts), is_mark);
  const Removed removed = context.out.removed;
  resolve_overlaps(items, context);
  context.out.removed = removed;  // or most would count twice
  resolve_overlaps(parts, context);
  replace_each(items, [&](Item item, Items& out) {
    if (is_part(item) && !item.style.stroke) return;
    if (is_part(item)) item.style = item.style.stroke_only();
    out.push_back(std::move(item));
  });
  for (Item& item : parts) {
    if (!is_part(item)) continue;
    item.style = item.style.fill_only();
    items.push_back(std::move(item));
  }
}

}  // namespace pathflat
