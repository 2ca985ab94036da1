#pragma once

#include "pathflat/parse/svg/node.h"

namespace pathflat::svg {

/// Glyphs, a line under them or a box behind them, in one style.
struct TextRun {
  /// Gives the paint. Its id names the shape, unless the whole text has one.
  Node node;
  Range contours{};      ///< They fill by the nonzero rule, unless there is a pen.
  std::string text{};    ///< Empty for what is not glyphs.
  double pen_width = 0;  ///< Positive for the lines of a single-line font, which the node strokes.
};

/// What a text, flowRoot or foreignObject element draws, in its own user space.
struct TextBlock {
  std::vector<TextRun> runs{};  ///< In painting order.
  Box box{};                    ///< The bounding box: of the glyphs' cells, not of their ink.
  std::optional<Box> clip{};    ///< What is outside it is hidden.
};

}  // namespace pathflat::svg
