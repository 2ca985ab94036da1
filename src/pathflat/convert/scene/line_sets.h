#pragma once

#include "pathflat/convert/common/context.h"

// Which lines may be joined with each other, or repeat each other.
namespace pathflat {

/// Whether the figure's fill paints anything.
bool has_painted_area(const Figure& figure, const Palette& palette);

/// The indices of figures, in drawing order.
using FigureSet = std::vector<std::uint32_t>;

/// The figures that are lines, in sets of one layer, paint and dash pattern. A fill with no stroke is among
/// them only if it encloses nothing.
std::vector<FigureSet> line_sets(const Figures& figures, const FlatScene& scene);
/// The figures that paint an area, in sets of one layer and fill.
std::vector<FigureSet> area_sets(const Figures& figures, const FlatScene& scene);
/// The same, parted by the fill rule too.
std::vector<FigureSet> fill_sets(const Figures& figures, const FlatScene& scene);

/// Whether drawing one with the other's pen would move its edges by more than the tolerance.
inline bool differ_in_width(const Figure& a, const Figure& b, double tolerance) {
  return a.style.stroke && b.style.stroke && std::abs(a.style.pen.width - b.style.pen.width) > 2 * tolerance;
}

}  // namespace pathflat
