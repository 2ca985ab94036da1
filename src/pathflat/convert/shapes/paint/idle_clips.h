#pragma once

#include "pathflat/convert/shapes/shape_context.h"

namespace pathflat {

/// For each group of the scene, whether it has a clip that may hide a part of these shapes, or that keeps
/// their blend modes in. Any other clip can go.
std::vector<bool> find_cutting_clips(std::span<const Shape> shapes, const ShapeContext& context);

}  // namespace pathflat
