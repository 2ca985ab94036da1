#pragma once

#include <optional>

#include "pathflat/geometry/cleaning/chains.h"

namespace pathflat {

/// The rings that open lines make.
struct Cycles {
  Chains rings;
  /// For each strand, the first of those that are the same line. Only that one can be a link.
  std::vector<std::uint32_t> originals;
  /// A strand of lines that enclose something but branch, so that no one ring is their outline.
  std::optional<std::uint32_t> branching;
};

/// Ends meet if they coincide, or if one meets nothing else and is within `reach`. A line that leads nowhere,
/// such as a slit from a corner, does not spoil a ring. `centers` tell apart strands that have the same ends.
Cycles find_cycles(std::span<const Strand> strands, std::span<const Point> centers, double reach);

}  // namespace pathflat
