#pragma once

#include <optional>

#include "pathflat/emit/arc_proof.h"
#include "pathflat/emit/minify/commands.h"

namespace pathflat {

/// Finds the short commands that are proven to stay within the leeway of a Bézier curve. Their ends are
/// given, and are within it too.
class BezierSpeller {
 public:
  BezierSpeller(const Cubic& curve, Line ends, const Leeway& leeway, const Rounding& grid)
      : curve_(curve), ends_(ends), leeway_(leeway), grid_(grid) {}

  [[nodiscard]] bool is_straight() const;
  /// Whether an S will do, after a cubic with this second control point.
  [[nodiscard]] bool goes_on_from(Point control) const;
  /// A C, or an S if that will do with `implied` as the first control point. If `next` could be an S, it
  /// still can afterwards.
  [[nodiscard]] PathCommand as_cubic(Point implied, const BezierSpeller* next) const;
  /// A Q or a T, if the curve is near enough to a parabola.
  [[nodiscard]] std::optional<PathCommand> as_quadratic(Point implied) const;
  /// The control point of the nearest parabola.
  [[nodiscard]] Point quadratic_control() const;

 private:
  [[nodiscard]] bool fits(const Cubic& written) const;
  /// With each control point moved as its end is, which always fits.
  [[nodiscard]] Cubic carried_along() const;
  /// Gives the point's step from the start the fewest digits with which `holds` stays true.
  template <class Holds>
  void shorten(Point& control, Holds&& holds) const;

  Cubic curve_;
  Line ends_;
  Leeway leeway_;
  Rounding grid_;
};

}  // namespace pathflat
