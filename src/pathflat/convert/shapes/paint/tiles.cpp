#include "pathflat/convert/shapes/paint/tiles.h"

#include "pathflat/base/format.h"
#include "pathflat/convert/common/limits.h"
#include "pathflat/convert/shapes/cut.h"
#include "pathflat/convert/shapes/paint/content.h"
#include "pathflat/convert/shapes/paint/tile_grid.h"
#include "pathflat/convert/shapes/style_placement.h"

namespace pathflat {
namespace {

/// Of the tolerance for a tile's content, the share by which ends may move to meet those in the next tile.
constexpr double kMeetingShare = 0.05;

void add_mapped(const Polylines& lines, const Affine& m, Polylines& out) {
  for (const Polyline line : lines) {
    for (const Point p : line.points) out.points.push_back(m * p);
    out.finish(line.closure);
  }
}

/// The tiles under one area. They are made in coordinates of their own, which are no smaller than the
/// output's and in which a tile is upright and ends on the grid, so that neighbours unite without seams.
class Tiling {
 public:
  Tiling(const Figure& host, const Polylines& area, Canvas& canvas)
      : host_(host),
        area_(area),
        canvas_(canvas),
        window_(canvas.stencils.make_window(area)),
        grid_(canvas.stencils.grid()),
        tolerance_(canvas.for_flattening(canvas.accuracy.for_curves)) {}

  /// Returns false, and adds nothing, if there are too many.
  bool lay(const Pattern& pattern, Figures& out) {
    const Affine m = canvas_.to_output * pattern.transform;
    const auto on_grid = [&](double side) { return std::ceil(side * m.max_scale() / grid_ - 1e-6) * grid_; };
    const Vector size =
        lattice_.size = {std::max(on_grid(pattern.size.x), grid_), std::max(on_grid(pattern.size.y), grid_)};
    const Affine to_tile = Affine::scale(size.x / pattern.size.x, size.y / pattern.size.y);
    to_output_ = m * Affine::scale(pattern.size.x / size.x, pattern.size.y / size.y);
    const std::optional<Affine> from_output = to_output_.inverse();
    if (!from_output) return true;

    Box box;
    for (const Point p : area_.points) box.include(*from_output * p);
    box = box.grown(2 * window_.slack());  // a line on a border may belong to the tile beyond it
    const Vector first{std::floor(box.min.x / size.x), std::floor(box.min.y / size.y)};
    const Vector count = Vector{std::ceil(box.max.x / size.x), std::ceil(box.max.y / size.y)} - first;
    to_output_ = to_output_ * Affine::translate({first.x * size.x, first.y * size.y});

    const Figures tile = first_tile(pattern.content, to_tile);
    if (tile.empty()) return true;
    double points = 0;
    for (const Figure& figure : tile) {
      points += count.x * count.y * static_cast<double>(figure.lines.points.size());
    }
    if (!(points <= limits::kTilePoints)) return false;
    canvas_.limit.charge_content(static_cast<std::size_t>(points));
    lattice_.columns = static_cast<std::size_t>(count.x);
    lattice_.rows = static_cast<std::size_t>(count.y);
    for (const Figure& figure : tile) repeat(figure, out);
    return true;
  }

 private:
  /// Each figure has one paint. Lines of one style that follow each other are one figure, so that they can
  /// join.
  Figures first_tile(std::uint32_t content, const Affine& to_tile) {
    // A pen and its dashes do not stop at the tile's edge as the true ones do.
    const bool are_strokes_true =
        canvas_.options.strokes == StrokeMode::outline || canvas_.options.strokes == StrokeMode::automatic;
    Figures figures =
        flatten_content(content, to_tile, are_strokes_true ? StrokeMode::outline : StrokeMode::dashes,
                        (1 - kMeetingShare) * tolerance_, canvas_);
    const Palette& palette = canvas_.out.palette;
    replace_each(figures, [&](const Figure& figure, Figures& out) {
      add_parts(figure, palette.is_visible(figure.style.fill) ? figure.rings() : Polylines(),
                palette.is_visible(figure.style.stroke) ? figure.lines : Polylines(), out);
    });
    const Window edge = canvas_.stencils.make_window(ring_around(Box::at({}, lattice_.size)));
    replace_each(figures,
                 [&](Figure figure, Figures& out) { cut_figure(std::move(figure), edge, canvas_, out); });
    replace_each(figures, [&](Figure figure, Figures& out) {
      if (out.empty() || !figure.style.stroke || out.back().style != figure.style) {
        return out.push_back(std::move(figure));
      }
      add_mapped(figure.lines, {}, out.back().lines);
      out.back().was_curved = out.back().was_curved || figure.was_curved;
    });
    return figures;
  }

  void repeat(const Figure& motif, Figures& out) {
    Figure placed = host_.part(motif.style, {});
    placed.was_curved = host_.was_curved || motif.was_curved;
    placed.tolerance = std::min(host_.tolerance, canvas_.accuracy.for_curves - tolerance_);
    fade(placed.style, host_.style.fill->color.alpha);
    scale_pen(placed, to_output_, canvas_);
    if ((motif.style.fill ? motif.style.fill : motif.style.stroke)->gradient != kNone) {
      return repeat_with_gradient(motif, placed, out);
    }
    if (motif.style.stroke) {
      placed.lines = repeat_lines(motif.lines, lattice_, kMeetingShare * tolerance_);
      for (Point& p : placed.lines.points) p = to_output_ * p;
      cut_figure(std::move(placed), window_, canvas_, out);
      return;
    }
    const Vector gap = lattice_.size - bounds_of(motif.lines.points).size();
    if (std::min(gap.x, gap.y) >= 2 * window_.slack()) {
      repeat_apart(motif, placed);
      out.push_back(std::move(placed));
    } else {
      repeat_united(motif, std::move(placed), out);
    }
  }

