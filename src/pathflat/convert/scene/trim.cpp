#include "pathflat/convert/scene/trim.h"

#include <numeric>

#include "pathflat/convert/common/area_items.h"
#include "pathflat/convert/scene/trim_stroke.h"

namespace pathflat {
namespace {

Stack stack_of(const Figures& figures, const TrimPlan& plan, const Context& context) {
  std::vector<Sheet> sheets;
  for (std::size_t i = 0; i < figures.size(); ++i) {
    if (plan.is_opaque[i]) sheets.push_back({figures[i].rings(), figures[i].style.fill_rule});
  }
  // Two flattenings of one curve lie on the same side of it, unless they are compact.
  const double sides = context.options.vertices == VertexPlacement::compact ? 2 : 1;
  return {sheets, context.accuracy.rounding, plan.allowed_error, sides * context.accuracy.for_curves};
}

class Trimmer {
 public:
  Trimmer(Figures& figures, const TrimPlan& plan, const Context& context)
      : figures_(figures), plan_(plan), context_(context), stack_(stack_of(figures, plan, context)) {
    std::uint32_t level = 0;
    for (const bool is_opaque : plan.is_opaque) levels_.push_back(is_opaque ? ++level : level);
    std::vector<std::uint32_t> owners(level);
    std::iota(owners.begin(), owners.end(), 0);
    is_welded_.resize(figures.size());
    for (const FigureSet& set : plan.welds) {
      for (const std::uint32_t member : set) {
        owners[levels_[member] - 1] = levels_[set.front()] - 1;
        is_welded_[member] = true;
        if (member != set.front()) absorb(figures[set.front()], figures[member]);
      }
    }
    areas_ = stack_.seen_areas(owners, plan.is_final ? Stack::Output::rounded : Stack::Output::unrounded);
    record(stack_.seams(owners));
  }

  Figures run() {
    for (std::size_t i = 0; i < figures_.size(); ++i) trim(i);
    return std::move(out_);
  }

 private:
  void record(const Polylines& removed) const {
    for (const Polyline line : removed) context_.record_removed(line, &Removed::hidden_length);
  }

  void trim(std::size_t index) {
    Figure& figure = figures_[index];
    const std::uint32_t level = levels_[index];
    const bool is_opaque = plan_.is_opaque[index];
    const bool is_area = is_opaque || has_painted_area(figure, context_.out.palette);
    std::optional<Polylines> area;
    if (is_opaque && (is_welded_[index] || stack_.is_covered(level - 1))) {
      area = std::move(areas_[level - 1].rings);
    } else if (is_opaque) {
      share_vertices(figure, level - 1);
    } else if (is_area && level < areas_.size()) {
      area = stack_.trim(figure.rings(), figure.style.fill_rule, level);
    }
    const bool has_lines = figure.style.stroke || !is_area;
    PartedLines lines;
    if ((has_lines || area) && level < areas_.size()) lines = stack_.hide(figure.lines, level);
    record(lines.hidden);
    if (!area && lines.hidden.empty()) return out_.push_back(std::move(figure));

    const Style style = figure.style;
    const auto add_fill = [&] {
      if (area) out_.push_back(figure.part(style.fill_only(), std::move(*area)));
      if (is_area && !area) out_.push_back(with_style(figure, style.fill_only()));
    };
    if (style.order == PaintOrder::fill_first) add_fill();
    if (has_lines) add_lines(figure, std::move(lines), level);
    if (style.order == PaintOrder::stroke_first) add_fill();
  }

  /// A whole figure still needs a vertex wherever a neighbour's edge ends on its own.
  void share_vertices(Figure& figure, std::size_t sheet) {
    Polylines& rings = areas_[sheet].rings;
    if (context_.options.to != CurveKind::lines || !stack_.has_neighbour(sheet) || rings.empty()) return;
    if (figure.style.stroke && !can_stroke(rings, figure, context_.accuracy.rounding)) return;
    figure.set_lines(std::move(rings));
  }

  void add_lines(const Figure& figure, PartedLines lines, std::uint32_t level) {
    const Style style = figure.style.stroke ? figure.style.stroke_only() : figure.style;
    if (lines.hidden.empty()) return out_.push_back(with_style(figure, style));
    if (style.stroke && needs_outline(figure, lines.hidden, level)) {
      return out_.push_back(trimmed_outline(figure, stack_, level, context_));
    }
    if (!style.stroke || style.dashes == kNone) {
      return out_.push_back(figure.part(style, std::move(lines.seen)));
    }
    for (const Polyline line : figure.lines) add_dashed_pieces(figure, line, level);
  }

  /// Only --strokes auto promises a stroke's look. Otherwise a plain loss gets one note.
  bool needs_outline(const Figure& figure, const Polylines& hidden, std::uint32_t level) {
    constexpr double kWidePen = 20;  // tolerances
    const double width = figure.style.pen.width;
    const double tolerance = context_.accuracy.tolerance;
    const auto loses = [&](double area_per_piece) {
      return paint_in_view(hidden, figure.style.pen, stack_, level, context_.accuracy) >
             area_per_piece * hidden.size();
    };
    if (context_.options.strokes == StrokeMode::automatic) {
      return width > 2 * tolerance && loses(tolerance * tolerance);
    }
    if (!has_noted_ && width > kWidePen * tolerance && loses(width * width)) {
      has_noted_ = true;
      context_.diagnostics.note(figure.line,
                                "a wide stroke was trimmed by its centre line, though its edge showed; "
                                "--strokes auto keeps its look");
    }
    return false;
  }

  /// Each piece becomes a figure whose dashes start where they were.
  void add_dashed_pieces(const Figure& figure, Polyline line, std::uint32_t level) {
    Polylines opened;
    opened.add({line.points, Closure::open});
    const PartedLines lines = stack_.hide(opened, level);
    for (std::uint32_t i = 0; i < lines.seen.size(); ++i) {
      Style style = figure.style.stroke_only();
      const DashPattern pattern = context_.out.palette.dashes[style.dashes];
      style.dashes =
          context_.out.palette.add(make_dash_pattern(pattern.lengths, pattern.offset + lines.starts[i]));
      Polylines piece;
      piece.add(lines.hidden.empty() ? line : lines.seen[i]);
      out_.push_back(figure.part(style, std::move(piece)));
    }
  }

  Figures& figures_;
  const TrimPlan& plan_;
  const Context& context_;
  Stack stack_;
  std::vector<std::uint32_t> levels_;  ///< For each figure, the opaque ones up to and with it.
  std::vector<bool> is_welded_;
  std::vector<Polygons> areas_;  ///< For each opaque figure.
  bool has_noted_ = false;
  Figures out_;
};

}  // namespace

void absorb(Figure& carrier, const Figure& other) {
  carrier.was_curved = carrier.was_curved || other.was_curved;
  carrier.tolerance = std::min(carrier.tolerance, other.tolerance);
  carrier.style.is_edge_stroked = carrier.style.is_edge_stroked && other.style.is_edge_stroked;
  carrier.text = {};
}

void trim_figures(Figures& figures, const TrimPlan& plan, const Context& context) {
  if (std::ranges::find(plan.is_opaque, true) == plan.is_opaque.end()) return;
  figures = Trimmer(figures, plan, context).run();
  std::erase_if(figures, [](const Figure& figure) { return figure.lines.empty(); });
}

}  // namespace pathflat
