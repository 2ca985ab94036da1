#pragma once

#include <functional>

#include "pathflat/base/diagnostics.h"
#include "pathflat/base/statistics.h"
#include "pathflat/scene/scene.h"

namespace pathflat {

/// Takes the parts of an output in order, one at a time, but on any of the threads. It may throw.
using ByteSink = std::function<void(std::string_view)>;

/// Gives the bytes and messages of `emit(convert(scene))`. Unless the options or the format need all shapes
/// at once, a large scene is converted and printed in runs on several threads, each of which holds
/// one run.
///
/// Nothing is written for an empty drawing under EmptyMode::quiet. After an Error, what was written is
/// unfinished.
Statistics stream(const Scene& scene, const ConvertOptions& convert_options,
                  const WriteOptions& write_options, const StreamOptions& stream_options,
                  const ByteSink& sink, Diagnostics& diagnostics);

}  // namespace pathflat
