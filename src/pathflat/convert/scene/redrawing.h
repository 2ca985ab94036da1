#pragma once

#include "pathflat/convert/common/context.h"
#include "pathflat/geometry/cleaning/chains.h"

namespace pathflat {

/// One of a figure's lines.
struct FigureLine {
  const Figure* figure = nullptr;
  Polyline polyline;
  std::optional<Contour> contour;  ///< If the figure still has its curves.
  bool is_curved = false;
};

void append_lines_of(const Figure& figure, std::vector<FigureLine>& out);

/// New lines for a figure, put together from old ones. They keep exact curves as long as all parts have them.
class Redrawing {
 public:
  explicit Redrawing(CurveKind to) : is_exact_(to != CurveKind::lines) {}

  /// Continues the line in the making, across the gap if there is one.
  void append(const FigureLine& line, Travel travel = Travel::forward);
  void finish(Closure closure);

  /// The figure with these lines in place of its own.
  [[nodiscard]] Figure replace_lines_of(const Figure& old) &&;

 private:
  Polylines lines_;
  double tolerance_ = kInfinity;
  bool has_curves_ = false;

  bool is_exact_;
  Path path_;
  double curve_tolerance_ = kInfinity;
};

/// Adds a figure whose lines have been redrawn. They are no longer the edge of its fill, so that
/// becomes a figure of its own.
void add_with_fill(Figure old, Figure redrawn, const Palette& palette, Figures& out);

}  // namespace pathflat
