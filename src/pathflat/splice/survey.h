#pragma once

#include "pathflat/parse/svg/source.h"
#include "pathflat/scene/page.h"

namespace pathflat {

/// How a shape element is drawn, over all the places where it is.
struct Usage {
  /// The most that its lengths are stretched on the way to the root; 0 if it is never drawn.
  double scale = 0;
  std::optional<Range> contours{};  ///< Of a basic shape as it is first drawn, in the survey's pool.
  bool has_several_sizes = false;
  bool must_stay_shape =
      false;  ///< A clip path, a text or a motion follows it, and none would follow a group.
  bool has_end_markers = false;
  bool has_mid_markers = false;
  bool inherits_unused_markers = false;  ///< As a path, it would begin to show them.
};

struct Survey {
  Page page;
  std::vector<Usage> usages;  ///< By element index.
  Path pool{};
};

/// Follows everything that draws a shape: use, markers, clip paths, masks and patterns.
Survey survey(svg::Source& source);

}  // namespace pathflat
