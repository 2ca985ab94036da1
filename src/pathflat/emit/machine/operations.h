#pragma once

#include "pathflat/scene/flat_scene.h"

namespace pathflat {

// These throw Error for a setting that no machine could take.
void validate_passes(unsigned passes);
void validate(const Operation& operation);

/// How often each cut of the shape is made.
unsigned passes_of(const FlatShape& shape, const FlatScene& scene, const WriteOptions& options);
/// Throws Error if the passes, or the commands round each cut, take the output past its limit.
void check_repeated_points(const FlatScene& scene, const WriteOptions& options);

/// The job's settings, with those of the operation in their place. Only the operation's `begin` is kept.
GcodeOptions gcode_settings(const Operation& operation, const GcodeOptions& job);

}  // namespace pathflat
