#pragma once

#include "pathflat/convert/scene/line_sets.h"

namespace pathflat {

/// Which figures hide what lies below them, and which of those become one.
struct TrimPlan {
  std::vector<bool> is_opaque;  ///< For each figure.
  /// Opaque figures with no stroke. The first of each set gets the area of all.
  std::vector<FigureSet> welds{};
  double allowed_error = 0;
  /// Whether no later stage moves the edges, so that they can be rounded together.
  bool is_final = false;
};

/// Removes from each fill and line what later opaque figures cover. What is not changed keeps its curves.
void trim_figures(Figures& figures, const TrimPlan& plan, const Context& context);

/// Makes `carrier` stand for `other` too, apart from its lines.
void absorb(Figure& carrier, const Figure& other);

}  // namespace pathflat
