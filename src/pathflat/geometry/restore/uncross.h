#pragma once

#include <optional>

#include "pathflat/geometry/paths/path.h"

namespace pathflat {

struct UncrossedRings {
  Path rings;               ///< Each outer ring is followed by its holes.
  std::vector<bool> holes;  ///< For each ring.
};

/// Curves that were fitted or rounded one by one may cross where they come near each other. If they do, this
/// gives the outline of what they wind around positively, in parts of the same curves. No point moves farther
/// than `allowed_error`, and curves that are nearer to each other than that may still touch.
std::optional<UncrossedRings> uncrossed(PathView rings, double allowed_error);

}  // namespace pathflat
