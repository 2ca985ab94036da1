#pragma once

#include <string_view>

#include "pathflat/scene/style.h"

// SVG's words for the enumerations, which JSON shares.
namespace pathflat {

constexpr std::string_view keyword(FillRule rule) {
  return rule == FillRule::evenodd ? "evenodd" : "nonzero";
}
constexpr std::string_view keyword(LineCap cap) {
  return cap == LineCap::butt ? "butt" : cap == LineCap::round ? "round" : "square";
}
constexpr std::string_view keyword(LineJoin join) {
  return join == LineJoin::miter ? "miter" : join == LineJoin::round ? "round" : "bevel";
}
constexpr std::string_view keyword(Gradient::Spread spread) {
  return spread == Gradient::Spread::pad ? "pad" : spread == Gradient::Spread::reflect ? "reflect" : "repeat";
}
constexpr std::string_view keyword(BlendMode mode) { return kBlendModeNames[static_cast<std::size_t>(mode)]; }

/// Opacities are stored as floats, and often come from one byte.
constexpr int kOpacityDigits = 4;

}  // namespace pathflat
