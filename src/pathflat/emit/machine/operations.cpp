#include "pathflat/emit/machine/operations.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/emit/machine/user_text.h"

namespace pathflat {
namespace {

constexpr unsigned kMostPasses = 1000;
constexpr unsigned kMostPens = 255;
constexpr double kMostRepeatedPoints = 5e7;

}  // namespace

void validate_passes(unsigned passes) {
  if (passes < 1 || passes > kMostPasses) {
    throw Error(Error::Cause::options, fmt::format("--passes must be from 1 to {}", kMostPasses));
  }
}

void validate(const Operation& operation) {
  validate(gcode_settings(operation, {}));
  validate_passes(operation.passes.value_or(1));
  if (operation.pen && (*operation.pen < 1 || *operation.pen > kMostPens)) {
    throw Error(Error::Cause::options, fmt::format("pen must be from 1 to {}", kMostPens));
  }
}

unsigned passes_of(const FlatShape& shape, const FlatScene& scene, const WriteOptions& options) {
  return shape.operation == kNone ? options.passes
                                  : scene.operations[shape.operation].passes.value_or(options.passes);
}

void check_repeated_points(const FlatScene& scene, const WriteOptions& options) {
  validate_passes(options.passes);
  double repeated = 0;
  for (const FlatShape& shape : scene.shapes) {
    const double repeats = passes_of(shape, scene, options) - 1.0;
    for (std::uint32_t i = shape.contours.begin; repeats > 0 && i < shape.contours.end; ++i) {
      repeated += repeats * static_cast<double>(scene.kind == CurveKind::lines
                                                    ? scene.lines[i].points.size()
                                                    : scene.curves.contour(i).verbs.size());
    }
  }
  if (repeated > kMostRepeatedPoints) {
    throw Error(fmt::format(
        "the further passes would have more than {:.0f} points; make fewer, and run the job again",
        kMostRepeatedPoints));
  }
}

GcodeOptions gcode_settings(const Operation& operation, const GcodeOptions& job) {
  return {operation.feed ? operation.feed : job.feed, operation.tool_on.value_or(job.tool_on),
          operation.tool_off.value_or(job.tool_off), operation.begin};
}

}  // namespace pathflat
