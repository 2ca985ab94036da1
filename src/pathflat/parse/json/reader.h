#pragma once

#include "pathflat/base/options.h"
#include "pathflat/scene/scene.h"

namespace pathflat::json {

bool looks_like_json(std::string_view text);

/// Reads what the JSON writer of any release wrote: a drawing, a bundle, or several of them in a row or in an
/// array. Of several drawings, each has a key.
std::vector<Scene> read_drawings(std::string_view text, const ReadOptions& options);

}  // namespace pathflat::json
