#pragma once

#include <string>
#include <string_view>

namespace pathflat {

/// The user's opening commands, with those that turn the tool off put in: before the first move in X or Y,
/// but after whatever sets the zero of Z. All are whole lines.
std::string with_tool_off(std::string_view opening, std::string_view tool_off, std::string_view tool_on);

/// Whether any of these lines moves the tool in X or Y.
bool has_travel(std::string_view commands);

}  // namespace pathflat
