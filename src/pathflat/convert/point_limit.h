#pragma once

#include "pathflat/convert/accuracy.h"
#include "pathflat/scene/scene.h"

namespace pathflat {

/// Holds the output to --max-points. Where it may be very large, the points are counted before any is stored.
class PointLimit {
 public:
  PointLimit(const Scene& scene, const Affine& to_output, const Accuracy& accuracy,
             const ConvertOptions& options);

  /// Call before converting a path of this magnitude, with the points so far. Returns about how many the
  /// whole scene will have, if that has just been counted, and otherwise 0.
  std::size_t look_ahead(PathView path, Vector magnitude, std::size_t stored);
  /// Throws Error past the limit.
  void check(std::size_t stored) const;

 private:
  std::size_t count_scene();
  void count_shape(const Shape& shape);
  void count_region(const Region& region, const Affine& m);
  void count_path(PathView path, const Affine& m, CurveKind kind);
  void count_outline(PathView path, const Pen& pen, double scale, double dashes);
  void add(double points);

  const Scene& scene_;
  Affine to_output_;
  const Accuracy& accuracy_;
  const ConvertOptions& options_;
  bool has_counted_ = false;
  double counted_ = 0;
  int line_ = 0;
  std::vector<Point> scratch_;
};

}  // namespace pathflat
