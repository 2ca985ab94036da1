#pragma once

#include "pathflat/parse/svg/source.h"
#include "pathflat/scene/page.h"

namespace pathflat {

/// How a shape element is drawn, over all the places where it is.
struct Usage {
  double scale =
      0;  ///< The most that its lengths are stretched on the way to the root; 0 if it is never drawn.
  Vector viewport{};
  bool has_end_markers = false;
  bool has_mid_markers = false;
  bool inherits_unused_markers = false;  ///< As a path, it would begin to show them.
};

struct Survey {
  Page page;
  std::vector<Usage> usages;  ///< By element index.
};

/// Follows everything that draws a shape: use, markers, clip paths, masks and patterns.
Survey survey(svg::Source& source);

}  // namespace pathflat
