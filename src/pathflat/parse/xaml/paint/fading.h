#pragma once

#include "pathflat/scene/scene.h"

namespace pathflat::xaml {

/// Avalonia's opacity fades each fill and stroke by itself, so they shine through each other. This moves the
/// opacity of those groups to the paints in them, wherever there are several.
void fade_paints_apart(std::span<const std::uint32_t> groups, Scene& scene);

}  // namespace pathflat::xaml
