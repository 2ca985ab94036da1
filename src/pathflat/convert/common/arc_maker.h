#pragma once

#include "pathflat/geometry/fit/to_arcs.h"

namespace pathflat {

/// Turns contours into rounded lines and circular arcs.
class ArcMaker {
 public:
  explicit ArcMaker(const Rounding& rounding) : rounding_(rounding), fitter_(rounding) {}

  /// Continues the path, which stands at the contour's rounded start.
  void append(const Contour& contour, const Affine& m, double tolerance, Path& out);

 private:
  Contour fit(const Contour& contour, const Affine& m, double tolerance);

  Rounding rounding_;
  ArcFitter fitter_;
  Path fitted_;
};

}  // namespace pathflat
