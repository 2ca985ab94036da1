#include "pathflat/convert/common/restoring.h"

namespace pathflat {
namespace {

/// Of the tolerance, more than all the grids of a conversion move an edge.
constexpr double kChordSlackShare = 0.01;

}  // namespace

Restoring restoring_terms(double left, const Context& context) {
  const double whole = context.accuracy.for_curves;
  const double share = context.plan.shares.flattening;
  const double slack =
      std::max(kChordSlackShare * whole, std::min(context.accuracy.for_polygons, whole / 20));
  const double for_sides = std::clamp(left, 2 * slack, (1 - share) * whole) - slack;
  // A true curve gets back what its chords took.
  return {.book = *context.book,
          .slack = slack,
          .reach = share * whole,
          .for_curves = for_sides / (1 - share),
          .for_sides = for_sides};
}

Curves outline_of_region(const Region& region, const Affine& m, double tolerance, double share_for_chords) {
  const double scale = std::max(m.max_scale(), 1e-30);
  const double own = tolerance / scale;
  ChordBook book;
  const Polylines rings = region.to_polygons({}, share_for_chords * own, &book);
  const Restoring terms{.book = book,
                        .slack = kChordSlackShare * own,
                        .reach = share_for_chords * own,
                        .for_curves = (1 - kChordSlackShare) * own,
                        .slivers = Restoring::Slivers::drop};
  Path outline;
  double left = terms.for_curves;
  for (const Polyline ring : rings) left = std::min(left, append_restored(ring, terms, outline));
  return Curves::of(std::move(outline), m, left * scale);
}

}  // namespace pathflat
