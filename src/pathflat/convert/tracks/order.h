#pragma once

#include "pathflat/base/diagnostics.h"
#include "pathflat/base/options.h"
#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// Puts a finished scene's tracks in the order that the options ask for, within each operation, and gives a
/// note if a part is freed early. What is drawn stays the same; a shape may become several.
void order_tracks(FlatScene& scene, const ConvertOptions& options, Diagnostics& diagnostics);

}  // namespace pathflat
