#pragma once

#include "pathflat/emit/text_buffer.h"
#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// Writes the gradients, patterns, clip paths and masks, with ids such as PREFIX "clip" N.
void write_svg_defs(const FlatScene& scene, std::string_view prefix, TextBuffer& out);

}  // namespace pathflat
