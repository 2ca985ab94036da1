#pragma once

#include "pathflat/geometry/fit/to_conics.h"
#include "pathflat/geometry/fit/to_cubics.h"

namespace pathflat {

/// The curves that a path may have beside lines.
enum class BezierKind : std::uint8_t {
  conics,
  cubics,
  quadratics,
  any,  ///< Each stays what it is. An elliptic arc is conics, which are exact.
};

/// Continues the last contour of `out` with lines and curves of that kind, within the tolerance.
template <class Curve>
void append_beziers(const Curve& curve, BezierKind kind, double tolerance, Path& out) {
  if (kind == BezierKind::cubics || (kind == BezierKind::any && std::is_same_v<Curve, Cubic>)) {
    append_cubics(curve, tolerance, out);
  } else if (kind == BezierKind::quadratics) {
    append_quadratics(curve, tolerance, out);
  } else {
    append_conics(curve, tolerance, out);
  }
}

}  // namespace pathflat
