#include "pathflat/convert/convert.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/convert/clip_cutter.h"
#include "pathflat/convert/curve_maker.h"
#include "pathflat/convert/point_limit.h"
#include "pathflat/convert/polyline_maker.h"
#include "pathflat/geometry/areas/stroke.h"
#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/paths/noise.h"

namespace pathflat {
namespace {

/// Of an outline's tolerance, the share for the grid on which its rings are united.
constexpr double kOutlineGridShare = 0.01;
/// Of the tolerance, the share for a first step whose polygons are then stroked or thinned.
constexpr double kFirstStepShare = 0.1;
/// The share for a step whose polygons are only rounded afterwards. The rest covers their floating-point
/// error.
constexpr double kOnlyStepShare = 0.99;
/// A dash of no length is a line this long, in tolerances, so that its caps have a direction.
constexpr double kDotLength = 1e-4;

/// Geometry on its way to the output.
struct Outline {
  PathView path;
  Affine transform;  ///< To output coordinates.
  double tolerance;  ///< What is left of it.
};

class Converter {
 public:
  Converter(const Scene& scene, const ConvertOptions& options, Diagnostics& diagnostics)
      : scene_(scene),
        options_(options),
        diagnostics_(diagnostics),
        placement_(place(scene.page, options)),
        accuracy_(choose_accuracy(placement_, options)),
        limit_(scene, placement_.to_output, accuracy_, options),
        lines_(accuracy_, options.vertices),
        curves_(accuracy_, options.to),
        cutter_(scene, placement_.to_output, accuracy_) {}

  FlatScene run() {
    out_.key = scene_.key;
    out_.page = placement_.page;
    out_.unit = placement_.unit;
    out_.tolerance = accuracy_.tolerance;
    out_.rounding = accuracy_.rounding;
    out_.conic_slack = accuracy_.for_conics;
    out_.kind = options_.to;
    out_.hierarchy = scene_.hierarchy;
    out_.palette.stops = scene_.palette.stops;
    out_.shapes.reserve(scene_.shapes.size());
    if (options_.to == CurveKind::lines) out_.lines.points.reserve(scene_.paths.point_count());
    for (const Shape& shape : scene_.shapes) {
      try {
        convert_shape(shape);
        limit_.check(out_.lines.points.size());
      } catch (const Error& error) {
        throw error.line() == 0 ? Error(error.what(), shape.line) : error;
      }
    }
    limit_.check(out_.point_count());
    convert_clips();
    if (out_.shapes.empty()) {
      diagnostics_.warn(0, fmt::format("the output{} is empty: no shape is drawn",
                                       scene_.key.empty() ? "" : " for " + quote(scene_.key)));
    }
    return std::move(out_);
  }

 private:
  void convert_shape(const Shape& shape) {
    shape_ = &shape;
    Style style = scene_.palette.styles[shape.style];
    const bool is_unpainted =
        !scene_.palette.is_visible(style.fill) && !scene_.palette.is_visible(style.stroke);
    if (options_.unpainted == UnpaintedMode::drop && scene_.page.kind == Page::Kind::drawing &&
        (is_unpainted || scene_.hierarchy.opacity_of(shape.group) == 0)) {
      return;
    }
    if (options_.strokes == StrokeMode::outline && !scene_.palette.is_visible(style.stroke)) {
      style = style.fill_only();
    }
    const bool splits_stroke =
        style.stroke && (options_.strokes == StrokeMode::outline ||
                         (options_.strokes == StrokeMode::dashes && style.dashes != kNone));
    is_clipped_ = options_.clip == ClipMode::cut && cutter_.select(shape.group);

    Outline outline{scene_.path_of(shape), placement_.to_output * shape.transform, accuracy_.for_curves};
    Path polygons;
    if (shape.region != kNone) {
      const double spent = (splits_stroke || options_.vertices == VertexPlacement::compact ? kFirstStepShare
                                                                                           : kOnlyStepShare) *
                           outline.tolerance;
      polygons =
          to_path(scene_.regions[shape.region].to_polygons({}, in_shape_units(spent, outline.transform)));
      outline = {polygons, outline.transform, outline.tolerance - spent};
      if (options_.to != CurveKind::lines) warn("a combined geometry became lines, since its edges are cut");
    }
    const Vector size = magnitude(outline.path, outline.transform);
    outline.tolerance = without_noise(outline.tolerance, size);
    const std::size_t expected =
        limit_.look_ahead(outline.path, size, out_.lines.points.size() + out_.curves.point_count());
    if (options_.to == CurveKind::lines) out_.lines.points.reserve(expected);
    out_.curves_in += outline.path.curve_count();

    if (!splits_stroke) return add_outline(outline, style);
    in_paint_order(
        style, [&] { add_outline(outline, style.fill_only()); }, [&] { add_stroke(outline, style); });
  }

