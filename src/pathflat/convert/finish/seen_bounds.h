#pragma once

#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// The bounds of the shapes with their whole strokes, without what kept clips and masks hide.
Box seen_bounds(const FlatScene& scene);

}  // namespace pathflat
