#pragma once

#include <array>

#include "pathflat/parse/xaml/markup/markup.h"

namespace pathflat::xaml {

/// The radii of a rectangle's corners, clockwise from the top left.
using Corners = std::array<Vector, 4>;

/// From the numbers of a CornerRadius, whose order depends on the dialect. Nothing for a wrong count.
std::optional<Corners> to_corners(std::span<const double> radii, const Markup& markup);
Corners read_corners(Markup& markup, xml::Element element);

/// Corners that would overlap on a side share it in proportion.
void add_rounded_box(const Box& box, const Corners& corners, Path& out);

/// Avalonia 11 does not cap the radii of a rectangle.
void warn_of_large_radii(Markup& markup, xml::Element element, Vector radii, Vector size);

}  // namespace pathflat::xaml
