#include "pathflat/scene/statistics.h"

#include "pathflat/scene/pens.h"
#include "pathflat/scene/travel.h"

namespace pathflat {
namespace {

double drawn_length(const FlatScene& scene) {
  if (scene.unprojected_length) return *scene.unprojected_length;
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

using PenColors = decltype(Statistics::pens);

PenColors pen_colors(const FlatScene& scene) {
  PenColors colors;
  if (scene.tracks == TrackMode::off) return colors;
  const std::vector<unsigned> pens = pens_of(scene);
  for (std::size_t i = 0; i < pens.size(); ++i) {
    colors.emplace(pens[i], hex_of(scene.track_color(scene.shapes[i])));
  }
  return colors;
}

}  // namespace

Statistics statistics_of(const FlatScene& scene, Lengths lengths) {
  const std::vector<Line> moves = lengths == Lengths::measure ? travel_moves(scene) : std::vector<Line>();
  double travel = 0;
  for (const Line& move : moves) travel += distance(move.start, move.end);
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
          .joins = scene.removed.joins,
          .pens = lengths == Lengths::measure ? pen_colors(scene) : PenColors(),
          .travel = travel,
          .lifts = moves.size(),
          .specks = scene.removed.specks,
          .pinholes = scene.removed.pinholes};
}

}  // namespace pathflat
