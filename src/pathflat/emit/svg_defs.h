#pragma once

#include "pathflat/emit/text_buffer.h"
#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// Writes the gradients and clip paths, with the ids PREFIX "gradient" N and PREFIX "clip" N.
void write_svg_defs(const FlatScene& scene, std::string_view prefix, TextBuffer& out);

}  // namespace pathflat
