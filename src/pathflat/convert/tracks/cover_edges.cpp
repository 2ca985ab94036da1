#include "pathflat/convert/tracks/cover_edges.h"

#include <map>
#include <set>

#include "pathflat/convert/combine/line_sets.h"
#include "pathflat/convert/combine/repeated_lines.h"

namespace pathflat {
namespace {

struct CoveredTracks {
  ItemSet strokes;
  ItemSet plain_borders;    ///< Of shapes with no stroke. Between two of those, each keeps its ring.
  ItemSet stroked_borders;  ///< What a shape's own stroke has left of its border.
};

void yield_to(const ItemSet& fixed, const ItemSet& yielding, Yielding rule, Items& items,
              const Context& context) {
  if (yielding.empty() || (fixed.empty() && rule == Yielding::to_fixed)) return;
  // A border may have been moved by this much to close a crack.
  const double reach = context.accuracy.tolerance;
  RepeatedLines lines;
  for (const std::uint32_t index : fixed) lines.add(index, items[index], reach);
  lines.fix();
  for (auto index = yielding.rbegin(); index != yielding.rend(); ++index) {
    lines.add(*index, items[*index], reach);
  }
  RepeatedLines::Result result = lines.find(rule, context);
  for (auto& [index, rest] : result.rests) items[index] = std::move(rest);
}

}  // namespace

void yield_to_covers(Items& items, std::span<const std::uint32_t> filled_owners, const Context& context) {
  const ConvertOptions& options = context.plan.options;
  // A cover's fill is gone by now if it was paper, or in no operation.
  const bool may_lack_fill = !options.operations.empty() || options.paper;
  std::set<std::uint32_t> stroked_owners;
  std::map<std::uint32_t, CoveredTracks> operations;
  for (std::uint32_t i = 0; i < items.size(); ++i) {
    const Item& item = items[i];
    if (item.role == Role::hatch || !item.style.stroke) continue;
    if (!may_lack_fill && !std::ranges::binary_search(filled_owners, item.owner)) continue;
    stroked_owners.insert(item.owner);
    operations[item.operation].strokes.push_back(i);
  }
  for (std::uint32_t i = 0; i < items.size(); ++i) {
    const auto found = operations.find(items[i].operation);
    if (items[i].role != Role::border || found == operations.end()) continue;
    CoveredTracks& tracks = found->second;
    (stroked_owners.contains(items[i].owner) ? tracks.stroked_borders : tracks.plain_borders).push_back(i);
  }
  for (const auto& [operation, tracks] : operations) {
    yield_to(tracks.strokes, tracks.plain_borders, Yielding::to_fixed, items, context);
    yield_to(tracks.strokes, tracks.stroked_borders, Yielding::to_fixed, items, context);
    yield_to(tracks.plain_borders, tracks.stroked_borders, Yielding::to_earlier, items, context);
  }
  std::erase_if(items, [](const Item& item) { return item.lines.empty() && !item.curves; });
}

}  // namespace pathflat
