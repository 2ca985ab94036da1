#pragma once

#include "cli/files/descriptor.h"

namespace pathflat::cli {

enum class Overwritten { whole, not_at_all, in_part };

/// Puts the content of `draft` into an existing file, which so keeps its owner, access rights and hard links.
/// The file grows first, so that a full disk is met before an old byte has gone. Unless the result is whole,
/// errno is set.
Overwritten overwrite(const std::string& path, const Descriptor& draft);

}  // namespace pathflat::cli
