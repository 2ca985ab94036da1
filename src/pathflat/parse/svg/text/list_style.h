#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace pathflat::svg {

enum class ListMarker : std::uint8_t {
  none,
  disc,
  circle,
  square,
  decimal,
  two_digits,
  lower_alpha,
  upper_alpha,
  lower_roman,
  upper_roman,
  unsupported,
};

constexpr bool is_bullet(ListMarker marker) {
  return marker >= ListMarker::disc && marker <= ListMarker::square;
}

/// For a value of list-style-type.
ListMarker list_marker_named(std::string_view name);

/// What stands before the item with this number, with the space after it.
std::string list_marker_text(ListMarker marker, int number);

}  // namespace pathflat::svg
