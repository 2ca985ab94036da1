#include "pathflat/convert/scene/duplicates.h"

#include <map>

#include "pathflat/convert/scene/line_sets.h"
#include "pathflat/convert/scene/redrawing.h"
#include "pathflat/geometry/cleaning/repeated_areas.h"
#include "pathflat/geometry/cleaning/repeats.h"
#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/lines/compact.h"

namespace pathflat {
namespace {

/// Two compact lines for one curve can be two tolerances apart. So they are compared at this share of the
/// tolerance, and what is left of them is thinned within the rest.
constexpr double kComparingShare = 0.1;

class DuplicateFinder {
 public:
  DuplicateFinder(const Figures& figures, const Context& context)
      : figures_(figures),
        context_(context),
        reach_(context.accuracy.tolerance - context.accuracy.rounding.error()),
        finer_(context.options.vertices == VertexPlacement::compact ? figures.size() : 0) {
    for (std::size_t i = 0; i < finer_.size(); ++i) {
      if (const auto& curves = figures[i].curves) {
        finer_[i] = flatten(curves->path, curves->transform, kComparingShare * curves->tolerance);
      }
    }
  }

  /// Adds what is left of each figure that loses a stretch of line.
  void cut_lines(const FigureSet& set, std::map<std::uint32_t, Figure>& out) const {
    std::vector<Polyline> lines;
    for (const std::uint32_t figure : set) {
      for (const Polyline line : compared_lines(figure)) lines.push_back(line);
    }
    const Repeats found = find_repeats(lines, reach_);
    for (const Polyline line : found.removed) context_.record_removed(line, &Removed::duplicate_length);
    std::span<const Repeats::Cut> cuts = found.cuts;
    Range own;
    for (const std::uint32_t figure : set) {
      own = {own.end, own.end + figures_[figure].lines.size()};
      if (cuts.empty() || cuts.front().line >= own.end) continue;
      out.emplace(figure, redraw(figure, own.begin, cuts, found.pieces));
      if (differ_in_width(figures_[figure], figures_[set.front()], context_.accuracy.tolerance)) {
        context_.diagnostics.note(figures_[figure].line,
                                  "lines of one colour count as duplicates whatever their widths; to keep "
                                  "both, give them different colours or layers");
      }
    }
  }

  [[nodiscard]] std::vector<bool> repeated_fills() const {
    std::vector<bool> is_repeated(figures_.size());
    for (const FigureSet& set : fill_sets(figures_, context_.out)) {
      RepeatedAreas areas(reach_);
      for (const std::uint32_t figure : set) is_repeated[figure] = !areas.add_if_new(compared_lines(figure));
    }
    return is_repeated;
  }

 private:
  [[nodiscard]] bool has_finer_lines(std::uint32_t figure) const {
    return !finer_.empty() && !finer_[figure].empty();
  }
  [[nodiscard]] const Polylines& compared_lines(std::uint32_t figure) const {
    return has_finer_lines(figure) ? finer_[figure] : figures_[figure].lines;
  }

  /// Takes the figure's cuts off the front of `cuts`.
  [[nodiscard]] Figure redraw(std::uint32_t figure, std::uint32_t first_line,
                              std::span<const Repeats::Cut>& cuts, const Polylines& pieces) const {
    std::vector<FigureLine> lines;
    append_lines_of(figures_[figure], lines);
    Redrawing redrawing(context_.options.to);
    for (std::uint32_t i = 0; i < lines.size(); ++i) {
      if (cuts.empty() || cuts.front().line != first_line + i) {
        redrawing.append(lines[i]);
        redrawing.finish(lines[i].polyline.closure);
        continue;
      }
      for (std::uint32_t piece = cuts.front().pieces.begin; piece < cuts.front().pieces.end; ++piece) {
        const std::vector<Point> points = vertices_of(pieces[piece], figure);
        redrawing.append({lines[i].figure, {points}, std::nullopt, lines[i].is_curved});
        redrawing.finish(Closure::open);
      }
      cuts = cuts.subspan(1);
    }
    return std::move(redrawing).replace_lines_of(figures_[figure]);
  }

  [[nodiscard]] std::vector<Point> vertices_of(Polyline piece, std::uint32_t figure) const {
    if (!has_finer_lines(figure)) return {piece.points.begin(), piece.points.end()};
    Path path;
    path.add_polyline(piece.points, Closure::open);
    std::vector<Point> thinned;
    append_compact_chords(path.contour(0), {}, (1 - kComparingShare) * figures_[figure].curves->tolerance,
                          thinned);
    return thinned;
  }

  const Figures& figures_;
  const Context& context_;
  double reach_;
  std::vector<Polylines> finer_;  ///< With --compact, for each figure that still has its curves.
};

}  // namespace

void drop_duplicates(Figures& figures, const Context& context) {
  const DuplicateFinder finder(figures, context);
  std::map<std::uint32_t, Figure> cut;
  for (const FigureSet& set : line_sets(figures, context.out)) finder.cut_lines(set, cut);
  const std::vector<bool> is_fill_repeated = finder.repeated_fills();

  Figures result;
  for (std::uint32_t i = 0; i < figures.size(); ++i) {
    Figure& figure = figures[i];
    if (const auto found = cut.find(i); found != cut.end()) {
      if (is_fill_repeated[i]) figure.style.fill.reset();
      add_with_fill(std::move(figure), std::move(found->second), context.out.palette, result);
    } else if (is_fill_repeated[i] && !figure.has_edges()) {
      for (const Polyline line : figure.lines) context.record_removed(line, &Removed::duplicate_length);
    } else {
      result.push_back(std::move(figure));
    }
  }
  figures = std::move(result);
}

}  // namespace pathflat
