#include "pathflat/convert/validate.h"

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/convert/common/accuracy.h"
#include "pathflat/convert/common/point_limit.h"
#include "pathflat/convert/maps/map_options.h"
#include "pathflat/scene/units.h"

namespace pathflat {
namespace {

void validate_mesh(const ConvertOptions& options) {
  if (options.to != CurveKind::lines) {
    refuse_options("--mesh makes faces with straight edges, so it needs --to lines");
  }
  if (options.makes_tracks()) {
    refuse_options("--mesh tiles areas, and --tracks, --order, --hatch and operations leave only lines");
  }
}

void validate_job(const std::optional<Length>& hatch, std::span<const double> angles,
                  const std::optional<Length>& offset) {
  if (hatch && !(hatch->value >= 0 && std::isfinite(hatch->value))) {
    refuse_options("--hatch must be positive");
  }
  if (!std::ranges::all_of(angles, [](double angle) { return std::isfinite(angle); })) {
    refuse_options("--hatch-angle must be a number");
  }
  if (offset && !std::isfinite(offset->value)) refuse_options("--offset must be a length");
}

/// Where its size depends on the drawing, a length counts as 0 here if it can be one at all.
double millimetres_of(const std::optional<Length>& length, const ConvertOptions& options) {
  if (!length) return 0;
  constexpr std::pair<Length::Kind, Unit> kUnits[] = {{Length::Kind::pt, Unit::pt},
                                                      {Length::Kind::mm, Unit::mm},
                                                      {Length::Kind::cm, Unit::cm},
                                                      {Length::Kind::in, Unit::in}};
  for (const auto& [kind, unit] : kUnits) {
    if (length->kind == kind || (length->kind == Length::Kind::output_units && options.unit == unit)) {
      return length->value * (pixels_per(unit, 1) / pixels_per(Unit::mm, 1));
    }
  }
  return length->value >= 0 && std::isfinite(length->value) ? 0 : -1;
}

}  // namespace

void validate(const ConvertOptions& options) {
  validate_job(options.hatch, options.hatch_angles, options.offset);
  for (const Operation& step : options.operations) validate_job(step.hatch, step.hatch_angles, step.offset);
  if (options.hatch && options.hatch->value == 0) refuse_options("--hatch must be positive");
  check_knife(millimetres_of(options.overcut, options), millimetres_of(options.blade, options));
  for (const Operation& step : options.operations) {
    check_knife(millimetres_of(step.overcut, options), millimetres_of(step.blade, options));
  }
  if (options.fit_page && !(options.fit_page->value >= 0 && std::isfinite(options.fit_page->value))) {
    refuse_options("--fit-page must not be negative");
  }
  for (const auto& length :
       {options.tolerance, options.max_segment, options.width, options.height, options.machine_step}) {
    if (length && !(length->value > 0 && std::isfinite(length->value))) {
      refuse_options("a tolerance, segment length, width or height must be positive");
    }
  }
  if (options.join && !(options.join->value >= 0 && std::isfinite(options.join->value))) {
    refuse_options("--join must not be negative");
  }
  if (options.precision && (*options.precision < 0 || *options.precision > Rounding::kMostDecimals)) {
    refuse_options(fmt::format("--precision must be from 0 to {}", Rounding::kMostDecimals));
  }
  if (options.mesh != MeshKind::none) validate_mesh(options);
  validate_map_options(options);
  if (options.to != CurveKind::lines && options.max_segment) {
    refuse_options("--max-segment places the points of polylines, so it needs --to lines");
  }
  if (options.clip == ClipMode::keep && (options.compares_shapes() || options.makes_tracks())) {
    refuse_options(
        "--overlaps, --join, --drop-duplicates, --offset, --paper, --fill-holes and tracks work on what is "
        "seen, so they need "
        "--clip cut or --clip ignore");
  }
  if (options.precision && options.tolerance && options.tolerance->kind == Length::Kind::output_units) {
    check_precision(Rounding(*options.precision), options.tolerance->value);
  }
}

void validate_paper(const ConvertOptions& options, ColorParser parse_color) {
  const auto check = [&](const std::optional<std::string>& paper) {
    if (!paper || *paper == "none") return;
    if (const std::optional<Color> color = parse_color(*paper); color && color->alpha == 1) return;
    refuse_options(
        fmt::format("--paper takes an opaque colour as in CSS, such as white or #fff8e0, or none, not {}",
                    quote(*paper)));
  };
  check(options.paper);
  for (const Operation& step : options.operations) check(step.paper);
}

}  // namespace pathflat
