#pragma once

#include <vector>

#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// The tool's move to each track, from the origin on. None if the scene is not tracks.
std::vector<Line> travel_moves(const FlatScene& scene);

}  // namespace pathflat
