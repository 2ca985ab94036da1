#pragma once

#include "pathflat/base/diagnostics.h"
#include "pathflat/scene/flat_scene.h"
#include "pathflat/scene/scene.h"

namespace pathflat {

/// Places a scene, and turns its curves, strokes and clips into what the options ask for.
FlatScene convert(const Scene& scene, const ConvertOptions& options, Diagnostics& diagnostics);

}  // namespace pathflat
