#pragma once

#include "pathflat/base/diagnostics.h"
#include "pathflat/scene/flat_scene.h"
#include "pathflat/scene/scene.h"

namespace pathflat {

FlatScene convert(const Scene& scene, const ConvertOptions& options, Diagnostics& diagnostics);

/// What --fit-page fits the page to: the bounds of the picture or of the tracks, in the scene's coordinates.
/// It takes a conversion of its own, since hatching and rounding start from the page's corner. Empty without
/// the option.
Box content_bounds(const Scene& scene, ConvertOptions options);
/// With the result of that.
FlatScene convert(const Scene& scene, const ConvertOptions& options, const Box& content,
                  Diagnostics& diagnostics);

}  // namespace pathflat
