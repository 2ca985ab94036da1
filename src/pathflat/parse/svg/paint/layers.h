#pragma once

#include "pathflat/base/options.h"
#include "pathflat/scene/scene.h"

namespace pathflat::svg {

/// Marks the layers that hold no shape, unless the options leave them out. A plotter may pause at one.
void mark_empty_layers(Scene& scene, const ReadOptions& options);

}  // namespace pathflat::svg
