#pragma once

#include "pathflat/geometry/areas/region.h"
#include "pathflat/parse/css/tokenizer.h"
#include "pathflat/parse/css/values.h"

namespace pathflat::css {

/// circle(), ellipse(), inset(), polygon() or path():
/// https://www.w3.org/TR/css-shapes-1/#basic-shape-functions The reference box is the context's viewport, at
/// the origin. Nothing if the shape is invalid or not supported.
std::optional<Region> parse_basic_shape(const Token& function, const LengthContext& box);

}  // namespace pathflat::css
