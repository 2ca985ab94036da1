#pragma once

#include "pathflat/geometry/areas/pen.h"
#include "pathflat/geometry/numeric/rounding.h"
#include "pathflat/geometry/paths/polylines.h"

// The places where a pen turns or ends. Only there can a stroke stray farther than its centre line does.
namespace pathflat {

struct Joint {
  Point point;
  Vector in{};   ///< A unit vector; zero at the start of an open contour.
  Vector out{};  ///< Zero at its end.
  /// For a polyline, the indices in it of the points that the two segments lead to.
  std::uint32_t arriving = 0;
  std::uint32_t leaving = 0;
  /// For a contour, the length from its start to here, overstated a few times.
  double travelled = 0;

  [[nodiscard]] bool is_end() const { return in == Vector{} || out == Vector{}; }
  /// The length of a miter here over the pen's width: 1 / cos(turn / 2). It is 1 at an end.
  [[nodiscard]] double miter_ratio() const;
  [[nodiscard]] bool is_mitered(const Pen& pen) const {
    return pen.join == LineJoin::miter && !is_end() && miter_ratio() <= pen.miter_limit;
  }
  [[nodiscard]] bool has_cut_miter(const Pen& pen) const {
    return pen.join == LineJoin::miter && pen.long_miter == LongMiter::cut && !is_end() && !is_mitered(pen) &&
           dot(in, out) < 1;
  }
  /// How far the pen's edge is here from that of a round join or cap.
  [[nodiscard]] double departure(const Pen& pen) const;
  /// The points that a join or cap which is not round has on its edge. Mirror images match in reverse order.
  [[nodiscard]] std::array<Point, 2> corners(const Pen& pen) const;
};

/// The cosine of the sharpest turn whose miter stands out by no more than the tolerance.
inline double gentle_turn_cosine(double half_width, double tolerance) {
  return 2 * square(half_width / (half_width + tolerance)) - 1;
}

/// From the contour's start on. Segments and control arms no longer than `least` do not count.
std::vector<Joint> joints_of(const Contour& contour, double least);
/// Those that a polyline has once it is rounded.
std::vector<Joint> joints_of(Polyline line, const Rounding& rounding);

}  // namespace pathflat
