#include "pathflat/convert/common/arc_maker.h"

#include "pathflat/geometry/elementary.h"
#include "pathflat/geometry/lines/chords.h"

namespace pathflat {
namespace {

/// A ring that has collapsed has no more segments than this.
constexpr std::size_t kSegmentsOfCollapsedRing = 4;
/// The share of the tolerance at which such a ring is looked at again.
constexpr double kCloseLookShare = 1.0 / 64;

struct RingSize {
  double area = 0;
  double chord_lengths = 0;
};

RingSize size_of_ring(const Contour& ring) {
  RingSize size;
  ring.for_each_segment([&]<class Curve>(const Curve& curve) {
    size.area += cross(curve.start - ring.start(), curve.end - ring.start()) / 2;
    size.chord_lengths += distance(curve.start, curve.end);
    if constexpr (std::is_same_v<Curve, ChordArc>) {
      size.area +=
          cross(curve.across, curve.along) * (curve.half_angle - math::sin(2 * curve.half_angle) / 2);
    }
  });
  return size;
}

}  // namespace

Contour ArcMaker::fit(const Contour& contour, const Affine& m, double tolerance) {
  fitted_.clear();
  fitted_.move_to(rounding_(m * contour.start()));
  fitter_.append(contour, m, tolerance, fitted_);
  return fitted_.contour(0);
}

void ArcMaker::append(const Contour& contour, const Affine& m, double tolerance, Path& out) {
  Contour result = fit(contour, m, tolerance);
  // A small or thin ring is within the tolerance of a dot or a line, but it should still have an inside.
  if (result.verbs.size() <= kSegmentsOfCollapsedRing && result.start() == fitted_.current_point()) {
    if (const RingSize size = size_of_ring(result); std::abs(size.area) <= size.chord_lengths * tolerance) {
      std::vector<Point> reference;
      append_chords(contour, m, kCloseLookShare * tolerance, reference);
      const double area = signed_area(reference);
      const double half_thickness = std::abs(area) / polyline_length(reference);
      if (half_thickness > rounding_.error() / 2 && size.area / area < 0.25) {
        result = fit(contour, m, std::clamp(half_thickness / 2, kCloseLookShare * tolerance, tolerance));
      }
    }
  }
  result.for_each_segment([&](const auto& curve) { out.append(curve); });
}

}  // namespace pathflat
