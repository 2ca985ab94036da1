#pragma once

#include "cli/files/descriptor.h"

namespace pathflat::cli {

/// Bytes that are held back until it is sure that they are whole and wanted. Many go to a temporary file, if
/// one can be had.
class Spool {
 public:
  static constexpr std::size_t kMemoryBytes = std::size_t{8} << 20;

  void append(std::string_view bytes);
  [[nodiscard]] std::size_t size() const { return spilled_ + last_.size(); }
  /// Hands all on in order, and returns false as soon as `take` does.
  bool play(const std::function<bool(std::string_view)>& take) const;

 private:
  bool spill(std::string_view bytes);

  Descriptor file_;
  std::size_t spilled_ = 0;
  bool can_spill_ = true;
  std::string last_;
};

}  // namespace pathflat::cli
