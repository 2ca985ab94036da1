#pragma once

#include "pathflat/convert/common/accuracy.h"
#include "pathflat/geometry/paths/polylines.h"

namespace pathflat {

/// Flattens contours as the options ask, and rounds the result.
class PolylineMaker {
 public:
  PolylineMaker(const Accuracy& accuracy, VertexPlacement vertices)
      : accuracy_(accuracy), vertices_(vertices) {}

  /// Adds a polyline for each drawn contour, unrounded. The tolerance must have been through `without_noise`.
  void flatten(PathView path, const Affine& m, double tolerance, Polylines& out) const;
  void flatten(const Contour& contour, const Affine& m, double tolerance, Polylines& out) const;
  /// Adds a polyline that is to be thinned later, and returns what is left of the tolerance for that.
  double flatten_densely(const Contour& contour, const Affine& m, double tolerance, Polylines& out) const;
  /// Adds a polyline for each drawn contour, ready to be written.
  void flatten_and_finish(PathView path, const Affine& m, double tolerance, Polylines& out) const;
  /// Adds a polyline, ready to be written: with long lines divided, rounded, and without repeated points.
  void finish(Polyline line, Polylines& out) const;

 private:
  void append_vertices(const Contour& contour, const Affine& m, double tolerance,
                       std::vector<Point>& out) const;
  void append_contour(const Contour& contour, const Affine& m, double tolerance,
                      std::vector<Point>& out) const;
  void append_divided(const Line& line, double longest, std::vector<Point>& out) const;
  void finish_in_place(Closure closure, Polylines& out) const;

  Accuracy accuracy_;
  VertexPlacement vertices_;
};

}  // namespace pathflat