  /// Calls `visit` with the shift of each tile in which some of the motif may be seen.
  template <class Visit>
  void for_each_tile(const Figure& motif, Visit&& visit) const {
    const Box bounds = bounds_of(motif.lines.points);
    for (std::size_t tile = 0; tile < lattice_.count(); ++tile) {
      const Affine shift = Affine::translate(lattice_.shift(tile));
      const Visibility visibility = window_.visibility(to_output_ * shift * bounds);
      if (visibility != Visibility::hidden) visit(shift, visibility);
    }
  }

  void repeat_with_gradient(const Figure& motif, const Figure& placed, Figures& out) {
    std::vector<Gradient>& gradients = canvas_.out.palette.gradients;
    for_each_tile(motif, [&](const Affine& shift, Visibility /*visibility*/) {
      Figure copy = placed;
      Paint& paint = copy.style.fill ? *copy.style.fill : *copy.style.stroke;
      Gradient gradient = gradients[std::exchange(paint.gradient, next_index(gradients))];
      gradient.transform = to_output_ * shift * gradient.transform;
      gradients.push_back(gradient);
      add_mapped(motif.lines, to_output_ * shift, copy.lines);
      cut_figure(std::move(copy), window_, canvas_, out);
    });
  }

  /// For an area that keeps off its copies in the next tiles. Only those that the shape's edge meets are cut.
  void repeat_apart(const Figure& motif, Figure& placed) {
    Figures seen;
    for_each_tile(motif, [&](const Affine& shift, Visibility visibility) {
      if (visibility == Visibility::whole) return add_mapped(motif.lines, to_output_ * shift, placed.lines);
      Figure copy = placed.part(placed.style, {});
      add_mapped(motif.lines, to_output_ * shift, copy.lines);
      seen.clear();
      cut_figure(std::move(copy), window_, canvas_, seen);
      for (const Figure& part : seen) add_mapped(part.lines, {}, placed.lines);
    });
  }

  void repeat_united(const Figure& motif, Figure placed, Figures& out) {
    const Polylines simple = simplify(motif.lines, motif.style.fill_rule, grid_);
    placed.style.fill_rule = FillRule::nonzero;
    if (combine(ring_around(Box::at({}, lattice_.size)), FillRule::nonzero, Operation::subtract, simple,
                grid_)
            .empty()) {
      placed.lines = area_;  // a background
      return out.push_back(std::move(placed));
    }
    Polylines copies;
    for_each_tile(motif,
                  [&](const Affine& shift, Visibility /*visibility*/) { add_mapped(simple, shift, copies); });
    add_mapped(without_seam_points(simplify(copies, FillRule::nonzero, grid_)), to_output_, placed.lines);
    if (!placed.lines.empty()) cut_figure(std::move(placed), window_, canvas_, out);
  }

  /// Where an edge ran straight through the border of two tiles, it has no need of a vertex.
  [[nodiscard]] Polylines without_seam_points(const Polylines& rings) const {
    Polylines kept;
    for (const Polyline ring : rings) {
      const auto points = ring.points;
      kept.points.push_back(points[0]);
      Vector heading = normalized(points[1] - points[0]);
      for (std::size_t i = 1; i + 1 < points.size(); ++i) {
        const Vector onward = points[i + 1] - kept.points.back();
        if (std::abs(cross(heading, onward)) <= grid_ && dot(heading, points[i + 1] - points[i]) > 0) {
          continue;
        }
        kept.points.push_back(points[i]);
        heading = normalized(points[i + 1] - points[i]);
      }
      kept.finish(Closure::closed);
    }
    return kept;
  }

  const Figure& host_;
  const Polylines& area_;
  Canvas& canvas_;
  Window window_;
  double grid_;
  double tolerance_;
  TileLattice lattice_;
  Affine to_output_;
};

bool has_pattern_fill(const Figure& figure) {
  return figure.style.fill && figure.style.fill->pattern != kNone;
}

void add_tiles(Figure fill, Canvas& canvas, Figures& out) {
  Paint& paint = *fill.style.fill;
  const Pattern& pattern = canvas.scene.palette.patterns[std::exchange(paint.pattern, kNone)];
  if (paint.color.alpha > 0) {
    canvas.flatten(fill);
    const Polylines area = simplify(fill.lines, fill.style.fill_rule, canvas.stencils.grid());
    if (area.empty() || Tiling(fill, area, canvas).lay(pattern, out)) return;
    canvas.diagnostics.warn(
        fill.line,
        fmt::format("a pattern was replaced by a plain colour, since its tiles are past the limit of {:.0f} "
                    "points; use --clip keep with SVG output, or --patterns plain",
                    limits::kTilePoints));
  }
  out.push_back(std::move(fill));
}

}  // namespace

void lay_tiles(Figures& figures, Canvas& canvas) {
  if (std::ranges::none_of(figures, has_pattern_fill)) return;
  replace_each(figures, [&](Figure figure, Figures& out) {
    if (!has_pattern_fill(figure)) return out.push_back(std::move(figure));
    if (!figure.style.stroke) return add_tiles(std::move(figure), canvas, out);
    Figure stroke = figure;
    stroke.style = figure.style.stroke_only();
    const PaintOrder order = figure.style.order;
    figure.style = figure.style.fill_only();
    if (order == PaintOrder::stroke_first) out.push_back(stroke);
    add_tiles(std::move(figure), canvas, out);
    if (order == PaintOrder::fill_first) out.push_back(std::move(stroke));
  });
}

}  // namespace pathflat
