#pragma once

#include "pathflat/convert/common/accuracy.h"
#include "pathflat/convert/common/arc_maker.h"
#include "pathflat/geometry/fit/to_beziers.h"

namespace pathflat {

/// For circular arcs, any will do, since they are fitted to those.
BezierKind bezier_kind(CurveKind kind);

/// Turns contours into rounded Béziers or circular arcs.
class CurveMaker {
 public:
  CurveMaker(const Accuracy& accuracy, CurveKind kind)
      : accuracy_(accuracy), kind_(kind), arcs_(accuracy.rounding) {}

  /// Adds each drawn contour. A closed one ends on its start. The tolerance must have been through
  /// `without_noise`.
  void convert(PathView path, const Affine& m, double tolerance, Path& out);

 private:
  void append_each_segment(const Contour& contour, const Affine& m, double tolerance, Path& out);
  void append_rounded(const Line& line, Path& out) const;
  void append_rounded(const Conic& conic, Path& out) const;
  void append_rounded(const Cubic& cubic, Path& out) const;

  Accuracy accuracy_;
  CurveKind kind_;
  Path exact_;
  ArcMaker arcs_;
};

}  // namespace pathflat
