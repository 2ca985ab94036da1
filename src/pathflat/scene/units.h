#pragma once

#include <string_view>

#include "pathflat/base/options.h"

namespace pathflat {

constexpr std::string_view unit_name(Unit unit) {
  constexpr std::string_view kNames[] = {"user", "px", "pt", "mm", "cm", "in"};
  return kNames[static_cast<std::size_t>(unit)];
}

/// How many pixels one of the unit is. `user` counts as px.
constexpr double pixels_per(Unit unit, double dpi) {
  switch (unit) {
    case Unit::pt:
      return dpi / 72;
    case Unit::mm:
      return dpi / 25.4;
    case Unit::cm:
      return dpi / 2.54;
    case Unit::in:
      return dpi;
    default:
      return 1;
  }
}

}  // namespace pathflat
