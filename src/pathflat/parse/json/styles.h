#pragma once

#include "pathflat/parse/json/document.h"
#include "pathflat/scene/scene.h"

namespace pathflat::json {

/// A shape's paint and pen. Its gradients, dashes and themes go into the scene, whose metadata must be read.
Style read_style(Value shape, Scene& scene);

/// Any CSS colour.
Color read_color(Value color);

}  // namespace pathflat::json
