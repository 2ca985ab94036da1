#pragma once

#include "pathflat/base/diagnostics.h"
#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// Notes what could spoil the job on a real machine, or in a real reader of the format.
void advise(const FlatScene& scene, const WriteOptions& options, Diagnostics& diagnostics);

}  // namespace pathflat
