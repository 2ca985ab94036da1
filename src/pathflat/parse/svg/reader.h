#pragma once

#include "pathflat/parse/xml/document.h"
#include "pathflat/scene/scene.h"

namespace pathflat::svg {

/// The root must be an svg element.
Scene read(const xml::Document& document, const ReadOptions& options, Diagnostics& diagnostics);

}  // namespace pathflat::svg
