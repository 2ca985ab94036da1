#include "pathflat/convert/common/accuracy.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"

namespace pathflat {
namespace {

constexpr Length kDefaultShareOfPage{0.05, Length::Kind::percent_of_page};
constexpr Length kLargestDefault{0.1, Length::Kind::px};
constexpr double kPolygonShare = 0.002;
constexpr double kOverlapShare = 0.01;
constexpr double kUncrossingShare = 0.03;
/// The least default tolerance for curves that may be rounded twice.
constexpr double kLastPlacesToMend = 2.5;
constexpr double kBladeShare = 0.8;
constexpr double kMachineArcShare = 0.05;
/// For few digits and short commands. It saves more bytes there than in fewer curves.
constexpr double kMinifiedShare = 0.9;

/// The most of the tolerance that the default precision spends. For lines it costs under 1% more points.
/// Curves have few points, and their tangents need the digits.
double rounding_share(CurveKind kind) { return kind == CurveKind::lines ? 1.0 / 50 : 1.0 / 5000; }

Accuracy share_out(double tolerance, const Rounding& rounding, CurveKind kind) {
  const double rest = tolerance - rounding.error();
  Accuracy accuracy{tolerance, rounding, kPolygonShare * rest};
  if (kind == CurveKind::conics || kind == CurveKind::curves) {
    accuracy.for_conics = std::min(std::max(tolerance / 200, 4 * rounding.error()), rest / 4);
  }
  if (kind == CurveKind::arcs) {
    accuracy.for_conics = std::min(std::max(tolerance / 1000, 6 * rounding.error()), rest / 4);
  }
  accuracy.for_curves =
      rest - accuracy.for_polygons - (kind == CurveKind::arcs ? 1 : 2) * accuracy.for_conics;
  return accuracy;
}

void leave_room_for_machine(Accuracy& accuracy, double step, const ConvertOptions& options) {
  accuracy.for_machine = step / std::numbers::sqrt2;
  if (accuracy.for_machine > 0.9 * accuracy.for_curves) {
    refuse_options(
        fmt::format("the machine's steps of {:.6g} move points by up to {:.2g}, which leaves no room in the "
                    "tolerance {:.6g} (-t, --tolerance); raise it",
                    step, accuracy.for_machine, accuracy.tolerance));
  }
  if (options.tracks == TrackMode::driven && options.to == CurveKind::arcs) {
    accuracy.for_machine += kMachineArcShare * (accuracy.for_curves - accuracy.for_machine);
  }
  accuracy.for_curves -= accuracy.for_machine;
}

/// Whether the job or any operation has a length that is more than zero.
bool is_ever_positive(const ConvertOptions& options, std::optional<Length> ConvertOptions::*general,
                      std::optional<Length> Operation::*own) {
  const auto is_positive = [](const std::optional<Length>& length) { return length && length->value > 0; };
  return is_positive(options.*general) || std::ranges::any_of(options.operations, is_positive, own);
}

void leave_room_for_stages(Accuracy& accuracy, const ConvertOptions& options) {
  const auto take = [&](double& share, double amount) {
    share = amount;
    accuracy.for_curves -= amount;
  };
  if (is_ever_positive(options, &ConvertOptions::blade, &Operation::blade)) {
    take(accuracy.for_tool, kBladeShare * accuracy.for_curves);
  } else if (is_ever_positive(options, &ConvertOptions::overcut, &Operation::overcut)) {
    take(accuracy.for_tool, std::min(accuracy.rounding.error(), accuracy.for_curves / 2));
  }
  if (options.overlaps != OverlapMode::keep || options.paper ||
      std::ranges::any_of(options.operations, [](const Operation& step) { return step.paper.has_value(); })) {
    take(accuracy.for_overlaps, kOverlapShare * accuracy.for_curves);
  }
  if (options.merge_by || options.min_size) take(accuracy.for_regions, kOverlapShare * accuracy.for_curves);
  if (options.to == CurveKind::lines || options.tracks != TrackMode::off) return;
  if (options.fills == FillMode::polygons) {
    take(accuracy.for_uncrossing, kUncrossingShare * accuracy.for_curves);
  } else if (options.spelling == Spelling::minified && !options.precision) {
    take(accuracy.for_spelling, kMinifiedShare * accuracy.for_curves);
    accuracy.for_conics += accuracy.for_spelling;
  }
}

}  // namespace

void check_precision(const Rounding& rounding, double tolerance) {
  constexpr double kLargestShare = 0.9;
  if (rounding.error() <= kLargestShare * tolerance) return;
  refuse_options(
      fmt::format("rounding to {} decimals (-p, --precision) moves points by up to {:.2g}, which leaves no "
                  "room in the tolerance "
                  "{:.6g} (-t, --tolerance); raise one of them",
                  rounding.decimals(), rounding.error(), tolerance));
}

Accuracy choose_accuracy(const Placement& placement, const ConvertOptions& options) {
  double tolerance =
      options.tolerance ? placement.resolve(*options.tolerance) : placement.resolve(kDefaultShareOfPage);
  if (tolerance == 0 || (!options.tolerance && tolerance > placement.resolve(kLargestDefault))) {
    tolerance = placement.resolve(kLargestDefault);
  }
  const double step = placement.resolve(options.machine_step.value_or(Length{}));
  if (!options.tolerance) tolerance = std::max(tolerance, 2 * step);
  if (!options.tolerance && options.mesh == MeshKind::convex && options.min_size) {
    tolerance = std::max(tolerance, placement.resolve(*options.min_size) / 2);  // vertices need room to move
  }
  const std::optional<double> max_segment =
      options.max_segment ? std::optional(placement.resolve(*options.max_segment)) : std::nullopt;
  const Rounding rounding = options.precision
                                ? Rounding(*options.precision)
                                : Rounding::within(rounding_share(options.to) *
                                                   std::min(tolerance, max_segment.value_or(tolerance)));
  const bool mends_curves = options.fills == FillMode::polygons && options.to != CurveKind::lines &&
                            options.tracks == TrackMode::off;
  if (!options.tolerance) {
    tolerance = std::max(tolerance, (mends_curves ? kLastPlacesToMend : 1) / rounding.scale());
  }
  if (!options.precision && !(tolerance > 2 * rounding.error() && std::isfinite(tolerance))) {
    throw Error(fmt::format(
        "double precision cannot hold the tolerance {:.6g}; choose one nearer to the drawing's size",
        tolerance));
  }
  check_precision(rounding, tolerance);
  if (max_segment && !(*max_segment > 4 * rounding.error())) {
    refuse_options(
        fmt::format("--max-segment {:.6g} is too short for {} decimals (-p, --precision); raise one of them",
                    *max_segment, rounding.decimals()));
  }
  Accuracy accuracy = share_out(tolerance, rounding, options.to);
  accuracy.max_segment = max_segment;
  leave_room_for_machine(accuracy, step, options);
  leave_room_for_stages(accuracy, options);
  if (options.tracks != TrackMode::off) {
    // Their polygons are made on the grid of the clips, and rounded only in the end.
    if (options.fills == FillMode::polygons) {
      accuracy.for_curves -= std::min(accuracy.for_polygons, accuracy.for_curves / 2);
    }
    return accuracy;
  }
  // Divided lines are rounded before they become polygons, and curves that cross are mended once rounded.
  if (mends_curves || (options.fills == FillMode::polygons && max_segment)) {
    if (accuracy.for_curves < (mends_curves ? 1.1 : 2) * rounding.error()) {
      refuse_options(
          "--polygons rounds twice with --max-segment or curves, which leaves no room in the tolerance; "
          "raise it, or --precision");
    }
    accuracy.for_curves -= rounding.error();
  }
  return accuracy;
}

Accuracy Accuracy::under_scale(double scale, CurveKind kind) const {
  const Rounding finer = Rounding::within(rounding.error() / scale * (1 + 1e-9));
  if (!(finer.error() < tolerance / scale)) {
    throw Error("a shape is scaled up too far for double precision to hold the tolerance");
  }
  Accuracy scaled = share_out(tolerance / scale, finer, kind);
  const double spelling = for_spelling / tolerance * scaled.for_curves;
  scaled.for_conics += spelling;
  scaled.for_curves -= spelling;
  if (max_segment) scaled.max_segment = *max_segment / scale;
  return scaled;
}

}  // namespace pathflat
