#pragma once

#include <string>
#include <string_view>

#include "pathflat/base/diagnostics.h"

namespace pathflat::cli {

/// "name:line: severity: message", with a line feed, and safe for a terminal.
std::string format_message(std::string_view name, int line, std::string_view severity,
                           std::string_view message);

/// In the order of their lines, with those about the whole input last.
std::string format_messages(std::string_view name, std::string_view severity,
                            std::span<const Warning> messages);

}  // namespace pathflat::cli
