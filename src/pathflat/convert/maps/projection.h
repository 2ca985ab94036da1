#pragma once

#include "pathflat/convert/common/accuracy.h"
#include "pathflat/scene/scene.h"

namespace pathflat {

/// Throws Error if --geo has bounds that make no sense, or does not go with the other options.
void validate_geo(const ConvertOptions& options);

/// From output coordinates to longitude and latitude, in degrees.
class Projection {
 public:
  /// The options must have `geo`. Throws Error if the bounds are to come from a file that has none.
  Projection(const Scene& scene, const Placement& placement, const Accuracy& accuracy,
             const ConvertOptions& options);

  /// How much of the tolerance it takes, for straight edges that bend and for rounding the degrees.
  [[nodiscard]] double error() const { return bend_ + rounding_error_; }
  [[nodiscard]] const Rounding& rounding() const { return rounding_; }
  /// How far a line may be moved east or west within that, in degrees.
  [[nodiscard]] double spare_longitude() const { return spare_ * degrees_per_x_; }
  /// The latitude beyond which nothing can be placed.
  [[nodiscard]] double last_latitude() const;

  /// Adds the line with as many more vertices as make it straight in degrees. An edge gets the same ones in
  /// both directions. Nothing is rounded, or brought within 180 degrees.
  void add(Polyline line, Polylines& out) const;

 private:
  [[nodiscard]] double stretched(double latitude) const;
  [[nodiscard]] double stretched_at(double y) const { return south_ + (y - corner_.y) * stretched_per_y_; }
  [[nodiscard]] Point degrees_of(Point p) const;
  void append_inner_vertices(Point from, Point to, std::vector<Point>& out) const;

  bool is_mercator_ = false;
  Point corner_;  ///< The south-western one.
  double west_ = 0;
  double degrees_per_x_ = 0;
  // A stretched latitude is linear in y. It is in radians.
  double south_ = 0;
  double stretched_per_y_ = 0;
  Rounding rounding_{0};
  // In output units.
  double rounding_error_ = 0;
  double bend_ = 0;
  double spare_ = 0;
};

}  // namespace pathflat
