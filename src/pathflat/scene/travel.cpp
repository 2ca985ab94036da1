#include "pathflat/scene/travel.h"

namespace pathflat {

std::vector<Line> travel_moves(const FlatScene& scene) {
  std::vector<Line> moves;
  if (scene.tracks == TrackMode::off) return moves;
  Point at{};
  for (const FlatShape& shape : scene.shapes) {
    for (std::uint32_t i = shape.contours.begin; i < shape.contours.end; ++i) {
      if (scene.kind == CurveKind::lines) {
        moves.push_back({at, scene.lines[i].points.front()});
        at = scene.lines[i].points.back();
      } else {
        moves.push_back({at, scene.curves.contour(i).start()});
        scene.curves.contour(i).for_each_segment([&](const auto& curve) { at = curve.end; });
      }
    }
  }
  return moves;
}

}  // namespace pathflat
