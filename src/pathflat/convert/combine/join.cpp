#include "pathflat/convert/combine/join.h"

#include <map>

#include "pathflat/convert/combine/line_sets.h"
#include "pathflat/convert/combine/redrawing.h"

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

/// The open lines of a set of items, and the chains that they make.
class SetJoiner {
 public:
  SetJoiner(const Items& items, const ItemSet& set, double reach, const Context& context)
      : items_(items), set_(set), context_(context) {
    for (const std::uint32_t item : set) append_lines_of(items[item], lines_);
    std::vector<Strand> strands;
    for (std::uint32_t i = 0; i < lines_.size(); ++i) {
      if (lines_[i].polyline.closure == Closure::closed || keeps_its_ends(*lines_[i].item)) continue;
      strands.push_back(strand_of(lines_[i].polyline));
      open_lines_.push_back(i);
    }
    chains_ = link_strands(strands, reach);
    chain_of_.resize(lines_.size());
    for (const Chain& chain : chains_.chains) {
      const std::size_t joints = chain.links.size() - (chain.closure == Closure::open ? 1 : 0);
      context.out.removed.joins += joints;
      if (joints == 0) continue;
      for (const ChainLink link : chain.links.of(chains_.links)) chain_of_[open_lines_[link.strand]] = &chain;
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

}  // namespace

void join_lines(Items& items, const Context& context) {
  const double reach = context.placement.resolve(context.plan.options.join.value_or(Length{}));
  const Palette& palette = context.out.palette;
  JoinedItems joined;
  for (const ItemSet& set : line_sets(items, context.out)) {
    SetJoiner(items, set, reach, context).add_changed_items(joined);
  }
  Items result;
  for (std::uint32_t i = 0; i < items.size(); ++i) {
    Item& item = items[i];
    const auto found = joined.find(i);
    if (found == joined.end()) {
      if (!item.has_edges() && has_painted_area(item, palette)) close_fill_edges(item, reach, context);
      result.push_back(std::move(item));
    } else if (found->second.has_same_area) {
      result.push_back(std::move(found->second.item));
    } else {
      add_with_fill(std::move(item), std::move(found->second.item), palette, result);
    }
  }
  items = std::move(result);
}

}  // namespace pathflat
