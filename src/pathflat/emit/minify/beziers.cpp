#include "pathflat/emit/minify/beziers.h"

namespace pathflat {
namespace {

/// Whether the cubic with these control vectors stays within `reach` of the origin.
bool stays_near_zero(const std::array<Vector, 4>& v, double reach, int halvings) {
  const auto is_near = [&](Vector p) { return dot(p, p) <= square(reach); };
  if (is_near(v[1]) && is_near(v[2])) return true;
  const Vector inner = (v[1] + v[2]) / 2;
  const Vector left = (v[0] + v[1]) / 2;
  const Vector right = (v[2] + v[3]) / 2;
  const Vector middle = (left + 2 * inner + right) / 4;
  return halvings > 0 && is_near(middle) &&
         stays_near_zero({v[0], left, (left + inner) / 2, middle}, reach, halvings - 1) &&
         stays_near_zero({middle, (inner + right) / 2, right, v[3]}, reach, halvings - 1);
}

bool has_like_tangents(const TangentCone& a, const TangentCone& b, double turn) {
  const auto is_alike = [&](Vector u, Vector v) {
    return dot(u, v) > 0 && std::abs(cross(u, v)) <= turn * length(u) * length(v);
  };
  return is_alike(a.front(), b.front()) && is_alike(a.back(), b.back());
}

}  // namespace

// The difference of two cubics is a cubic, whose length bounds their distance.
bool BezierSpeller::fits(const Cubic& written) const {
  constexpr int kHalvings = 4;
  return stays_near_zero({written.start - curve_.start, written.control1 - curve_.control1,
                          written.control2 - curve_.control2, written.end - curve_.end},
                         leeway_.distance, kHalvings) &&
         (leeway_.turn == kInfinity ||
          has_like_tangents(tangent_cone(curve_), tangent_cone(written), leeway_.turn));
}

// The distance from a segment is convex, so the curve's is at most the blend of its control points'.
bool BezierSpeller::is_straight() const {
  const auto away = [&](Point p) { return Vector{distance_to_segment(p, ends_.start, ends_.end), 0}; };
  return stays_near_zero({away(curve_.start), away(curve_.control1), away(curve_.control2), away(curve_.end)},
                         leeway_.distance, 3) &&
         (leeway_.turn == kInfinity ||
          has_like_tangents(tangent_cone(curve_), tangent_cone(ends_), leeway_.turn));
}

Cubic BezierSpeller::carried_along() const {
  return {ends_.start, grid_(curve_.control1 + (ends_.start - curve_.start)),
          grid_(curve_.control2 + (ends_.end - curve_.end)), ends_.end};
}

bool BezierSpeller::goes_on_from(Point control) const {
  Cubic written = carried_along();
  written.control1 = grid_(ends_.start + (ends_.start - control));
  return fits(written);
}

template <class Holds>
void BezierSpeller::shorten(Point& control, Holds&& holds) const {
  for (const auto axis : {&Point::x, &Point::y}) {
    const double before = control.*axis;
    for (int decimals = 0; decimals < grid_.decimals(); ++decimals) {
      control.*axis = grid_(ends_.start.*axis + Rounding(decimals)(before - ends_.start.*axis));
      // A control point moves its curve by at least 4/9 as much.
      if (control.*axis == before || (std::abs(control.*axis - before) <= 4 * leeway_.distance && holds())) {
        break;
      }
      control.*axis = before;
    }
  }
}

PathCommand BezierSpeller::as_cubic(Point implied, const BezierSpeller* next) const {
  Cubic written = carried_along();
  const bool is_smooth = fits({written.start, implied, written.control2, written.end});
  if (is_smooth) written.control1 = implied;
  const bool leads_on = next != nullptr && next->goes_on_from(written.control2);
  const auto shorten_both = [&](double share) {
    BezierSpeller strict = *this;
    strict.leeway_.distance *= share;
    strict.shorten(written.control2,
                   [&] { return fits(written) && (!leads_on || next->goes_on_from(written.control2)); });
    if (!is_smooth) strict.shorten(written.control1, [&] { return fits(written); });
  };
  // The first number must not use up the leeway that would save digits on the other three.
  shorten_both(0.125);
  shorten_both(1);
  return {is_smooth ? 'S' : 'C', written.end, written.control1, written.control2};
}

Point BezierSpeller::quadratic_control() const {
  const Vector arms = (curve_.control1 - curve_.start) + (curve_.control2 - curve_.end);
  return grid_(lerp(curve_.start, curve_.end, 0.5) + 0.75 * arms);
}

std::optional<PathCommand> BezierSpeller::as_quadratic(Point implied) const {
  Point control = implied;
  const auto holds = [&] { return fits(elevated({ends_.start, control, ends_.end})); };
  if (holds()) return PathCommand{'T', ends_.end, control};
  control = quadratic_control();
  if (!holds()) return std::nullopt;
  shorten(control, holds);
  return PathCommand{'Q', ends_.end, control};
}

}  // namespace pathflat
