#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pathflat {

struct Warning {
  std::string message;    ///< What happened, and what to do. It may quote the input.
  int line = 0;           ///< Where it first happened, from 1; 0 for the whole input.
  std::size_t count = 1;  ///< How often it happened.
};

/// Collects the warnings about one input. Equal messages are counted, not repeated.
class Diagnostics {
 public:
  void warn(int line, std::string_view message);

  [[nodiscard]] std::span<const Warning> warnings() const noexcept { return warnings_; }

 private:
  std::vector<Warning> warnings_;
};

}  // namespace pathflat
