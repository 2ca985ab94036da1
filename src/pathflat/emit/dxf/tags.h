#pragma once

#include <charconv>

#include "pathflat/emit/numbers.h"

namespace pathflat::dxf {

/// The number by which one object refers to another. 0 is none.
enum class Handle : std::uint64_t {};

/// Writes DXF's pairs of lines: a group code, and a value.
class Tags {
 public:
  explicit Tags(TextBuffer& out) : out_(out) {}

  /// Text must hold no line break.
  template <class Value>
  Tags& operator()(int code, const Value& value) {
    out_ << (code < 10 ? "  " : code < 100 ? " " : "");
    write_integer(code, 10);
    out_ << '\n';
    if constexpr (std::is_same_v<Value, Handle>) {
      write_integer(static_cast<std::uint64_t>(value), 16);
    } else if constexpr (std::is_integral_v<Value>) {
      write_integer(value, 10);
    } else {
      out_ << value;
    }
    out_ << '\n';
    return *this;
  }

  /// The code of y is ten more than that of x.
  Tags& point(int code, Point p, const Rounding& rounding) {
    return (*this)(code, Decimal{p.x, rounding})(code + 10, Decimal{p.y, rounding});
  }

 private:
  template <class Integer>
  void write_integer(Integer value, int base) {
    constexpr std::size_t kLongestInteger = 20;
    char* const begin = out_.room(kLongestInteger);
    char* const end = std::to_chars(begin, begin + kLongestInteger, value, base).ptr;
    std::transform(begin, end, begin, [](char c) { return c >= 'a' ? static_cast<char>(c - 'a' + 'A') : c; });
    out_.commit(end);
  }

  TextBuffer& out_;
};

}  // namespace pathflat::dxf
