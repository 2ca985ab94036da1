#pragma once

#include "pathflat/emit/text_buffer.h"
#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// The scene in the format that the options name.
std::string emit(const FlatScene& scene, const WriteOptions& options);

void write_svg(const FlatScene& scene, TextBuffer& out);

}  // namespace pathflat
