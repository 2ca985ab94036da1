#include "pathflat/convert/combine/join.h"

#include <map>

#include "pathflat/convert/combine/line_sets.h"
#include "pathflat/convert/combine/redrawing.h"
#include "pathflat/convert/common/job_settings.h"
#include "pathflat/geometry/cleaning/cycles.h"
#include "pathflat/geometry/route/visit.h"

namespace pathflat {
namespace {

struct JoinedItem {
  Item item;
  bool has_same_area;  ///< Its lines only closed on themselves, as its fill had closed them.
};
using JoinedItems = std::map<std::uint32_t, JoinedItem>;

Strand strand_of(Polyline line) {
  return {line.points.front(), line.points.back(), polyline_length(line.points)};
}

/// Hatching would become a zigzag over the border, and a single-line font's letters would close.
bool keeps_its_ends(const Item& item) {
  return item.role == Role::hatch || item.role == Role::guide || is_single_line_text(item);
}

enum class Joining {
  all_ends,
  outlines,  ///< Only the lines that make a ring together.
};

/// The open lines of a set of items, and the chains that they make.
class SetJoiner {
 public:
  SetJoiner(const Items& items, const ItemSet& set, double reach, Joining joining, const Context& context)
      : items_(items), set_(set), context_(context) {
    for (const std::uint32_t item : set) append_lines_of(items[item], lines_);
    std::vector<Strand> strands;
    for (std::uint32_t i = 0; i < lines_.size(); ++i) {
      if (lines_[i].polyline.closure == Closure::closed || keeps_its_ends(*lines_[i].item)) continue;
      if (joining == Joining::outlines && ends_meet(lines_[i].polyline.points)) continue;
      strands.push_back(strand_of(lines_[i].polyline));
      open_lines_.push_back(i);
    }
    chain_of_.resize(lines_.size());
    if (joining == Joining::outlines) {
      close_outlines(reach);
    } else {
      take(link_strands(strands, reach));
    }
  }

  void add_changed_items(JoinedItems& out) const {
    Range own;
    for (const std::uint32_t index : set_) {
      own = {own.end, own.end + items_[index].lines.size()};
      const std::span chains = own.of(chain_of_);
      if (std::ranges::all_of(chains, [](const Chain* chain) { return chain == nullptr; })) continue;
      out.emplace(index, JoinedItem{redraw(own).replace_lines_of(items_[index]),
                                    std::ranges::all_of(chains, [](const Chain* chain) {
                                      return chain == nullptr || chain->links.size() == 1;
                                    })});
    }
  }

 private:
  /// A line that repeats one of a ring goes with it, or it would stay where the outline was.
  void close_outlines(double reach) {
    std::vector<Polyline> lines;
    lines.reserve(open_lines_.size());
    for (const std::uint32_t line : open_lines_) lines.push_back(lines_[line].polyline);
    Cycles cycles = find_cycles(lines, reach);
    take(std::move(cycles.rings));
    for (std::size_t i = 0; i < open_lines_.size(); ++i) {
      chain_of_[open_lines_[i]] = chain_of_[open_lines_[cycles.originals[i]]];
    }
    if (!cycles.branching || !context_.plan.offsets) return;
    context_.diagnostics.note(lines_[open_lines_[*cycles.branching]].item->line,
                              "loose lines enclose something but branch, so --offset finds no outline and "
                              "leaves them; give the dividers another colour");
  }

  void take(Chains chains) {
    chains_ = std::move(chains);
    for (const Chain& chain : chains_.chains) {
      const std::size_t joints = chain.links.size() - (chain.closure == Closure::open ? 1 : 0);
      context_.out.removed.joins += joints;
      if (joints == 0) continue;
      for (const ChainLink link : chain.links.of(chains_.links)) chain_of_[open_lines_[link.strand]] = &chain;
    }
  }

