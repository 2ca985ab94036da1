#pragma once

#include <string>

#include "pathflat/scene/themes.h"

// The values of attributes, in their shortest spellings.
namespace pathflat {

/// With the fewest digits that change it by at most `allowed`.
std::string short_value(double value, double allowed);
/// To the nearest level of 255, or nearer.
std::string short_opacity(double opacity);
/// A name or hex digits, without the alpha. For a theme, its escaped CSS.
std::string short_color(Color color, std::string_view css);
/// As "matrix(...)", or a shorter function. The linear part and the shift may each change by so much.
std::string short_transform(const Affine& m, double linear_allowed, double shift_allowed);

}  // namespace pathflat
