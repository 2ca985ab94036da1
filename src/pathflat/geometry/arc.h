#pragma once

#include <array>
#include <cstddef>

#include "pathflat/geometry/conic.h"
#include "pathflat/geometry/ellipse.h"

namespace pathflat {

/// With y downwards, clockwise is the way in which angles grow, and SVG's sweep flag 1.
enum class Direction { counterclockwise, clockwise };
enum class ArcSize { small, large };

/// Which of the two arcs between two points. `shorter` takes the clockwise one of two halves.
enum class ArcChoice { clockwise, counterclockwise, shorter, longer };

/// An arc as SVG's A command and XAML's ArcSegment give it.
struct EndpointArc {
  Point start;
  Point end;
  double radius_x = 0;
  double radius_y = 0;
  double rotation_degrees = 0;
  ArcSize size = ArcSize::small;
  Direction direction = Direction::counterclockwise;
};

/// The conics that make up an arc: equal pieces of at most 120 degrees.
struct ConicExpansion {
  std::array<Conic, 3> pieces{};
  std::size_t count = 0;

  [[nodiscard]] const Conic* begin() const { return pieces.data(); }
  [[nodiscard]] const Conic* end() const { return pieces.data() + count; }
};

/// A place on a conic expansion: `pieces[piece].point(t)`.
struct ConicParameter {
  std::size_t piece = 0;
  double t = 0;
};

/// An elliptic arc in centre form: `ellipse.point(start_angle + t * sweep)` over t in [0, 1].
///
/// Every function returns the normalised form: a normalised ellipse, start_angle in [0, 2 pi) and sweep in
/// [-2 pi, 2 pi]. Angles passed along with an ellipse are that ellipse's, as given. Radii may be zero, so
/// the image of an arc under any affine map is an arc.
struct Arc {
  Ellipse ellipse;
  double start_angle = 0;
  double sweep = 0;

  /// Follows SVG: signs of radii are dropped, radii that are too small grow, and a zero radius gives the
  /// straight line (as half of a flat ellipse). Equal ends give `coincident_points`.
  static Result<Arc> from_endpoints(const EndpointArc& arc);
  /// A sweep of more than a turn is cut to one.
  static Result<Arc> from_angle(const Ellipse& ellipse, double start_angle, double sweep);
  static Result<Arc> from_point(const Ellipse& ellipse, Point start, double sweep);
  static Result<Arc> whole(const Ellipse& ellipse, double start_angle, Direction direction);
  static Result<Arc> whole(const Ellipse& ellipse, Point start, Direction direction);
  /// Equal ends give no sweep, or a whole turn for `longer`.
  static Result<Arc> between(const Ellipse& ellipse, Point start, Point end, ArcChoice choice);
  /// The arc that passes `middle`, and the one that does not. The three points must differ.
  static Result<Arc> through(const Ellipse& ellipse, Point start, Point middle, Point end);
  static Result<Arc> away_from(const Ellipse& ellipse, Point start, Point avoided, Point end);

  /// The same points for the same t.
  [[nodiscard]] Arc normalized() const;
  /// Endpoint form cannot hold a whole turn, nor the turning points of a flat ellipse: take parts first.
  [[nodiscard]] EndpointArc to_endpoints() const;

  [[nodiscard]] Point point(double t) const;
  /// The derivative by t.
  [[nodiscard]] Vector tangent(double t) const;
  [[nodiscard]] Box bounds() const;
  /// To about 1e-12 of itself.
  [[nodiscard]] double length() const;
  [[nodiscard]] Arc part(double t0, double t1) const;
  [[nodiscard]] Arc reversed() const { return part(1, 0); }
  /// Keeps t: `transformed(m).point(t)` is `m * point(t)`, also for mirrored and singular maps.
  [[nodiscard]] Arc transformed(const Affine& m) const;

  /// Exact. The conics of a flat ellipse are flat too, and reach its turning points.
  [[nodiscard]] ConicExpansion to_conics() const;
  [[nodiscard]] ConicParameter to_conic_parameter(double t) const;
  [[nodiscard]] double from_conic_parameter(ConicParameter at) const;

  friend bool operator==(const Arc&, const Arc&) = default;
};

}  // namespace pathflat
