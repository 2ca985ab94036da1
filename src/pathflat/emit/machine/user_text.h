#pragma once

#include <string>
#include <string_view>

#include "pathflat/base/options.h"

// Users' text in G-code.
namespace pathflat {

/// Throws Error for a feed that is not positive, or commands with control codes.
void validate(const GcodeOptions& options);

/// The user's commands, with a line break after each. A backslash and an n also end a line.
std::string gcode_commands(std::string_view text);

/// A name that is safe in a comment: short, and with `_` for all but ASCII letters, digits, spaces, `-` and
/// `.`. GRBL obeys `!`, `~`, `?` and every byte above 127 even there.
std::string gcode_comment(std::string_view name);

}  // namespace pathflat