  static double in_shape_units(double tolerance, const Affine& m) {
    return tolerance / std::max(m.max_scale(), 1e-30);
  }

  template <class AddFill, class AddStroke>
  static void in_paint_order(const Style& style, AddFill&& add_fill, AddStroke&& add_stroke) {
    if (style.fill && style.order == PaintOrder::fill_first) add_fill();
    add_stroke();
    if (style.fill && style.order == PaintOrder::stroke_first) add_fill();
  }

  void add_stroke(Outline outline, const Style& style) {
    Path dashes;
    if (style.dashes != kNone) {
      const DashPattern& pattern = scene_.palette.dashes[style.dashes];
      limit_.check(piece_count(2 * least_dash_count(outline.path, pattern)));
      const double dot = style.pen.cap == LineCap::butt
                             ? 0
                             : in_shape_units(kDotLength * outline.tolerance, outline.transform);
      dashes = split_into_dashes(outline.path, pattern, dot);
      outline = {dashes, outline.transform, (1 - kDotLength) * outline.tolerance};
    }
    if (options_.strokes == StrokeMode::dashes) {
      return add_outline(outline, {.stroke = style.stroke, .pen = style.pen});
    }

    // The pen is round in the shape's own coordinates, so that is where its outline is drawn.
    const double spent = (options_.vertices == VertexPlacement::compact ? kFirstStepShare : kOnlyStepShare) *
                         outline.tolerance;
    const Vector reach = magnitude(outline.path, {}) + Vector{style.pen.width, style.pen.width};
    Polylines rings = stroke_rings(
        outline.path, style.pen,
        without_noise(in_shape_units((1 - kOutlineGridShare) * spent, outline.transform), reach));
    for (Point& p : rings.points) p = outline.transform * p;
    const double thickness = style.pen.width * outline.transform.min_scale();
    if (thickness < 2 * accuracy_.rounding.error()) {
      warn("a stroke is too thin to outline at this precision; lower the tolerance or raise --precision");
    }
    const Path area = to_path(simplify(rings, FillRule::nonzero, grid_for(kOutlineGridShare * spent)));
    add_outline({area, {}, outline.tolerance - spent}, {.fill = style.stroke});
  }

  void add_outline(const Outline& outline, const Style& style) {
    if (!outline.path.is_drawn()) return;
    const Visibility seen =
        is_clipped_ ? cutter_.visibility(outline.path.tight_bounds(outline.transform)) : Visibility::whole;
    if (seen == Visibility::hidden || (seen == Visibility::partial && add_if_cut(outline, style))) return;
    const std::uint32_t begin = contour_count();
    if (options_.to == CurveKind::lines) {
      lines_.flatten_and_finish(outline.path, outline.transform, outline.tolerance, out_.lines);
    } else {
      curves_.convert(outline.path, outline.transform, outline.tolerance, out_.curves);
    }
    add_shape(begin, style, outline.transform);
  }

  /// Returns false, and adds nothing, if the clips leave the shape whole.
  bool add_if_cut(const Outline& outline, const Style& style) {
    Polylines edges;
    lines_.flatten(outline.path, outline.transform, outline.tolerance, edges);
    const bool has_area = style.fill && (!style.stroke || scene_.palette.is_visible(style.fill));
    const bool has_edges = style.stroke || !has_area;
    Polylines area;
    for (const Polyline line : edges) {
      if (has_area) area.add({line.points, Closure::closed});
    }
    const bool is_area_whole = !has_area || cutter_.cut_area(area, style.fill_rule) == Visibility::whole;
    const bool are_edges_whole = !has_edges || cutter_.cut_lines(edges) == Visibility::whole;
    if (is_area_whole && are_edges_whole) return false;

    const std::size_t before = out_.shapes.size();
    in_paint_order(
        style, [&] { add_polylines(area, style.fill_only(), outline.transform); },
        [&] { add_polylines(has_edges ? edges : Polylines(), style.stroke_only(), outline.transform); });
    if (options_.to != CurveKind::lines && out_.shapes.size() > before && outline.path.curve_count() > 0) {
      warn("a shape that a clip cuts became lines; use --clip ignore to keep its curves");
    }
    return true;
  }

