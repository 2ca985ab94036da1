#pragma once

#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// Whether a shape is polygons, in a scene whose fills are. Geometry without paint has no fill to tell by,
/// but its areas begin with an outer ring.
inline bool is_polygons(const FlatShape& shape, const FlatScene& scene) {
  const Polyline first = scene.lines[shape.contours.begin];
  return scene.palette.styles[shape.style].fill ||
         (scene.page.kind == Page::Kind::bare_geometry && first.closure == Closure::closed &&
          signed_area(first.points) > 0);
}

}  // namespace pathflat
