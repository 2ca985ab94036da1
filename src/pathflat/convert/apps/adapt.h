#pragma once

#include "pathflat/base/diagnostics.h"
#include "pathflat/base/options.h"
#include "pathflat/scene/scene.h"

namespace pathflat {

/// XAML's frameworks and Android each draw less than SVG can say. This arranges that conversion makes
/// geometry of the rest, and warns where it cannot. It may change the options. Returns the scene to convert,
/// or nothing if the given one will do, as it does for any other format.
std::optional<Scene> adapt_to_toolkit(const Scene& scene, const WriteOptions& write, ConvertOptions& options,
                                      Diagnostics& diagnostics);

}  // namespace pathflat
