#pragma once

#include <stdexcept>
#include <string>

namespace pathflat {

/// The one exception type of the library: the input cannot be converted as asked.
class Error : public std::runtime_error {
 public:
  enum class Cause {
    input,    ///< The drawing is unreadable, or past a limit.
    options,  ///< The options contradict each other.
  };

  explicit Error(const std::string& message, int line = 0) : std::runtime_error(message), line_(line) {}
  Error(Cause cause, const std::string& message) : std::runtime_error(message), cause_(cause) {}

  [[nodiscard]] Cause cause() const noexcept { return cause_; }
  /// The line of the input, from 1; 0 when no line is at fault.
  [[nodiscard]] int line() const noexcept { return line_; }

 private:
  Cause cause_ = Cause::input;
  int line_ = 0;
};

}  // namespace pathflat
