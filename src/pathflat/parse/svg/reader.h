#pragma once

#include "pathflat/base/options.h"
#include "pathflat/parse/xml/document.h"
#include "pathflat/scene/scene.h"

namespace pathflat::svg {

/// The root must be an svg element. There is one scene, except that the symbols that the options ask for, and
/// that the file does not draw itself, each give one with their id as its key.
std::vector<Scene> read_drawings(const xml::Document& document, const ReadOptions& options,
                                 Diagnostics& diagnostics);

}  // namespace pathflat::svg
