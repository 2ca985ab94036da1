#include "pathflat/convert/combine/trim.h"

#include <array>
#include <numeric>

#include "pathflat/convert/combine/redrawing.h"
#include "pathflat/convert/combine/trim_stroke.h"
#include "pathflat/convert/common/area_items.h"
#include "pathflat/geometry/areas/polygons.h"
#include "pathflat/geometry/lines/compact.h"

namespace pathflat {
namespace {

Stack stack_of(const Items& items, const TrimPlan& plan, const Context& context,
               Stack::Sheets kind = Stack::Sheets::apart) {
  std::vector<Sheet> sheets;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (plan.is_opaque[i]) sheets.push_back({items[i].rings(), items[i].style.fill_rule});
  }
  // Thinning may close a gap from both sides, so one that narrow is not worth its points.
  const double sides = context.plan.compacts ? 2 * (1 - kDenseShare) : 1;
  return {sheets, context.accuracy.rounding, plan.allowed_error, sides * context.accuracy.for_curves, kind};
}

bool is_thinned_later(const Context& context) { return context.plan.compacts; }

Stack::Output output_for(const TrimPlan& plan, const Context& context) {
  return plan.is_final && !is_thinned_later(context) ? Stack::Output::rounded : Stack::Output::unrounded;
}

/// Leaves the lines that enclose something, and closes them.
void close_rings(Item& item) {
  const auto is_ring = [](Polyline line) {
    return line.closure == Closure::closed && encloses_area(line.points);
  };
  if (std::all_of(item.lines.begin(), item.lines.end(), is_ring)) return;
  std::vector<ItemLine> lines;
  append_lines_of(item, lines);
  Redrawing redrawing;
  for (const ItemLine& line : lines) {
    if (!encloses_area(line.polyline.points)) continue;
    redrawing.append(line);
    redrawing.finish(Closure::closed);
  }
  item = std::move(redrawing).replace_lines_of(item);
}

class Trimmer {
 public:
  Trimmer(Items& items, const TrimPlan& plan, const Context& context)
      : items_(items), plan_(plan), context_(context), stack_(stack_of(items, plan, context)) {
    std::uint32_t level = 0;
    for (const bool is_opaque : plan.is_opaque) levels_.push_back(is_opaque ? ++level : level);
    std::vector<std::uint32_t> owners(level);
    std::iota(owners.begin(), owners.end(), 0);
    is_welded_.resize(items.size());
    for (const ItemSet& set : plan.welds) {
      for (const std::uint32_t member : set) {
        owners[levels_[member] - 1] = levels_[set.front()] - 1;
        is_welded_[member] = true;
        if (member != set.front()) absorb(items[set.front()], items[member]);
      }
    }
    if (plan.gap_width > 0) stack_.bridge_gaps(owners, plan.gap_width);
    areas_ = stack_.seen_areas(owners, output_for(plan, context));
    record(stack_.seams(owners));
  }

  Items run() {
    for (std::size_t i = 0; i < items_.size(); ++i) trim(i);
    return std::move(out_);
  }

 private:
  void record(const Polylines& removed) const {
    for (const Polyline line : removed) context_.record_removed(line, &Removed::hidden_length);
  }

  void trim(std::size_t index) {
    Item& item = items_[index];
    const std::uint32_t level = levels_[index];
    const bool is_opaque = plan_.is_opaque[index];
    const bool is_area = is_opaque || has_painted_area(item, context_.out.palette);
    std::optional<Polylines> area;
    item.is_region = false;  // it may have been one within its group
    if (is_opaque && (is_welded_[index] || stack_.is_covered(level - 1))) {
      area = std::move(areas_[level - 1].rings);
    } else if (is_opaque && is_thinned_later(context_)) {
      make_region(item, level - 1);
    } else if (is_opaque) {
      share_vertices(item, level - 1);
    } else if (is_area && level < areas_.size()) {
      area = stack_.trim(item.rings(), item.style.fill_rule, level);
    }
    const bool has_lines = item.style.stroke || !is_area;
    PartedLines lines;
    if ((has_lines || area) && level < areas_.size()) lines = stack_.hide(item.lines, level);
    if (item.role != Role::guide) record(lines.hidden);
    if (!area && lines.hidden.empty()) return out_.push_back(std::move(item));

    const Style style = item.style;
    const auto add_fill = [&] {
      if (area) {
        out_.push_back(item.part(style.fill_only(), std::move(*area)));
        out_.back().is_region = is_opaque && is_thinned_later(context_);
      }
      if (is_area && !area) out_.push_back(with_style(item, style.fill_only()));
    };
    if (style.order == PaintOrder::fill_first) add_fill();
    if (has_lines) add_lines(item, std::move(lines), level);
    if (style.order == PaintOrder::stroke_first) add_fill();
  }

  /// A whole item takes its rings from the map too, unless its stroke would change.
  void make_region(Item& item, std::size_t sheet) {
    const Rounding& rounding = context_.accuracy.rounding;
    Polylines& rings = areas_[sheet].rings;
    if (rings.empty()) return;
    Polylines rounded = rings;
    for (Point& p : rounded.points) p = rounding(p);
    if (item.style.stroke && (item.style.dashes != kNone || !can_stroke(rounded, item, rounding))) return;
    item.set_lines(std::move(rings));
    item.is_region = true;
  }

