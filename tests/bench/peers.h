#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "pathflat/geometry/cubic.h"

namespace pathflat::bench {

/// The vertices after each curve's start, one curve after another.
struct Flattened {
  std::vector<Point> points;
  std::vector<std::size_t> ends;  ///< One for each curve: the number of points up to its end.
};

struct Flattener {
  std::string_view name;
  /// `out` holds the result of an earlier call, if any, so that its memory is reused.
  void (*flatten)(std::span<const Cubic> cubics, double tolerance, Flattened& out);
};

/// pathflat first, and kurbo second.
std::span<const Flattener> flatteners();

}  // namespace pathflat::bench
