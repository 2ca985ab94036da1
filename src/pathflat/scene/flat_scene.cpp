#include "pathflat/scene/flat_scene.h"

namespace pathflat {

std::size_t FlatScene::point_count() const {
  std::size_t weights = 0;  // a conic's weight is stored as a point
  for (const Contour contour : PathView(curves)) {
    weights += static_cast<std::size_t>(std::ranges::count(contour.verbs, Verb::conic));
  }
  return lines.points.size() + curves.point_count() - weights;
}

}  // namespace pathflat
