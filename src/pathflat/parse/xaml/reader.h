#pragma once

#include "pathflat/parse/xml/document.h"
#include "pathflat/scene/scene.h"

namespace pathflat::xaml {

/// Whether the document has a XAML namespace, or else a XAML type.
bool looks_like_xaml(const xml::Document& document);

/// What the root draws; or, if it draws nothing, a scene for each keyed geometry or drawing. Keys that are
/// selected get their scene in either case.
std::vector<Scene> read(const xml::Document& document, const ReadOptions& options, Diagnostics& diagnostics);

}  // namespace pathflat::xaml
