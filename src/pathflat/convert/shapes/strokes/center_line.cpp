#include "pathflat/convert/shapes/strokes/center_line.h"

#include "pathflat/convert/shapes/strokes/review.h"
#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/paths/noise.h"

namespace pathflat {
namespace {

/// Each refinement of a curve doubles its chords, and so halves the turns between them.
constexpr int kRefinements = 4;
/// Of the tolerance, the most that one width may miss the true edge by. The rest is for the centre line.
constexpr double kMostWidthShare = 0.75;
/// A spike that no refinement removes is cut off by the miter limit, if it is this many half widths long.
/// That blunts the sharper of the true corners too.
constexpr double kLeastBluntedRatio = 1.5;

StrokeReview review_lines(PathView path, const Polylines& lines, const StrokeReview::Terms& terms) {
  StrokeReview review(terms);
  std::size_t index = 0;
  for (const Contour contour : path) {
    if (!contour.is_drawn()) continue;
    const std::vector<Joint> written = joints_of(lines[index++], terms.rounding);
    review.add(contour, written);
    const bool is_straight = std::ranges::all_of(contour.verbs, [](Verb verb) { return verb == Verb::line; });
    if (terms.demand == StrokeReview::Demand::true_edge && !is_straight) review.check_bends(written.size());
  }
  return review;
}

/// Flattens a path with a tolerance for each segment.
class Refiner {
 public:
  explicit Refiner(const Curves& curves) : curves_(curves) { flatten({}); }

  /// Returns false if that changes nothing.
  bool refine(std::span<const StrokeReview::Fault> faults) {
    // Below this, floating point would take over.
    const Vector size = magnitude(curves_.path, curves_.transform);
    const double finest = 256 * kEpsilon * (size.x + size.y);
    const std::vector<double> before = tolerances_;
    bool has_changed = false;
    for (const auto& [contour, point] : faults) {
      const auto index = static_cast<std::size_t>(&lines_[contour].points[point] - lines_.points.data());
      const auto segment = static_cast<std::size_t>(std::ranges::upper_bound(ends_, index) - ends_.begin());
      if (segment == ends_.size() || before[segment] / 4 < finest) continue;
      tolerances_[segment] = before[segment] / 4;
      has_changed = true;
    }
    if (has_changed) flatten(before);
    return has_changed;
  }

  [[nodiscard]] Polylines& lines() { return lines_; }

 private:
  /// A segment that has the tolerance it had before keeps its points.
  void flatten(std::span<const double> before) {
    const Polylines old_lines = std::exchange(lines_, {});
    const std::vector<std::size_t> old_ends = std::exchange(ends_, {});
    lines_.points.reserve(2 * old_lines.points.size());
    for (const Contour contour : curves_.path) {
      if (!contour.is_drawn()) continue;
      lines_.points.push_back(curves_.transform * contour.start());
      const Point* old = before.empty() ? nullptr : old_lines[lines_.size()].points.data() + 1;
      contour.for_each_segment([&]<class Curve>(const Curve& curve) {
        if (tolerances_.size() == ends_.size()) {
          tolerances_.push_back(std::is_same_v<Curve, Line> ? 0 : curves_.tolerance);
        }
        const std::size_t segment = ends_.size();
        const Point* old_end = before.empty() ? nullptr : old_lines.points.data() + old_ends[segment];
        if (!before.empty() && before[segment] == tolerances_[segment]) {
          lines_.points.insert(lines_.points.end(), old, old_end);
        } else {
          append_chords(curve.transformed(curves_.transform), tolerances_[segment], lines_.points);
        }
        old = old_end;
        ends_.push_back(lines_.points.size());
      });
      lines_.finish(contour.closure);
    }
  }

