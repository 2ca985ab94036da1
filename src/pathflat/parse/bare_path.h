#pragma once

#include "pathflat/base/diagnostics.h"
#include "pathflat/scene/scene.h"

namespace pathflat {

/// Reads text that is nothing but path data. A line that begins with M or F begins a shape.
Scene read_bare_path(std::string_view text, const ReadOptions& options, Diagnostics& diagnostics);

}  // namespace pathflat
