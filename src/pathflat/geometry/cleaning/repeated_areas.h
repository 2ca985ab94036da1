#pragma once

#include <map>

#include "pathflat/geometry/paths/polylines.h"

namespace pathflat {

/// Tells which areas repeat an earlier one: each has all its edges within the reach of the other's, and they
/// enclose as much.
class RepeatedAreas {
 public:
  explicit RepeatedAreas(double reach) : reach_(reach) {}

  /// Returns false for a repeat. The edges must outlive this object.
  bool add_if_new(const Polylines& edges);

 private:
  struct Known {
    const Polylines* edges;
    Box box;
    double area;
  };

  double reach_;
  std::multimap<double, Known> known_;  ///< By a weighted mean of the box's sides.
};

}  // namespace pathflat
