#pragma once

#include <cstring>
#include <string>
#include <string_view>

namespace pathflat {

/// Output text, with room that can be written into directly.
class TextBuffer {
 public:
  explicit TextBuffer(std::size_t expected_size = 0) { text_.reserve(expected_size); }

  /// Where up to `size` bytes can be written. Then `commit` the place where they end.
  char* room(std::size_t size) {
    if (used_ + size > text_.size()) grow(size);
    return text_.data() + used_;
  }
  void commit(const char* end) { used_ = static_cast<std::size_t>(end - text_.data()); }

  /// Inline, so that a literal is copied without a call.
  [[gnu::always_inline]] TextBuffer& operator<<(std::string_view text) {
    if (!text.empty()) std::memcpy(room(text.size()), text.data(), text.size());
    used_ += text.size();
    return *this;
  }
  TextBuffer& operator<<(char c) {
    *room(1) = c;
    ++used_;
    return *this;
  }

  [[nodiscard]] std::string_view view() const { return {text_.data(), used_}; }
  void clear() { used_ = 0; }
  std::string take() {
    text_.resize(used_);
    used_ = 0;
    return std::move(text_);
  }

 private:
  /// Resizing fills with zeros, so it goes in steps that stay in the cache and touch no memory in vain.
  static constexpr std::size_t kStep = 2048;

  [[gnu::noinline]] void grow(std::size_t size) { text_.resize(used_ + size + kStep); }

  std::string text_;
  std::size_t used_ = 0;
};

}  // namespace pathflat
