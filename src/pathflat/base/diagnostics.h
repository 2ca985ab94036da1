#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pathflat {

/// A message as it applies to a file that the input draws on, such as a XAML dictionary.
struct SharedMessage {
  std::string file;  ///< Its path, from the one that was given for it or its folder.
  int line = 0;
  std::string message;
};

struct Warning {
  std::string message;    ///< What happened, and what to do. It may quote the input.
  int line = 0;           ///< Where it first happened, from 1; 0 for the whole input.
  std::size_t count = 1;  ///< How often it happened.
  /// If the cause lies in another file, which `message` then names too. A batch can report that just once.
  std::optional<SharedMessage> shared{};
};

/// Collects the warnings and notes about one input. Equal messages are counted, not repeated.
class Diagnostics {
 public:
  /// Something was lost or changed.
  void warn(int line, std::string_view message);
  /// The same, where the input's line leads to another file.
  void warn(int line, const SharedMessage& shared);
  /// Advice: the output is what the input means.
  void note(int line, std::string_view message);
  void note(int line, const SharedMessage& shared);
  /// Takes up what another has collected, as if it had happened after what is here.
  void append(const Diagnostics& later);

  [[nodiscard]] std::span<const Warning> warnings() const noexcept { return warnings_; }
  [[nodiscard]] std::span<const Warning> notes() const noexcept { return notes_; }

 private:
  std::vector<Warning> warnings_;
  std::vector<Warning> notes_;
};

}  // namespace pathflat