  const Curves& curves_;
  std::vector<double> tolerances_;
  std::vector<std::size_t> ends_;  ///< Of each segment's points.
  Polylines lines_;
};

/// The pen with which the lines meet the demand, once they are refined as far as that takes.
std::optional<Pen> fit_lines(const Curves& curves, const StrokeReview::Terms& terms, Polylines& lines) {
  if (const auto pen = review_lines(curves.path, lines, terms).fitting_pen()) return pen;
  Refiner refiner(curves);
  for (int step = 0;; ++step) {
    const StrokeReview review = review_lines(curves.path, refiner.lines(), terms);
    if (const auto pen = review.fitting_pen()) {
      lines = std::move(refiner.lines());
      return pen;
    }
    if (step == kRefinements || !refiner.refine(review.faults())) return std::nullopt;
  }
}

std::optional<Pen> fit_curves(const Curves& curves, const StrokeReview::Terms& terms, ShapeContext& context) {
  Path written;
  context.curves.convert(curves.path, curves.transform, curves.tolerance, written);
  StrokeReview review(terms);
  std::size_t index = 0;
  for (const Contour contour : curves.path) {
    if (contour.is_drawn()) review.add(contour, joints_of(written.contour(index++), 0));
  }
  return review.fitting_pen();
}

/// The least and the most that the map widens the pen along the path.
std::pair<double, double> width_scales(const Item& item) {
  const Curves& curves = *item.curves;
  const Affine& m = curves.transform;
  const Pen& pen = item.style.pen;
  bool has_joins = false;
  for (const Contour contour : curves.path) {
    has_joins = has_joins || contour.verbs.size() > 1 || contour.closure == Closure::closed;
  }
  if (item.was_curved || pen.cap == LineCap::round || (pen.join == LineJoin::round && has_joins)) {
    return {m.min_scale(), m.max_scale()};
  }
  std::pair<double, double> range{m.max_scale(), m.min_scale()};
  for (const Contour contour : curves.path) {
    contour.for_each_segment([&](const auto& line) {
      const double stretch = length(m * normalized(line.end - line.start));
      if (!(stretch > 0)) return;
      const double scale = std::abs(m.determinant()) / stretch;
      range = {std::min(range.first, scale), std::max(range.second, scale)};
    });
  }
  return std::minmax({range.first, range.second});
}

/// Whether a miter at some vertex would stand out by more than the tolerance. It takes no square roots.
bool has_sharp_vertex(const Polylines& lines, double half_width, double tolerance) {
  const double cosine = gentle_turn_cosine(half_width, tolerance);
  const auto is_sharp = [bound = cosine * std::abs(cosine)](Vector in, Vector out) {
    const double along = dot(in, out);
    return along * std::abs(along) <= bound * dot(in, in) * dot(out, out);
  };
  for (const Polyline line : lines) {
    const auto p = line.points;
    if (line.closure == Closure::closed && is_sharp(p[0] - p[p.size() - 2], p[1] - p[0])) return true;
    for (std::size_t i = 2; i < p.size(); ++i) {
      if (is_sharp(p[i - 1] - p[i - 2], p[i] - p[i - 1])) return true;
    }
  }
  return false;
}

/// No output format can cut a miter short, so a centre line gets a bevel there.
void bevel_long_miters(Item& item, const ShapeContext& context) {
  const Pen pen = item.style.pen;
  item.style.pen.long_miter = LongMiter::bevel;
  if (pen.long_miter != LongMiter::cut || !context.scene.palette.is_visible(item.style.stroke)) return;
  const double tolerance = in_shape_units(context.accuracy.tolerance, item.curves->transform);
  const auto shows = [&](const Joint& joint) {
    return joint.has_cut_miter(pen) && joint.departure(pen) > tolerance;
  };
  for (const Contour contour : item.curves->path) {
    if (std::ranges::none_of(joints_of(contour, tolerance), shows)) continue;
    return context.diagnostics.note(item.line,
                                    "a miter past its limit is bevelled, where XAML cuts it short; use "
                                    "--strokes auto for its true shape");
  }
}

void take_one_cap(Item& item, const ShapeContext& context) {
  const std::optional<EndCaps> ends = std::exchange(item.style.pen.ends, std::nullopt);
  if (!ends) return;
  const std::string text =
      "a stroke with triangular or different caps got one plain cap throughout; use --strokes auto for its "
      "true shape";
  if (ends->start != ends->end || ends->start == EndCap::triangle || ends->dash == EndCap::triangle) {
    context.diagnostics.warn(item.line, text);
  } else {
    context.diagnostics.note(item.line, text);
  }
}

}  // namespace

void avoid_spikes(Item& item, const ShapeContext& context) {
  if (context.plan.makes_tracks) return;  // they have round joins
  take_one_cap(item, context);
  bevel_long_miters(item, context);
  Pen& pen = item.style.pen;
  const bool keeps_tangents = context.plan.keeps_tangents;
  if (pen.join != LineJoin::miter || keeps_tangents || (!item.was_curved && !context.plan.refits)) return;
  const Curves& curves = *item.curves;
  const double tolerance = context.accuracy.tolerance;
  const double width = pen.width * std::sqrt(std::abs(curves.transform.determinant()));
  if (width / 2 * (pen.miter_limit - 1) <= tolerance ||
      !context.scene.palette.is_visible(item.style.stroke)) {
    return;
  }

  Polylines lines;
  lines.points.reserve(8 * curves.path.segment_count());
  context.lines.flatten(curves.path, curves.transform, curves.tolerance, lines);
  // Compact lines are made later, together with their neighbours. Only a lone curve is worth more points.
  const bool is_compact = context.plan.compacts;
  const bool may_refine =
      !is_compact || (!item.style.fill && 2 * curves.path.curve_count() >= curves.path.segment_count());
  const std::size_t fewest = lines.points.size();
  if (has_sharp_vertex(lines, width / 2, tolerance)) {
    const StrokeReview::Terms terms{StrokeReview::Demand::no_spikes, pen, curves.transform, width, tolerance,
                                    context.accuracy.rounding};
    std::optional<Pen> fitting =
        may_refine ? fit_lines(curves, terms, lines) : review_lines(curves.path, lines, terms).fitting_pen();
    if (!fitting) fitting = review_lines(curves.path, lines, terms).blunted_pen(kLeastBluntedRatio);
    pen.join = fitting->join;
    pen.miter_limit = fitting->miter_limit;
  }
  if (is_compact && lines.points.size() == fewest) return;
  // Arcs follow the curve more closely than these lines do.
  if (!context.plan.writes_curves && !context.plan.flattens_finely) item.lines = std::move(lines);
}

bool make_true_center_line(Item& item, ShapeContext& context) {
  Curves curves = *item.curves;
  const double mean_scale = std::sqrt(std::abs(curves.transform.determinant()));
  const auto [least, most] = width_scales(item);
  const Pen& pen = item.style.pen;
  const double width_error = pen.width * (most - least) / 4;
  if (!(mean_scale > 0 && width_error <= kMostWidthShare * curves.tolerance)) return false;
  curves.tolerance -= width_error;
  // Chords stray most between their vertices and joins at them, so the two add up only for vertices off the
  // curve.
  if (context.plan.refits) curves.tolerance /= 2;
  const double for_joints = curves.tolerance + (context.plan.refits ? 0 : context.accuracy.rounding.error());
  const StrokeReview::Terms terms{StrokeReview::Demand::true_edge, pen,        curves.transform,
                                  pen.width * (least + most) / 2,  for_joints, context.accuracy.rounding};
  Polylines lines;
  if (!context.plan.writes_curves) {
    context.lines.flatten(curves.path, curves.transform, curves.tolerance, lines);
  }
  const std::optional<Pen> fitting =
      !context.plan.writes_curves ? fit_lines(curves, terms, lines) : fit_curves(curves, terms, context);
  if (!fitting) return false;
  item.style.pen = *fitting;
  item.style.pen.width /= mean_scale;  // placing the style multiplies it again
  item.curves = std::move(curves);
  if (!context.plan.flattens_finely) item.lines = std::move(lines);
  return true;
}

}  // namespace pathflat
