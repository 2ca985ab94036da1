#pragma once

#include <span>
#include <vector>

#include "pathflat/geometry/paths/path.h"

// The best ways to cut a small polygon into convex pieces that an engine takes.
namespace pathflat::meshing {

/// By what share a piece falls short of being solid, from 0 to 1; infinite unless it is convex with a
/// positive area. A solid piece has no edge shorter than `least` and is nowhere thinner, and each of its
/// corners stands out by half of that from the line between its neighbours.
double shortfall_of(std::span<const Point> piece, double least);

/// What a piece costs. A solid one costs 1, and any other at least `kFlawed`.
struct PieceCost {
  enum class Aim : std::uint8_t {
    mend,        ///< A flawed piece costs less the nearer it is to solid.
    lose_least,  ///< It is to be left out, and costs by its area.
  };
  static constexpr double kFlawed = 100;

  double least = 0;
  Aim aim = Aim::mend;

  [[nodiscard]] double operator()(std::span<const Point> piece) const;
};

struct Partition {
  std::vector<std::vector<std::uint32_t>> pieces{};  ///< Indices of the polygon's corners.
  double cost = std::numeric_limits<double>::infinity();
};

/// The cheapest partition by diagonals in which only triangles are flawed, if it costs less than `limit`. It
/// takes time exponential in the corners, and adds its steps to `work`.
Partition cheapest_partition(std::span<const Point> polygon, const PieceCost& cost, double limit,
                             std::size_t& work);

/// Solid pieces round a point inside, which has the index after the last corner, if there are such.
Partition fan_partition(std::span<const Point> polygon, Point center, double least);

}  // namespace pathflat::meshing
