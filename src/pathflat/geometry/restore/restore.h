#pragma once

#include <optional>

#include "pathflat/geometry/fit/to_beziers.h"
#include "pathflat/geometry/index/chord_book.h"

namespace pathflat {

/// How lines that have been cut, united or outlined become curves again. All lengths are distances.
struct Restoring {
  enum class Ends {
    on_curve,  ///< An open line that was cut ends on its true curve, next to where the chord was cut.
    pinned,    ///< It ends where the line does.
  };
  enum class Slivers {
    keep,
    drop,  ///< Rings that were only the gap between two sets of chords of one curve.
  };

  const ChordBook& book;
  double slack = 0;                    ///< Within which an edge lies on a chord.
  double reach = 0;                    ///< Within which chords lie of their curves.
  double for_curves = 0;               ///< For changing the kind of a true curve.
  double for_sides = 0;                ///< For fitting the side of a stroke.
  std::optional<BezierKind> curves{};  ///< Without it, each stays as it is.
  std::optional<BezierKind> sides{};   ///< Without it, they stay lines.
  Ends ends = Ends::on_curve;
  Slivers slivers = Slivers::keep;
};

/// Adds the contour, with the parts of true curves in place of the lines that lie on their chords. A sliver
/// adds nothing. Returns what is left of the tolerance, for the worst part.
double append_restored(const Contour& contour, const Affine& m, const Restoring& terms, Path& out);
double append_restored(Polyline line, const Restoring& terms, Path& out);

}  // namespace pathflat
