#pragma once

#include <span>

#include "pathflat/emit/text_buffer.h"
#include "pathflat/geometry/numeric/rounding.h"

// Numbers as plain decimals: no exponent, no "-0", no trailing zeros, no locale.
namespace pathflat {

/// A number with the fewest digits that read back as the same double.
struct Exact {
  double value;
};

/// A number to so many significant digits, for what is not a coordinate.
struct Significant {
  double value;
  int digits = 6;

  [[nodiscard]] double rounded() const;
};

/// A number to so many decimals.
struct Decimal {
  double value;
  Rounding rounding;
};

/// Enough for a page's size, and few enough to hide the rounding of a change of units.
constexpr int kPageDigits = 12;

/// The value to the fewest decimals that move it by at most `allowed`, or else to the finest.
double with_fewest_digits(double value, double allowed, const Rounding& finest);
/// Each coordinate by itself, so that what was level or plumb stays so.
Point with_fewest_digits(Point p, double allowed, const Rounding& finest);

TextBuffer& operator<<(TextBuffer& out, Exact number);
TextBuffer& operator<<(TextBuffer& out, Significant number);
TextBuffer& operator<<(TextBuffer& out, const Decimal& number);

/// Writes coordinates to a number of decimals.
class PointWriter {
 public:
  /// `separator` stands between x and y.
  PointWriter(const Rounding& rounding, char separator) : rounding_(rounding), separator_(separator) {}

  void write(double value, TextBuffer& out) const;
  void write(Point p, TextBuffer& out) const { write({&p, 1}, {}, out); }
  /// `between` has at most four bytes.
  void write(std::span<const Point> points, std::string_view between, TextBuffer& out) const;

 private:
  Rounding rounding_;
  char separator_;
};

}  // namespace pathflat
