#pragma once

#include <optional>

#include "pathflat/geometry/arc.h"
#include "pathflat/geometry/numeric/principal_axes.h"

namespace pathflat {

/// An elliptic arc measured from its chord, the form that paths hold:
///
///     midpoint(start, end) + along sin u + across (cos u - cos half_angle),  u = (2 t - 1) half_angle
///
/// `along` and `across` are conjugate half-axes. There is no centre, so a radius of 1e10 costs no accuracy;
/// the ends are exact; and an affine map acts on each member by itself.
struct ChordArc {
  Point start;
  Point end;
  Vector along;
  Vector across;
  double half_angle = 0;  ///< in [0, pi]

  /// Nothing where SVG draws no arc: for equal ends or a zero radius.
  static std::optional<ChordArc> from_endpoints(const EndpointArc& arc);
  static ChordArc from_center_form(const Arc& arc);
  /// For a weight below 1.
  static ChordArc from_conic(const Conic& conic);

  [[nodiscard]] Point point(double t) const;
  [[nodiscard]] Vector derivative(double t) const;
  [[nodiscard]] ChordArc part(double t0, double t1) const;
  [[nodiscard]] ChordArc transformed(const Affine& m) const {
    return {m * start, m * end, m * along, m * across, half_angle};
  }

  /// The linear map from the unit circle, over the angle u.
  [[nodiscard]] Affine axes() const { return {across.x, across.y, along.x, along.y, 0, 0}; }
  [[nodiscard]] Arc to_center_form() const;
  /// For less than half a turn.
  [[nodiscard]] Conic to_conic() const;
  [[nodiscard]] ConicExpansion to_conics() const;
};

/// How many pieces of at most 120 degrees an arc needs.
std::size_t conic_count(double half_angle);

}  // namespace pathflat
