#include "pathflat/emit/machine/user_text.h"

#include <cmath>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat {

void validate(const GcodeOptions& options) {
  if (options.feed && !(*options.feed > 0 && std::isfinite(*options.feed))) {
    throw Error(Error::Cause::options, "--feed must be a positive number");
  }
  const auto check = [](std::string_view option, std::string_view text) {
    for (std::string_view rest = text; !rest.empty();) {
      const std::optional<char32_t> c = take_character(rest);
      if (c && (!is_control(*c) || *c == '\n' || *c == '\r' || *c == '\t')) continue;
      throw Error(Error::Cause::options,
                  fmt::format("--{} takes lines of plain text, not {}", option, quote(text)));
    }
  };
  check("tool-on", options.tool_on);
  check("tool-off", options.tool_off);
  check("gcode-begin", options.begin);
  check("gcode-end", options.end);
}

std::string gcode_commands(std::string_view text) {
  std::string unescaped(text);
  for (std::size_t at = 0; (at = unescaped.find("\\n", at)) != std::string::npos;) {
    unescaped[at] = unescaped[at + 1] = '\n';
  }
  std::string commands;
  for (const std::string_view line : split(unescaped, "\r\n")) (commands += line) += '\n';
  return commands;
}

std::string gcode_comment(std::string_view name) {
  constexpr std::size_t kLongestComment = 60;  // GRBL's lines hold 80 characters
  std::string comment;
  while (!name.empty() && comment.size() < kLongestComment) {
    const char c = name.front();
    take_character(name);
    comment += is_letter(c) || is_digit(c) || c == ' ' || c == '-' || c == '.' ? c : '_';
  }
  return comment;
}

}  // namespace pathflat
