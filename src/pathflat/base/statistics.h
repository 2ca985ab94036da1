#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <set>
#include <string>
#include <utility>

#include "pathflat/base/options.h"

namespace pathflat {

/// Whether the drawn length is wanted, which takes a pass over the output.
enum class Lengths { skip, measure };

struct StreamOptions {
  unsigned threads = 1;  ///< The bytes do not depend on it.
  Lengths lengths = Lengths::skip;
};

/// What became of one drawing, or of several. Lengths are in output units, and count the edges of fills too.
struct Statistics {
  std::size_t shapes = 0;
  std::size_t curves_in = 0;
  std::size_t points_out = 0;  ///< Vertices and control points.
  double least_tolerance = std::numeric_limits<double>::infinity();
  double most_tolerance = 0;
  Unit unit = Unit::user;
  double drawn_length = 0;

  // What options took out.
  std::size_t excluded_shapes = 0;
  double cropped_length = 0;
  double hidden_length = 0;  ///< By trimming, welding or the silhouette.
  double duplicate_length = 0;
  std::size_t joins = 0;  ///< Pairs of ends that became one.

  std::set<std::pair<unsigned, std::string>>
      pens{};             ///< For tracks, each pen's number and a colour that it draws.
  double travel = 0;      ///< For tracks, the moves to each of them, from the origin on.
  std::size_t lifts = 0;  ///< One after each track. Like the travel, it is counted with the drawn length.

  std::size_t specks = 0;  ///< Areas and lines that were dropped for their size.
  std::size_t pinholes = 0;

  void add(const Statistics& other) {
    using S = Statistics;
    for (const auto count : {&S::shapes, &S::curves_in, &S::points_out, &S::excluded_shapes, &S::joins,
                             &S::lifts, &S::specks, &S::pinholes}) {
      this->*count += other.*count;
    }
    for (const auto length :
         {&S::drawn_length, &S::cropped_length, &S::hidden_length, &S::duplicate_length, &S::travel}) {
      this->*length += other.*length;
    }
    least_tolerance = std::min(least_tolerance, other.least_tolerance);
    most_tolerance = std::max(most_tolerance, other.most_tolerance);
    unit = std::max(unit, other.unit);
    pens.insert(other.pens.begin(), other.pens.end());
  }
};

}  // namespace pathflat
