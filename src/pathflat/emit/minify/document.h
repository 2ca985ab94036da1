#pragma once

#include "pathflat/emit/text_buffer.h"
#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// The shortest SVG of the same picture, or its symbol in a sprite. The scene must have all its shapes.
void write_minified_svg(const FlatScene& scene, const WriteOptions& options, TextBuffer& out);

}  // namespace pathflat
