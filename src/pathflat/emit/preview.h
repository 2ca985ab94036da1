#pragma once

#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// An SVG picture of a result over its true curves, with its points and a caption. `truth` is the same
/// drawing as cubics, at a far finer tolerance.
std::string emit_preview(const FlatScene& result, const FlatScene& truth, std::string_view title);

}  // namespace pathflat
