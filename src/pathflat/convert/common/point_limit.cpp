#include "pathflat/convert/common/point_limit.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/convert/common/limits.h"
#include "pathflat/geometry/elementary.h"
#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/paths/noise.h"

namespace pathflat {
namespace {

/// Up to this many points cost too little to be worth counting first, and are held to the limit exactly.
constexpr double kCheapPoints = 2e6;
/// Points are indexed in 32 bits.
constexpr std::size_t kMostPoints = 2'000'000'000;

[[noreturn]] void refuse(std::size_t limit, int line) {
  throw Error(
      fmt::format("the output is past the limit of {} points; raise --max-points or the tolerance", limit),
      line);
}

}  // namespace

void check_knife(double overcut, double blade) {
  if (!(overcut >= 0 && overcut <= limits::kOvercutMm)) {
    refuse_options(fmt::format("--overcut must be from 0 to {} mm", limits::kOvercutMm));
  }
  if (!(blade >= 0 && blade <= limits::kBladeMm)) {
    refuse_options(fmt::format("--blade must be from 0 to {} mm", limits::kBladeMm));
  }
}

PointLimit::PointLimit(const Scene& scene, std::span<const Shape> shapes, const Affine& to_output,
                       const Accuracy& accuracy, const ConvertOptions& options)
    : scene_(scene), to_output_(to_output), accuracy_(accuracy), options_(options) {
  watch(shapes);
}

void PointLimit::watch(std::span<const Shape> shapes) {
  shapes_ = shapes;
  has_counted_ = false;
  counted_ = 0;
  // These can multiply the points by more than `look_ahead` can tell from a path's size.
  if (options_.max_segment || options_.strokes != StrokeMode::center ||
      std::ranges::any_of(shapes, [](const Shape& shape) { return shape.region != kNone; })) {
    count_watched();
  }
}

void PointLimit::screen_scene() {
  constexpr std::size_t kStride = 61;  // a prime, so that it does not fall in step with a repeated motif
  watch({});
  for (std::size_t i = 0; i < scene_.shapes.size(); i += kStride) count_shape(scene_.shapes[i], to_output_);
  if (2 * kStride * counted_ < static_cast<double>(options_.max_points)) return;
  watch(scene_.shapes);
  if (!has_counted_) count_watched();
}

void PointLimit::count_content(const Shape& shape, const Affine& to_output) {
  const double before = counted_;
  count_shape(shape, to_output);
  counted_ = before;
  if (++content_shapes_ > limits::kContentShapes) {
    throw Error(
        fmt::format("masks and patterns are past the limit of {} shapes; use --clip ignore and "
                    "--patterns plain",
                    limits::kContentShapes));
  }
}

std::size_t PointLimit::look_ahead(PathView path, Vector magnitude, std::size_t stored) {
  if (has_counted_) return 0;
  const double most_per_segment = 2 + 2 * std::sqrt((magnitude.x + magnitude.y) / accuracy_.for_curves);
  const double most =
      static_cast<double>(stored) + static_cast<double>(path.segment_count()) * most_per_segment;
  return most > kCheapPoints ? count_watched() : 0;
}

void PointLimit::check(std::size_t stored) const {
  if (const std::size_t limit = std::min(options_.max_points, kMostPoints); stored > limit) refuse(limit, 0);
}

void PointLimit::count_divided(const Items& items) const {
  const std::size_t limit = std::min(options_.max_points, kMostPoints);
  double points = 0;
  for (const Item& item : items) {
    for (const Polyline line : item.lines) {
      points += polyline_length(line.points) / accuracy_.max_segment.value_or(kInfinity);
    }
    if (points > std::max(static_cast<double>(limit), kCheapPoints)) refuse(limit, item.line);
  }
}

void PointLimit::add(double points) {
  counted_ += points;
  const std::size_t limit = std::min(options_.max_points, kMostPoints);
  if (counted_ > std::max(static_cast<double>(limit), kCheapPoints)) refuse(limit, line_);
}

std::size_t PointLimit::count_watched() {
  has_counted_ = true;
  for (const Shape& shape : shapes_) count_shape(shape, to_output_);
  return counted_ > 0 ? static_cast<std::size_t>(counted_) : 0;
}

void PointLimit::count_shape(const Shape& shape, const Affine& to_output) {
  line_ = shape.line;
  const Affine m = to_output * shape.transform;
  if (shape.region != kNone) return count_region(scene_.regions[shape.region], m);
  const PathView path = scene_.path_of(shape);
  count_path(path, m, options_.to);
  const Style& style = scene_.palette.styles[shape.style];
  if (!style.stroke || options_.strokes == StrokeMode::center) return;
  const double dashes =
      style.dashes == kNone ? 0 : least_dash_count(path, scene_.palette.dashes[style.dashes]);
  add(2 * dashes);
  if (options_.strokes == StrokeMode::outline) count_outline(path, style.pen, m.max_scale(), dashes);
}

void PointLimit::count_clip(const Region& region, const Affine& m) {
  const double before = counted_;
  count_region(region, m);
  counted_ = before;
}

void PointLimit::count_region(const Region& region, const Affine& m) {
  count_path(region.path, m, CurveKind::lines);
  for (const Region& operand : region.operands) count_region(operand, m);
}

void PointLimit::count_path(PathView path, const Affine& m, CurveKind kind) {
  constexpr double kCompactShare = 0.7;  // about 1 / sqrt 2
  constexpr double kArcsShare = 0.25;
  double tolerance = 0;
  try {
    tolerance = without_noise(accuracy_.for_curves, magnitude(path, m));
  } catch (const Error&) {
    return;  // converting the path tells whether its far parts matter
  }
  const double share = kind == CurveKind::arcs                         ? kArcsShare
                       : options_.vertices == VertexPlacement::compact ? kCompactShare
                                                                       : 1;
  for (const Contour contour : path) {
    add(1);
    contour.for_each_segment([&](const auto& curve) {
      const auto placed = curve.transformed(m);
      if (kind != CurveKind::lines && kind != CurveKind::arcs) {
        // The error of a fitted curve falls with about the fifth power of the number of pieces.
        const double bulge = distance_to_segment(placed.point(0.5), placed.start, placed.end);
        const bool is_fitted = (kind == CurveKind::conics || kind == CurveKind::quadratics) &&
                               std::is_same_v<decltype(placed), const Cubic>;
        return add(bulge == 0 ? 1 : 2 * std::max(is_fitted ? math::pow(bulge / tolerance, 0.2) / 2 : 0, 1.0));
      }
      scratch_.assign(1, placed.start);
      append_chords(placed, tolerance, scratch_);
      const double for_spacing =
          accuracy_.max_segment ? polyline_length(scratch_) / *accuracy_.max_segment : 0;
      add(std::max(share * static_cast<double>(scratch_.size() - 1), for_spacing));
    });
  }
}

void PointLimit::count_outline(PathView path, const Pen& pen, double scale, double dashes) {
  const double caps = dashes + static_cast<double>(path.contour_count());
  double turning = pen.cap == LineCap::round ? kTurn * caps : 0;
  for (const Contour contour : path) {
    Vector heading;
    contour.for_each_segment([&](const auto& curve) {
      const TangentCone cone = tangent_cone(curve);
      turning += std::abs(angle_between(cone[0], cone[1])) + std::abs(angle_between(cone[1], cone[2]));
      if (pen.join == LineJoin::round) turning += std::abs(angle_between(heading, cone[0]));
      heading = cone[2];
    });
  }
  // An arc of radius r takes sqrt(r / (8 tolerance)) chords a radian.
  add(3 * caps + turning * std::sqrt(scale * pen.width / (16 * accuracy_.for_curves)));
  if (accuracy_.max_segment) add(caps * scale * pen.width / *accuracy_.max_segment);
}

}  // namespace pathflat
