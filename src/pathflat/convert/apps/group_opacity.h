#pragma once

#include "pathflat/base/diagnostics.h"
#include "pathflat/scene/scene.h"

namespace pathflat {

/// For a toolkit that fades each fill and stroke by itself, so that those in a translucent group would shine
/// through each other. Gives each a mask that hides what the group's opaque paint covers of it, and warns
/// where translucent paint does. Returns nothing if no mask is needed.
std::optional<Scene> with_covered_paint_masked(const Scene& scene, Diagnostics& diagnostics);

}  // namespace pathflat
