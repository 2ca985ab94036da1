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
  Tiling(const Item& host, const Polylines& area, ShapeContext& context)
      : host_(host),
        area_(area),
        context_(context),
        window_(context.clips.make_window(area)),
        grid_(context.clips.grid()),
        tolerance_(context.plan.shares.flattening * context.accuracy.for_curves),
        tile_chords_(context.new_book()) {}

  /// Returns false, and adds nothing, if there are too many.
  bool lay(const Pattern& pattern, Items& out) {
    const Affine m = context_.to_output * pattern.transform;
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

    const Items tile = first_tile(pattern.content, to_tile);
    if (tile.empty()) return true;
    double points = 0;
    for (const Item& item : tile) {
      points += count.x * count.y * static_cast<double>(item.lines.points.size());
    }
    if (!(points <= limits::kTilePoints)) return false;
    context_.limit.charge_content(static_cast<std::size_t>(points));
    lattice_.columns = static_cast<std::size_t>(count.x);
    lattice_.rows = static_cast<std::size_t>(count.y);
    for (std::size_t i = 0; tile_chords_ && !tile_chords_->empty() && i < lattice_.count(); ++i) {
      context_.book->add_all(*tile_chords_, to_output_ * Affine::translate(lattice_.shift(i)));
    }
    for (const Item& item : tile) repeat(item, out);
    return true;
  }

 private:
  /// Each item has one paint. Lines of one style that follow each other are one item, so that they can
  /// join.
  Items first_tile(std::uint32_t content, const Affine& to_tile) {
    // A pen and its dashes do not stop at the tile's edge as the true ones do.
    const bool are_strokes_true = context_.plan.options.strokes == StrokeMode::outline ||
                                  context_.plan.options.strokes == StrokeMode::automatic;
    Items items =
        flatten_content(content, to_tile, are_strokes_true ? StrokeMode::outline : StrokeMode::dashes,
                        (1 - kMeetingShare) * tolerance_, tile_chords_, context_);
    const Palette& palette = context_.out.palette;
    replace_each(items, [&](const Item& item, Items& out) {
      add_parts(item, palette.is_visible(item.style.fill) ? item.rings() : Polylines(),
                palette.is_visible(item.style.stroke) ? item.lines : Polylines(), out);
    });
    const Window edge = context_.clips.make_window(ring_around(Box::at({}, lattice_.size)));
    replace_each(items, [&](Item item, Items& out) { cut_item(std::move(item), edge, context_, out); });
    replace_each(items, [&](Item item, Items& out) {
      if (out.empty() || !item.style.stroke || out.back().style != item.style) {
        return out.push_back(std::move(item));
      }
      add_mapped(item.lines, {}, out.back().lines);
      out.back().was_curved = out.back().was_curved || item.was_curved;
    });
    return items;
  }

  void repeat(const Item& motif, Items& out) {
    Item placed = host_.part(motif.style, {});
    placed.was_curved = host_.was_curved || motif.was_curved;
    placed.tolerance = std::min(host_.tolerance, context_.accuracy.for_curves - tolerance_);
    fade(placed.style, host_.style.fill->color.alpha);
    scale_pen(placed, to_output_, context_);
    if ((motif.style.fill ? motif.style.fill : motif.style.stroke)->gradient != kNone) {
      return repeat_with_gradient(motif, placed, out);
    }
    if (motif.style.stroke) {
      placed.lines = repeat_lines(motif.lines, lattice_, kMeetingShare * tolerance_);
      for (Point& p : placed.lines.points) p = to_output_ * p;
      cut_item(std::move(placed), window_, context_, out);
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
  void for_each_tile(const Item& motif, Visit&& visit) const {
    const Box bounds = bounds_of(motif.lines.points);
    for (std::size_t tile = 0; tile < lattice_.count(); ++tile) {
      const Affine shift = Affine::translate(lattice_.shift(tile));
      const Visibility visibility = window_.visibility(to_output_ * shift * bounds);
      if (visibility != Visibility::hidden) visit(shift, visibility);
    }
  }

  void repeat_with_gradient(const Item& motif, const Item& placed, Items& out) {
    std::vector<Gradient>& gradients = context_.out.palette.gradients;
    for_each_tile(motif, [&](const Affine& shift, Visibility /*visibility*/) {
      Item copy = placed;
      Paint& paint = copy.style.fill ? *copy.style.fill : *copy.style.stroke;
      Gradient gradient = gradients[std::exchange(paint.gradient, next_index(gradients))];
      gradient.transform = to_output_ * shift * gradient.transform;
      gradients.push_back(gradient);
      add_mapped(motif.lines, to_output_ * shift, copy.lines);
      cut_item(std::move(copy), window_, context_, out);
    });
  }

  /// For an area that keeps off its copies in the next tiles. Only those that the shape's edge meets are cut.
  void repeat_apart(const Item& motif, Item& placed) {
    Items seen;
    for_each_tile(motif, [&](const Affine& shift, Visibility visibility) {
      if (visibility == Visibility::whole) return add_mapped(motif.lines, to_output_ * shift, placed.lines);
      Item copy = placed.part(placed.style, {});
      add_mapped(motif.lines, to_output_ * shift, copy.lines);
      seen.clear();
      cut_item(std::move(copy), window_, context_, seen);
      for (const Item& part : seen) add_mapped(part.lines, {}, placed.lines);
    });
  }

  void repeat_united(const Item& motif, Item placed, Items& out) {
    const Polylines simple = simplify(motif.lines, motif.style.fill_rule, grid_);
    placed.style.fill_rule = FillRule::nonzero;
    if (combine(ring_around(Box::at({}, lattice_.size)), FillRule::nonzero, BooleanOp::subtract, simple,
                grid_)
            .empty()) {
      placed.lines = area_;  // a background
      return out.push_back(std::move(placed));
    }
    Polylines copies;
    for_each_tile(motif,
                  [&](const Affine& shift, Visibility /*visibility*/) { add_mapped(simple, shift, copies); });
    add_mapped(without_seam_points(simplify(copies, FillRule::nonzero, grid_)), to_output_, placed.lines);
    if (!placed.lines.empty()) cut_item(std::move(placed), window_, context_, out);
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

  const Item& host_;
  const Polylines& area_;
  ShapeContext& context_;
  Window window_;
  double grid_;
  double tolerance_;
  std::shared_ptr<ChordBook> tile_chords_;
  TileGrid lattice_;
  Affine to_output_;
};

bool has_pattern_fill(const Item& item) { return item.style.fill && item.style.fill->pattern != kNone; }

void add_tiles(Item fill, ShapeContext& context, Items& out) {
  Paint& paint = *fill.style.fill;
  const Pattern& pattern = context.scene.palette.patterns[std::exchange(paint.pattern, kNone)];
  if (paint.color.alpha > 0) {
    context.flatten(fill);
    const Polylines area = simplify(fill.lines, fill.style.fill_rule, context.clips.grid());
    if (area.empty() || Tiling(fill, area, context).lay(pattern, out)) return;
    context.diagnostics.warn(
        fill.line,
        fmt::format("a pattern was replaced by a plain colour, since its tiles are past the limit of {:.0f} "
                    "points; use --clip keep with SVG output, or --patterns plain",
                    limits::kTilePoints));
  }
  out.push_back(std::move(fill));
}

}  // namespace

void lay_tiles(Items& items, ShapeContext& context) {
  if (std::ranges::none_of(items, has_pattern_fill)) return;
  replace_each(items, [&](Item item, Items& out) {
    if (!has_pattern_fill(item)) return out.push_back(std::move(item));
    if (!item.style.stroke) return add_tiles(std::move(item), context, out);
    Item stroke = item;
    stroke.style = item.style.stroke_only();
    const PaintOrder order = item.style.order;
    item.style = item.style.fill_only();
    if (order == PaintOrder::stroke_first) out.push_back(stroke);
    add_tiles(std::move(item), context, out);
    if (order == PaintOrder::fill_first) out.push_back(std::move(stroke));
  });
}

}  // namespace pathflat
