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

}  // namespace pathflat
