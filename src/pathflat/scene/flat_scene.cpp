#include "pathflat/scene/flat_scene.h"

namespace pathflat {

std::size_t FlatScene::point_count() const {
  std::size_t others = 0;  // a conic's weight is stored as a point, and an arc's centre as three
  for (const Contour contour : PathView(curves)) {
    others += static_cast<std::size_t>(std::ranges::count(contour.verbs, Verb::conic) +
                                       2 * std::ranges::count(contour.verbs, Verb::arc));
  }
  return lines.points.size() + curves.point_count() - others;
}

Box FlatScene::bounds() const {
  Box box;
  for (const FlatShape& shape : shapes) {
    if (kind != CurveKind::lines) {
      box.include(PathView(curves, shape.contours).tight_bounds());
      continue;
    }
    for (std::uint32_t i = shape.contours.begin; i < shape.contours.end; ++i) {
      box.include(bounds_of(lines[i].points));
    }
  }
  return box;
}

}  // namespace pathflat
