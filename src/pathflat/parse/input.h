#pragma once

#include "pathflat/parse/xml/document.h"
#include "pathflat/scene/scene.h"

namespace pathflat {

/// Reads any input format, in any encoding. There is one scene, or one for each key of a XAML dictionary or a
/// sprite.
std::vector<Scene> read_scenes(std::string bytes, const ReadOptions& options, Diagnostics& diagnostics);

bool is_xml(std::string_view text);
bool is_svg(const xml::Document& document);

}  // namespace pathflat
