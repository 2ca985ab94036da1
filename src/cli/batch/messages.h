#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "pathflat/base/diagnostics.h"

namespace pathflat::cli {

/// "name:line: severity: message", with a line feed, and safe for a terminal.
std::string format_message(std::string_view name, int line, std::string_view severity,
                           std::string_view message);

/// A warning or a note, ready to be shown.
struct Remark {
  enum class Severity { warning, note };

  Severity severity;
  std::string file;
  Warning content;

  [[nodiscard]] std::string format() const;
};

/// Adds those of one input, in the order of their lines, with those about the whole input last.
void add_remarks(const std::string& name, Remark::Severity severity, std::span<const Warning> messages,
                 std::vector<Remark>& out);

/// What all messages of its kind have in common: the part before any advice, without names and numbers.
std::string kind_of_message(std::string_view message);

}  // namespace pathflat::cli
