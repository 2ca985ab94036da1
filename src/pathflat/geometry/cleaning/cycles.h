#pragma once

#include <optional>

#include "pathflat/geometry/cleaning/chains.h"
#include "pathflat/geometry/paths/polylines.h"

namespace pathflat {

/// The rings that open lines make.
struct Cycles {
  Chains rings;
  /// For each strand, the first of those that are the same line. Only that one can be a link.
  std::vector<std::uint32_t> originals;
  /// A strand of lines that enclose something but branch, so that no one ring is their outline.
  std::optional<std::uint32_t> branching;
};

/// The strands are the lines. Ends meet if they coincide, or if one meets nothing else and is within `reach`.
/// A line that leads nowhere, such as a slit from a corner, does not spoil a ring.
Cycles find_cycles(std::span<const Polyline> lines, double reach);

}  // namespace pathflat
