#pragma once

#include <map>
#include <optional>

#include "pathflat/geometry/paths/polylines.h"

namespace pathflat {

/// Tells which areas repeat a known one: each has all its edges within the reach of the other's, and they
/// enclose as much.
class RepeatedAreas {
 public:
  struct Twin {
    std::uint32_t id;
    double offset;  ///< The farthest that the repeat's edges are from its.
  };

  /// The area that this one repeats; if there is none, this one becomes known. The edges must outlive this
  /// object.
  std::optional<Twin> find_or_add(const Polylines& edges, std::uint32_t id, double reach);

 private:
  struct Known {
    const Polylines* edges;
    Box box;
    double area;
    std::uint32_t id;
    double reach;
  };

  std::multimap<double, Known> known_;  ///< By a weighted mean of the box's sides.
};

}  // namespace pathflat
