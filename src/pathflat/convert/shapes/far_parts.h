#pragma once

#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// A path that strokes and fills the same inside the box, but runs along the box's sides where it was
/// outside. A curve that comes near the box stays as it is.
Path without_far_parts(PathView path, const Box& box);

}  // namespace pathflat
