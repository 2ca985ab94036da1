#pragma once

#include "pathflat/base/error.h"
#include "pathflat/geometry/elementary.h"
#include "pathflat/geometry/numeric/numeric.h"

namespace pathflat {

/// How to look for the longest piece of a curve whose error is within the tolerance.
struct PieceSearch {
  double tolerance = 0;
  /// The error grows about as this power of the piece's length. It only guides the search.
  double order = 2;
  /// Stop within this share of the longest piece.
  double precision = 0.002;
};

/// The end t1 of a nearly longest piece from t0 with `error(t0, t1) <= tolerance`, starting from a guess at
/// its length. The returned piece has been tested; t0 means that none passed. NaN counts as too large.
template <class ErrorOf>
double longest_piece(double t0, double guess, const PieceSearch& search, ErrorOf&& error) {
  constexpr int kGuidedTrials = 5;  // after these, bisection, which no shape of the error can mislead
  constexpr int kTrials = 64;
  double fits = t0;
  double fails = kInfinity;
  double t1 = std::min(t0 + guess, 1.0);
  for (int trial = 0; trial < kTrials && t1 > fits; ++trial) {
    const double found = error(t0, t1);
    const double room = search.tolerance / found;
    const double growth = search.order == 2 ? std::sqrt(room) : math::pow(room, 1 / search.order);
    if (found <= search.tolerance) {
      fits = t1;
      if (t1 == 1 || growth < 1 + search.precision) break;
    } else {
      fails = t1;
    }
    if (fails - fits < search.precision * (fits - t0)) break;
    t1 = std::min(t0 + (t1 - t0) * growth * (1 - search.precision / 2), 1.0);
    if (trial >= kGuidedTrials || !(t1 > fits && t1 < fails)) {
      t1 = fails <= 1 ? (fits + fails) / 2 : std::min(t0 + 2 * (fits - t0), 1.0);
    }
  }
  return fits;
}

/// Cuts [0, 1] into few pieces within the tolerance, and calls `take(t0, t1)` for each in turn.
template <class ErrorOf, class Take>
void for_each_longest_piece(const PieceSearch& search, ErrorOf&& error, Take&& take) {
  double t0 = 0;
  double t1 = longest_piece(0, 1, search, error);
  while (t1 < 1) {
    if (t1 == t0) throw Error("the tolerance is too fine for double precision; raise it");
    const double t2 = longest_piece(t1, t1 - t0, search, error);
    if (t2 == 1) {
      // Greed leaves a stub at the end. Share the last two pieces evenly where that fits.
      const double middle = (t0 + 1) / 2;
      if (middle < t1 && error(t0, middle) <= search.tolerance && error(middle, 1) <= search.tolerance) {
        t1 = middle;
      }
    }
    take(t0, t1);
    t0 = t1;
    t1 = t2;
  }
  take(t0, 1.0);
}

}  // namespace pathflat
