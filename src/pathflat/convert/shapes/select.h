#pragma once

#include "pathflat/base/diagnostics.h"
#include "pathflat/base/options.h"
#include "pathflat/scene/scene.h"

namespace pathflat {

/// Keeps the shapes that `options.select` covers and `options.exclude` does not, and returns how many the
/// latter took. A name covers a shape by its id, that of a group around it, its layer, or its scene's key. If
/// nothing has that name, `stroke=COLOUR` and `fill=COLOUR` cover by paint. Keyed scenes that end up empty
/// are removed. Throws Error for a selection that covers nothing; such an exclusion gets a note.
std::size_t select(std::vector<Scene>& scenes, const ReadOptions& options, ColorParser parse_color,
                   Diagnostics& diagnostics);

}  // namespace pathflat