  void add_polylines(const Polylines& lines, const Style& style, const Affine& transform) {
    const std::uint32_t begin = contour_count();
    if (options_.to == CurveKind::lines) {
      for (const Polyline line : lines) lines_.finish(line, out_.lines);
    } else {
      const Path path = to_path(lines);
      curves_.convert(path, {}, accuracy_.for_curves, out_.curves);
    }
    add_shape(begin, style, transform);
  }

  [[nodiscard]] std::uint32_t contour_count() const {
    return options_.to == CurveKind::lines ? out_.lines.size() : out_.curves.contour_count();
  }

  void add_shape(std::uint32_t begin, const Style& style, const Affine& transform) {
    if (begin != contour_count()) {
      out_.shapes.push_back(
          {{begin, contour_count()}, placed_style(style, transform), shape_->group, shape_->id});
    }
  }

  std::uint32_t placed_style(Style style, const Affine& transform) {
    for (std::optional<Paint>* paint : {&style.fill, &style.stroke}) {
      if (!*paint || (*paint)->gradient == kNone) continue;
      Gradient gradient =
          scene_.palette.gradients[std::exchange((*paint)->gradient, next_index(out_.palette.gradients))];
      gradient.transform = placement_.to_output * gradient.transform;
      out_.palette.gradients.push_back(gradient);
    }
    if (style.stroke &&
        style.pen.width * (transform.max_scale() - transform.min_scale()) / 4 > accuracy_.tolerance) {
      warn("a stroke under an uneven scale got its mean width; use --strokes outline for its true shape");
    }
    const double scale = std::sqrt(std::abs(transform.determinant()));
    style.pen.width *= scale;
    if (style.dashes != kNone) {
      DashPattern pattern = scene_.palette.dashes[style.dashes];
      for (double& dash : pattern.lengths) dash *= scale;
      style.dashes = out_.palette.add(make_dash_pattern(std::move(pattern.lengths), scale * pattern.offset));
    }
    return out_.palette.add(style);
  }

  /// Flattens the clips that are kept and still have a shape to clip, and drops the others.
  void convert_clips() {
    std::vector<Group>& groups = out_.hierarchy.groups;
    for (Group& group : groups) group.clip = kNone;
    if (options_.clip != ClipMode::keep || scene_.clips.empty()) return;
    std::vector<std::uint32_t> converted(scene_.clips.size(), kNone);
    for (const FlatShape& shape : out_.shapes) {
      for (std::uint32_t group = shape.group; group != kNone; group = groups[group].parent) {
        const std::uint32_t clip = scene_.hierarchy.groups[group].clip;
        if (clip == kNone) continue;
        if (converted[clip] == kNone) {
          converted[clip] = next_index(out_.clips);
          out_.clips.push_back(flatten_clip(scene_.clips[clip]));
        }
        groups[group].clip = converted[clip];
      }
    }
  }

  [[nodiscard]] FlatClip flatten_clip(const Clip& clip) const {
    const Region& region = scene_.regions[clip.region];
    const Affine m = placement_.to_output * clip.transform;
    FlatClip flat{{}, region.is_plain() ? region.rule : FillRule::nonzero};
    if (region.is_plain()) {
      lines_.flatten_and_finish(region.path, m,
                                without_noise(accuracy_.for_curves, magnitude(region.path, m)), flat.rings);
    } else {
      const Polylines rings = region.to_polygons(m, accuracy_.for_curves);
      for (const Polyline ring : rings) lines_.finish(ring, flat.rings);
    }
    return flat;
  }

  void warn(std::string_view message) { diagnostics_.warn(shape_->line, message); }

  const Scene& scene_;
  const ConvertOptions& options_;
  Diagnostics& diagnostics_;
  Placement placement_;
  Accuracy accuracy_;
  PointLimit limit_;
  PolylineMaker lines_;
  CurveMaker curves_;
  ClipCutter cutter_;
  FlatScene out_;
  const Shape* shape_ = nullptr;  ///< The one being converted.
  bool is_clipped_ = false;
};

}  // namespace

FlatScene convert(const Scene& scene, const ConvertOptions& options, Diagnostics& diagnostics) {
  validate(options);
  return Converter(scene, options, diagnostics).run();
}

}  // namespace pathflat