  /// A whole item still needs a vertex wherever a neighbour's edge ends on its own. Curves need none, and
  /// stay if they are the same border.
  void share_vertices(Item& item, std::size_t sheet) {
    Polylines& rings = areas_[sheet].rings;
    if (!stack_.has_neighbour(sheet) || rings.empty()) return;
    if (item.style.stroke && !can_stroke(rings, item, context_.accuracy.rounding)) return;
    if (!context_.plan.writes_curves || !is_own_border(item, context_)) {
      return item.set_lines(std::move(rings));
    }
    if (!item.style.stroke) close_rings(item);
  }

  void add_lines(const Item& item, PartedLines lines, std::uint32_t level) {
    const Style style = item.style.stroke ? item.style.stroke_only() : item.style;
    if (lines.hidden.empty()) return out_.push_back(with_style(item, style));
    if (style.stroke && item.role != Role::guide && needs_outline(item, lines.hidden, level)) {
      return out_.push_back(trimmed_outline(item, stack_, level, context_));
    }
    if (!style.stroke || style.dashes == kNone) {
      return out_.push_back(item.part(style, std::move(lines.seen)));
    }
    for (const Polyline line : item.lines) add_dashed_pieces(item, line, level);
  }

  /// Only --strokes auto promises a stroke's look. Otherwise a plain loss gets one note.
  bool needs_outline(const Item& item, const Polylines& hidden, std::uint32_t level) {
    constexpr double kWidePen = 20;  // tolerances
    const double width = item.style.pen.width;
    const double tolerance = context_.accuracy.tolerance;
    const auto loses = [&](double area_per_piece) {
      return paint_in_view(hidden, item.style.pen, stack_, level, context_.accuracy) >
             area_per_piece * hidden.size();
    };
    if (context_.plan.options.strokes == StrokeMode::automatic) {
      return width > 2 * tolerance && loses(tolerance * tolerance);
    }
    if (!has_noted_ && !context_.plan.makes_tracks && width > kWidePen * tolerance && loses(width * width)) {
      has_noted_ = true;
      context_.diagnostics.note(item.line,
                                "a wide stroke was trimmed by its centre line, though its edge showed; "
                                "--strokes auto keeps its look");
    }
    return false;
  }

  /// Each piece becomes an item whose dashes start where they were.
  void add_dashed_pieces(const Item& item, Polyline line, std::uint32_t level) {
    Polylines opened;
    opened.add({line.points, Closure::open});
    const PartedLines lines = stack_.hide(opened, level);
    for (std::uint32_t i = 0; i < lines.seen.size(); ++i) {
      Style style = item.style.stroke_only();
      const DashPattern pattern = context_.out.palette.dashes[style.dashes];
      style.dashes =
          context_.out.palette.add(make_dash_pattern(pattern.lengths, pattern.offset + lines.starts[i]));
      Polylines piece;
      piece.add(lines.hidden.empty() ? line : lines.seen[i]);
      out_.push_back(item.part(style, std::move(piece)));
    }
  }

  Items& items_;
  const TrimPlan& plan_;
  const Context& context_;
  Stack stack_;
  std::vector<std::uint32_t> levels_;  ///< For each item, the opaque ones up to and with it.
  std::vector<bool> is_welded_;
  std::vector<Polygons> areas_;  ///< For each opaque item.
  bool has_noted_ = false;
  Items out_;
};

}  // namespace

void absorb(Item& carrier, const Item& other) {
  carrier.was_curved = carrier.was_curved || other.was_curved;
  carrier.tolerance = std::min(carrier.tolerance, other.tolerance);
  if (carrier.role != other.role) carrier.role = Role::drawn;
  carrier.text = {};
}

void unite_items(Items& items, const TrimPlan& plan, const Context& context) {
  Stack stack = stack_of(items, plan, context, Stack::Sheets::united);
  if (plan.gap_width > 0) stack.bridge_gaps(std::array{0U}, plan.gap_width);
  Polylines rings = std::move(stack.seen_areas(std::array{0U}, output_for(plan, context)).front().rings);
  Item whole = items.front().part(items.front().style.fill_only(), std::move(rings));
  whole.is_region = is_thinned_later(context);
  double lost_length = -perimeter_of(whole.lines);
  for (const Item& item : items) {
    if (&item != &items.front()) absorb(whole, item);
    lost_length += perimeter_of(item.rings());
    if (context.plan.options.removed_lines == RemovedLines::discard) continue;
    const PartedLines lines = stack.hide(item.lines, 0);
    for (const Polyline line : lines.hidden) context.out.removed.lines.add(line);
  }
  // Less than this is what rounding takes from a length.
  if (lost_length > context.accuracy.tolerance) context.out.removed.hidden_length += lost_length;
  items.clear();
  if (!whole.lines.empty()) items.push_back(std::move(whole));
}

void trim_items(Items& items, const TrimPlan& plan, const Context& context) {
  if (std::ranges::find(plan.is_opaque, true) == plan.is_opaque.end()) return;
  items = Trimmer(items, plan, context).run();
  std::erase_if(items, [](const Item& item) { return item.lines.empty(); });
}

}  // namespace pathflat
