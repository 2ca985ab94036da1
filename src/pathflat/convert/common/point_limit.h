#pragma once

#include "pathflat/convert/common/accuracy.h"
#include "pathflat/convert/common/item.h"
#include "pathflat/scene/scene.h"

namespace pathflat {

/// Throws Error for lengths in millimetres that no knife needs.
void check_knife(double overcut, double blade);

/// Holds the output to --max-points. Where it may be very large, the points are counted before any is stored.
class PointLimit {
 public:
  PointLimit(const Scene& scene, const Affine& to_output, const Accuracy& accuracy,
             const ConvertOptions& options)
      : PointLimit(scene, scene.shapes, to_output, accuracy, options) {}
  PointLimit(const Scene& scene, std::span<const Shape> shapes, const Affine& to_output,
             const Accuracy& accuracy, const ConvertOptions& options);

  /// Turns to other shapes of the scene.
  void watch(std::span<const Shape> shapes);
  /// For a scene that is converted run by run: counts it first if a sample of it is near the limit.
  void screen_scene();

  /// Call before converting a path of this magnitude, with the points so far. Returns about how many the
  /// watched shapes will have, if that has just been counted, and otherwise 0.
  std::size_t look_ahead(PathView path, Vector magnitude, std::size_t stored);
  /// Throws Error past the limit.
  void check(std::size_t stored) const;
  /// Throws Error if --max-segment would take the lines past it, as hatching and offsets have left them.
  void count_divided(const Items& items) const;
  /// Throws Error if a clip by itself would be past the limit.
  void count_clip(const Region& region, const Affine& m);
  /// The same for a shape of a mask or pattern, which also counts towards the limit on those.
  void count_content(const Shape& shape, const Affine& to_output);
  /// Counts points that masks and patterns have been turned into.
  void charge_content(std::size_t points) { check(content_points_ += points); }

 private:
  std::size_t count_watched();
  void count_shape(const Shape& shape, const Affine& to_output);
  void count_region(const Region& region, const Affine& m);
  void count_path(PathView path, const Affine& m, CurveKind kind);
  void count_outline(PathView path, const Pen& pen, double scale, double dashes);
  void add(double points);

  const Scene& scene_;
  std::span<const Shape> shapes_;
  Affine to_output_;
  const Accuracy& accuracy_;
  const ConvertOptions& options_;
  bool has_counted_ = false;
  double counted_ = 0;
  std::size_t content_shapes_ = 0;
  std::size_t content_points_ = 0;
  int line_ = 0;
  std::vector<Point> scratch_;
};

}  // namespace pathflat
