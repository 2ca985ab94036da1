#include "pathflat/scene/statistics.h"

namespace pathflat {
namespace {

double drawn_length(const FlatScene& scene) {
  double sum = 0;
  for (const FlatShape& shape : scene.shapes) {
    if (scene.kind != CurveKind::lines) {
      sum += path_length({scene.curves, shape.contours});
      continue;
    }
    for (std::uint32_t i = shape.contours.begin; i < shape.contours.end; ++i) {
      sum += polyline_length(scene.lines[i].points);
    }
  }
  return sum;
}

}  // namespace

Statistics statistics_of(const FlatScene& scene, Lengths lengths) {
  return {.shapes = scene.shapes.size(),
          .curves_in = scene.curves_in,
          .points_out = scene.point_count(),
          .least_tolerance = scene.tolerance,
          .most_tolerance = scene.tolerance,
          .unit = scene.unit,
          .drawn_length = lengths == Lengths::measure ? drawn_length(scene) : 0,
          .cropped_length = scene.removed.cropped_length,
          .hidden_length = scene.removed.hidden_length,
          .duplicate_length = scene.removed.duplicate_length,
          .joins = scene.removed.joins};
}

}  // namespace pathflat
