#pragma once

#include "pathflat/emit/text_buffer.h"
#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// The scene in the format that the options name.
std::string emit(const FlatScene& scene, const WriteOptions& options);

// One for each format, in a file of its own.
void write_svg(const FlatScene& scene, TextBuffer& out);
void write_json(const FlatScene& scene, const WriteOptions& options, TextBuffer& out);
void write_csv(const FlatScene& scene, const WriteOptions& options, TextBuffer& out);

}  // namespace pathflat
