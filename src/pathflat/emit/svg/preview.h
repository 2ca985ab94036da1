#pragma once

#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// An SVG picture of a result over its true curves, with its points and a caption. `truth` is the same
/// drawing as cubics, at a far finer tolerance. The picture is upright for either direction of y.
std::string emit_preview(const FlatScene& result, const FlatScene& truth, std::string_view title,
                         YAxis y_axis = YAxis::down);

}  // namespace pathflat
