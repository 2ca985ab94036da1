#pragma once

#include "pathflat/base/statistics.h"
#include "pathflat/scene/flat_scene.h"

namespace pathflat {

Statistics statistics_of(const FlatScene& scene, Lengths lengths);

}  // namespace pathflat
