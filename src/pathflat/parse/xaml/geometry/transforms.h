#pragma once

#include "pathflat/parse/xaml/markup/markup.h"

namespace pathflat::xaml {

/// The identity if the property is not set.
Affine read_transform(Markup& markup, xml::Element element, std::string_view property);

/// What MAUI's Scale, Rotation and Translation do to a view with these bounds.
Affine read_view_transform(Markup& markup, xml::Element element, const Box& bounds);

/// A point that WPF gives in fractions of a box, and Avalonia in percentages of it or else in units.
std::optional<Point> read_relative_point(Markup& markup, xml::Element element, std::string_view property,
                                         const Box& box);

/// Avalonia's numbers, each a percentage of the size along its axis, or else in units.
std::optional<std::vector<double>> read_percentages(Markup& markup, xml::Element element,
                                                    std::string_view property, Vector size);

}  // namespace pathflat::xaml