  [[nodiscard]] Redrawing redraw(Range lines) const {
    Redrawing redrawing(context_);
    for (std::uint32_t i = lines.begin; i < lines.end; ++i) {
      const Chain* chain = chain_of_[i];
      if (chain == nullptr) {
        redrawing.add(lines_[i]);
      } else if (open_lines_[chain->earliest] == i) {
        for (const ChainLink link : chain->links.of(chains_.links)) {
          const ItemLine& part = lines_[open_lines_[link.strand]];
          warn_of_width(*part.item, *lines_[i].item);
          redrawing.append(part, link.heading);
        }
        redrawing.finish(chain->closure);
      }
    }
    return redrawing;
  }

  void warn_of_width(const Item& part, const Item& owner) const {
    if (!differ_in_width(part, owner, context_)) return;
    context_.diagnostics.warn(part.line,
                              "a joined line got the stroke width of its earliest part; to keep lines apart, "
                              "give them different colours or layers");
  }

  const Items& items_;
  const ItemSet& set_;
  const Context& context_;
  std::vector<ItemLine> lines_;
  std::vector<std::uint32_t> open_lines_;  ///< The line of each strand.
  Chains chains_;
  std::vector<const Chain*> chain_of_;  ///< For each line; null if it stays as it is.
};

/// The edges of a fill may close, but to join them with others would change what is painted.
void close_fill_edges(Item& item, double reach, const Context& context) {
  std::vector<ItemLine> lines;
  append_lines_of(item, lines);
  const auto closes = [&](const ItemLine& line) {
    if (line.polyline.closure == Closure::closed) return false;
    const Strand strand = strand_of(line.polyline);
    const double gap = distance(strand.start, strand.end);
    return gap <= reach && comes_back(strand.length, gap);
  };
  const auto count = static_cast<std::size_t>(std::ranges::count_if(lines, closes));
  if (count == 0) return;
  context.out.removed.joins += count;
  Redrawing redrawing(context);
  for (const ItemLine& line : lines) {
    redrawing.append(line);
    redrawing.finish(closes(line) ? Closure::closed : line.polyline.closure);
  }
  item = std::move(redrawing).replace_lines_of(item);
}

void put_joined(Items& items, JoinedItems joined, const Palette& palette) {
  std::uint32_t index = 0;
  replace_each(items, [&](Item item, Items& out) {
    const auto found = joined.find(index++);
    if (found == joined.end()) {
      out.push_back(std::move(item));
    } else if (found->second.has_same_area) {
      if (!found->second.item.lines.empty()) out.push_back(std::move(found->second.item));
    } else {
      add_with_fill(std::move(item), std::move(found->second.item), palette, out);
    }
  });
}

}  // namespace

void join_lines(Items& items, const Context& context) {
  const double reach = context.placement.resolve(context.plan.options.join.value_or(Length{}));
  const Palette& palette = context.out.palette;
  JoinedItems joined;
  for (const ItemSet& set : tool_sets(items, context.out)) {
    SetJoiner(items, set, reach, Joining::all_ends, context).add_changed_items(joined);
  }
  for (Item& item : items) {
    if (!item.has_edges() && has_painted_area(item, palette)) close_fill_edges(item, reach, context);
  }
  put_joined(items, std::move(joined), palette);
}

void close_loose_outlines(Items& items, const Context& context) {
  for (Item& item : items) context.flatten(item);
  JoinedItems joined;
  for (ItemSet& set : tool_sets(items, context.out)) {
    const Item& first = items[set.front()];
    if (only_marks(first, context) && offset_for(first, context) == 0 && !fills_holes(first, context)) {
      continue;
    }
    std::erase_if(set,
                  [&](std::uint32_t index) { return has_painted_area(items[index], context.out.palette); });
    SetJoiner(items, set, context.accuracy.for_curves, Joining::outlines, context).add_changed_items(joined);
  }
  put_joined(items, std::move(joined), context.out.palette);
}

}  // namespace pathflat
