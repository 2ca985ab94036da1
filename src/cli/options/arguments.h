#pragma once

#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "pathflat/base/error.h"

namespace pathflat::cli {

/// The command line, sorted by option but not yet interpreted.
struct Arguments {
  std::vector<std::string> inputs;
  std::map<std::string_view, std::vector<std::string>> options;  ///< By long name.
  /// For those that a config file gave: the file and the line, as a message starts with them.
  std::map<std::string_view, std::string> places{};
  std::vector<Arguments> operations{};  ///< A config file's.
  std::set<std::string_view> unset{};   ///< Those that were set back to their default.
  std::set<std::string_view> from_preset{};

  [[nodiscard]] bool is_on_command_line(std::string_view name) const {
    return has(name) && !places.contains(name) && !from_preset.contains(name);
  }
  /// Whether a config file or a preset has no more say in it.
  [[nodiscard]] bool settles(std::string_view name) const { return has(name) || unset.contains(name); }
  [[nodiscard]] bool has(std::string_view name) const { return options.contains(name); }
  [[nodiscard]] std::optional<std::string> value(std::string_view name) const {
    return has(name) ? std::optional(options.at(name).back()) : std::nullopt;
  }
  [[nodiscard]] std::vector<std::string> values(std::string_view name) const {
    return has(name) ? options.at(name) : std::vector<std::string>();
  }
};

/// `words` are those after the program's name.
Arguments parse_arguments(std::span<const std::string> words);

[[noreturn]] inline void usage_error(const std::string& message) {
  throw Error(Error::Cause::options, message);
}

}  // namespace pathflat::cli
