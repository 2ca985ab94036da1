#pragma once

#include <limits>

#include "pathflat/text/shaped.h"

namespace pathflat::text {

enum class Align : std::uint8_t { left, center, right, justify };

enum class Rounding : std::uint8_t {
  exact,
  whole_units,  ///< Of the font's ascent, descent and gap, as in a browser's HTML.
};

/// How far a line reaches above and below its baseline.
struct Leading {
  double above = 0;
  double below = 0;

  /// What `height` has beyond the font's ascent and descent is shared between both sides.
  static Leading of(const Metrics& metrics, std::optional<double> height,
                    Rounding rounding = Rounding::exact);
};

struct LineOptions {
  double width = std::numeric_limits<double>::infinity();  ///< Infinite: align within the longest line.
  Align align = Align::left;
  std::optional<Leading> least{};  ///< Of every line.
  Rounding rounding = Rounding::exact;
};

struct TextLine {
  Range clusters{};  ///< Without the white space that ends it.
  Box box{};
  double baseline = 0;
};

/// Text set in lines, downwards from (0, 0).
struct Lines {
  std::vector<TextLine> lines;
  std::vector<Point> origins;  ///< Of each cluster.
  Vector size;                 ///< The longest line's width, and the height of all.
};

/// Breaks at line feeds and, where a line would be too long, after spaces and hyphens and between ideographs.
/// A line feed at the very end opens no line.
Lines set_lines(const Text& text, const Shaped& shaped, const LineOptions& options);

/// The piece of baseline that some clusters take on each line, for underlines and backgrounds.
std::vector<Line> baselines_of(const Shaped& shaped, const Lines& lines, Range clusters);

}  // namespace pathflat::text
