#pragma once

#include <optional>
#include <vector>

#include "pathflat/geometry/cleaning/repeats.h"
#include "pathflat/geometry/paths/segment.h"

namespace pathflat {

/// Cuts a contour's exact curves at places that were found on its polyline.
class ContourParts {
 public:
  /// The line must outlive the result. Nothing if it lacks the end of a segment, as a thinned one may.
  static std::optional<ContourParts> of(const Contour& contour, const Affine& m, Polyline line);

  /// Continues the path, which stands at `point_at(stretch.from)`. A stretch that ends before it begins runs
  /// over the start.
  void append(LineStretch stretch, Path& out) const;
  [[nodiscard]] Point point_at(double place) const;

 private:
  struct Part {
    Segment segment;
    std::size_t first_point = 0;
    std::size_t last_point = 0;
  };
  struct Position {
    std::size_t part;
    double t;
  };

  [[nodiscard]] Position locate(double place) const;

  std::span<const Point> points_;
  std::vector<double> places_;  ///< For each point, the length up to it.
  std::vector<Part> parts_;
};

}  // namespace pathflat
