#pragma once

#include "pathflat/emit/formats.h"

namespace pathflat {

/// One SVG document of symbols. Throws Error if a member's name could be an id inside another.
std::string join_svg_sprite(std::span<const BundleMember> members, const WriteOptions& options);

}  // namespace pathflat
