#pragma once

#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// For each shape of tracks, its pen, from 1: that of its operation, or else one for each colour, in the
/// order in which they come and past those that operations have. An operation without one keeps that of
/// its first colour.
std::vector<unsigned> pens_of(const FlatScene& scene);

}  // namespace pathflat
