#pragma once

#include "pathflat/convert/accuracy.h"
#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// Turns contours into rounded conics or cubics.
class CurveMaker {
 public:
  CurveMaker(const Accuracy& accuracy, CurveKind kind) : accuracy_(accuracy), kind_(kind) {}

  /// Adds each drawn contour. A closed one ends on its start. The tolerance must have been through
  /// `without_noise`.
  void convert(PathView path, const Affine& m, double tolerance, Path& out);

 private:
  void append_rounded(const Line& line, Path& out) const;
  void append_rounded(const Conic& conic, Path& out) const;
  void append_rounded(const Cubic& cubic, Path& out) const;

  Accuracy accuracy_;
  CurveKind kind_;
  Path exact_;
};

}  // namespace pathflat
