#pragma once

#include "pathflat/base/diagnostics.h"
#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// A name that Android's build takes for a file in `res`, and Java for a field: "My-Icon" gives "my_icon".
std::string android_resource_name(std::string_view name);

/// The build puts the text STRING_TOO_LARGE in place of path data that is too long.
void warn_of_long_android_paths(const FlatScene& scene, Diagnostics& diagnostics);

}  // namespace pathflat
