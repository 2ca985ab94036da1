#pragma once

#include <random>
#include <span>

#include "pathflat/geometry/mesh/subdivision.h"

namespace pathflat::meshing {

/// Its numbers are the same with every standard library.
using Dice = std::minstd_rand;

/// Fills the face that is left on one side of a new border, once the edges that crossed it are gone, with
/// constrained Delaunay triangles. The face may touch itself.
///
/// This is Shewchuk and Brown's method, which takes linear time on average: the corners are put in one by
/// one, in a random order.
class CavityFiller {
 public:
  /// `chain` leads round the face, from the border's head to its tail.
  void fill(Subdivision& plane, std::span<const Dart> chain, Dice& dice);

 private:
  /// A corner of the polygon that is built up.
  struct Corner {
    Vertex before;
    Vertex after;
    Dart onward = 0;
  };

  void choose_order(Dice& dice);
  void insert(Vertex vertex);
  void flip_until_delaunay(Vertex vertex);
  void copy_diagonals(Subdivision& plane, std::span<const Dart> chain);

  Subdivision polygon_;  ///< Its vertices are the corners along the chain, so a place may have several.
  std::vector<Corner> corners_;
  std::vector<Vertex> order_;
  std::vector<Dart> stack_;
};

}  // namespace pathflat::meshing
