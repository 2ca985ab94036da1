#include "pathflat/geometry/numeric/principal_axes.h"

#include "pathflat/geometry/elementary.h"
#include "pathflat/geometry/numeric/numeric.h"

namespace pathflat {

PrincipalAxes principal_axes(const Ellipse& ellipse) {
  PrincipalAxes axes{ellipse};
  auto& [center, major, minor, rotation] = axes.ellipse;
  if ((major < 0) != (minor < 0)) axes.direction = -1;
  if (major < 0) rotation += kPi;
  major = std::abs(major);
  minor = std::abs(minor);
  if (major < minor) {
    std::swap(major, minor);
    rotation += kPi / 2;
    axes.phase -= kPi / 2;
  }
  rotation = wrap(rotation, kTurn);
  // The ellipse is its own image under this much of the rotation, so the angle can take it over.
  const double symmetric = major == minor ? rotation : rotation >= kPi ? kPi : 0;
  rotation -= symmetric;
  axes.phase += symmetric;
  return axes;
}

PrincipalAxes principal_axes(const Affine& m, double determinant) {
  // The singular value decomposition m = R(outer) diag(major, minor) R(inner), with a signed minor.
  // The similar part of m turns by outer + inner, and the mirrored part by outer - inner.
  const double sum = math::atan2(m.b - m.c, m.a + m.d);
  const double difference = math::atan2(m.b + m.c, m.a - m.d);
  const double major = m.max_scale();
  double minor = major > 0 ? determinant / major : 0;
  if (std::abs(minor) > major * (1 - 8 * kEpsilon)) {
    minor = std::copysign(major, minor);  // a circle stays one
  }
  PrincipalAxes axes = principal_axes(Ellipse{{m.e, m.f}, major, minor, (sum + difference) / 2});
  axes.phase += axes.direction * (sum - difference) / 2;
  return axes;
}

}  // namespace pathflat
