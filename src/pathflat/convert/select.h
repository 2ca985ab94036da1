#pragma once

#include "pathflat/scene/scene.h"

namespace pathflat {

/// Keeps the shapes that one of the names covers: by their id, that of a group around them, their layer, or
/// their scene's key. Scenes that end up empty are removed. Throws Error for a name that covers nothing.
void select(std::vector<Scene>& scenes, std::span<const std::string> names);

}  // namespace pathflat
