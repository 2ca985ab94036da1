#pragma once

#include <optional>
#include <vector>

#include "pathflat/geometry/areas/overlay/int_point.h"

namespace pathflat {

/// Crossing a border from its right to its left adds its weight to the winding number of its channel. The
/// borders of a channel must form closed rings.
struct Border : IntSegment {
  std::int32_t weight = 1;
  std::uint32_t channel = 0;
};

/// A piece of a border, from one node to a later one.
struct Fragment {
  std::uint32_t from;
  std::uint32_t to;
  std::int32_t weight;
  std::uint32_t channel;
};

struct Arrangement {
  /// For each hot pixel, in the order of their centres: a vertex in it if it has one, or else a crossing.
  std::vector<IntPoint> nodes;
  /// Drawn between the centres, two of them are the same or meet only at their ends.
  std::vector<Fragment> fragments;
};

/// Snap rounding (Greene and Yao; Hobby): a pixel is hot if it holds a vertex or a crossing, and each border
/// is led through the centres of all hot pixels that it meets. No point moves out of its pixel, and none
/// passes over a border.
///
/// The time is O((n + k) log n) for n borders and k fragments. Gives up past `most_crossings`, or past the
/// limit for fragments.
std::optional<Arrangement> snap_round(std::vector<Border> borders, Pixels pixels, std::size_t most_crossings);

}  // namespace pathflat
