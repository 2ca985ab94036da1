#pragma once

#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// What joining needs to know of an open line.
struct Strand {
  Point start;
  Point end;
  double length = 0;
};

enum class Heading : std::uint8_t { forward, backward };

struct ChainLink {
  std::uint32_t strand = 0;
  Heading heading = Heading::forward;

  friend bool operator==(ChainLink, ChainLink) = default;
};

struct Chain {
  Range links;
  Closure closure = Closure::open;
  std::uint32_t earliest = 0;  ///< Its strand with the lowest index, which runs forward and starts a ring.
};

/// Every strand is in one chain. The chains are in the order of their earliest strands.
struct Chains {
  std::vector<Chain> chains;
  std::vector<ChainLink> links;
};

/// Whether a line of this length has come back towards its start. One that runs straight is no ring, however
/// near its ends are.
constexpr bool comes_back(double length, double gap) { return length > 1.25 * gap; }

/// Pairs the ends that lie within `reach` of each other, nearest first. Of ends that coincide, those that
/// close a ring pair first, and the others in order. Takes O(n log n) time, whatever the reach.
Chains link_strands(std::span<const Strand> strands, double reach);

}  // namespace pathflat
