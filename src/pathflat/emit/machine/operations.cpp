#include "pathflat/emit/machine/operations.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/emit/machine/user_text.h"

namespace pathflat {
namespace {

constexpr unsigned kMostPasses = 1000;
constexpr unsigned kMostPens = 255;
constexpr double kMostToolCommandMebibytes = 1024;

/// Those round one cut.
std::size_t command_bytes_of(const FlatShape& shape, const FlatScene& scene, const WriteOptions& options) {
  if (options.format != OutputFormat::gcode) return 0;
  const GcodeOptions& job = options.gcode;
  if (shape.operation == kNone) return job.tool_on.size() + job.tool_off.size();
  const Operation& own = scene.operations[shape.operation];
  return (own.tool_on ? *own.tool_on : job.tool_on).size() +
         (own.tool_off ? *own.tool_off : job.tool_off).size();
}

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
  double points = 0;
  double command_bytes = 0;
  bool repeats = false;
  for (const FlatShape& shape : scene.shapes) {
    const double passes = passes_of(shape, scene, options);
    repeats = repeats || passes > 1;
    for (std::uint32_t i = shape.contours.begin; i < shape.contours.end; ++i) {
      points += passes * static_cast<double>(scene.kind == CurveKind::lines
                                                 ? scene.lines[i].points.size()
                                                 : scene.curves.contour(i).verbs.size() + 1);
    }
    command_bytes += passes * static_cast<double>(shape.contours.size()) *
                     static_cast<double>(command_bytes_of(shape, scene, options));
  }
  if (repeats && points > static_cast<double>(scene.max_points)) {
    throw Error(
        fmt::format("with its passes the output is past the limit of {} points; make fewer --passes, or "
                    "raise --max-points",
                    scene.max_points));
  }
  if (command_bytes > kMostToolCommandMebibytes * 0x1p20) {
    throw Error(fmt::format(
        "--tool-on and --tool-off, repeated for each cut, are past the limit of {} MiB; shorten them",
        kMostToolCommandMebibytes));
  }
}

GcodeOptions gcode_settings(const Operation& operation, const GcodeOptions& job) {
  return {operation.feed ? operation.feed : job.feed, operation.tool_on.value_or(job.tool_on),
          operation.tool_off.value_or(job.tool_off), operation.begin};
}

}  // namespace pathflat
