#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "pathflat/base/text.h"
#include "pathflat/parse/short_decimal.h"

namespace pathflat {

/// Reads numbers and words from an attribute's value.
class Scanner {
 public:
  explicit Scanner(std::string_view text) : begin_(text.data()), at_(begin_), end_(begin_ + text.size()) {
    skip_spaces();
  }

  [[nodiscard]] bool done() const { return at_ == end_; }
  /// The next character, or NUL at the end.
  [[nodiscard]] char peek() const { return done() ? '\0' : *at_; }
  [[nodiscard]] std::size_t offset() const { return static_cast<std::size_t>(at_ - begin_); }
  [[nodiscard]] std::string_view rest() const { return {at_, end_}; }

  void skip_spaces() {
    while (!done() && is_space(*at_)) ++at_;
  }
  /// Spaces with at most one comma among them.
  void skip_separator() {
    skip_spaces();
    take(',');
  }
  /// Takes the character, and the spaces after it, if it comes next.
  bool take(char expected) {
    if (done() || *at_ != expected) return false;
    ++at_;
    skip_spaces();
    return true;
  }
  /// Letters, digits, '%' and inner hyphens: a unit, a keyword or a function's name.
  std::string_view take_word() {
    const char* start = at_;
    if (!take_percent_sign() && is_letter(peek())) {
      while (is_letter(peek()) || is_digit(peek()) || peek() == '-') ++at_;
    }
    return {start, at_};
  }

  /// A finite decimal number. Takes nothing if there is none.
  std::optional<double> take_number() {
    double value = 0;
    return take_short_number(value) || take_any_number(value) ? std::optional(value) : std::nullopt;
  }

  /// The same, with the separator after it, for the long lists where speed counts. Returns whether there was
  /// one.
  bool take_list_number(double& value) {
    if (take_short_number(value)) {
      const char* end = at_;
      at_ = end + (*end == ' ' || *end == ',' ? 1 : 0);
      if (*at_ > ',') return true;  // as nearly always, the next number or command has begun
      at_ = end;
    } else if (!take_any_number(value)) {
      return false;
    }
    skip_separator();
    return true;
  }

 private:
  bool take_short_number(double& value) {
    const std::size_t length =
        rest().size() >= short_decimal::kBytesNeeded ? short_decimal::read(at_, value) : 0;
    at_ += length;
    return length != 0;
  }
  bool take_any_number(double& value);

  bool take_percent_sign() {
    const bool found = peek() == '%';
    if (found) ++at_;
    return found;
  }

  const char* begin_;
  const char* at_;
  const char* end_;
};

/// The text as exactly one number.
std::optional<double> parse_number(std::string_view text);

/// The text as nothing but numbers, parted by spaces or commas.
std::optional<std::vector<double>> parse_numbers(std::string_view text);

}  // namespace pathflat
