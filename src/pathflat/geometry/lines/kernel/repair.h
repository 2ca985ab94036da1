#pragma once

#include <utility>

#include "pathflat/geometry/lines/chord_error.h"
#include "pathflat/geometry/lines/kernel/plan.h"
#include "pathflat/geometry/lines/kernel/proof.h"

// When a chord fails its proof, the measured errors replace the plan's density and the vertices move. Chords
// that still fail are halved.
namespace pathflat::kernel {

constexpr int kMostRepairs = 6;

/// Sets each chord's length, in units that a chord at the tolerance has one of, and returns the longest.
inline double measure_chords(const Cubic& cubic, double tolerance, const Polynomial& curve, Knots& knots,
                             double* lengths) {
  const double* t = knots.data();
  for (int first = 0; first < knots.count; first += kLanes) {
    for (int i = first; i < first + kLanes; ++i) {
      const Bound bound = bound_chord(curve, t[i], t[i + 1]);
      const double length = std::sqrt(std::sqrt(bound.height / bound.limit));
      lengths[i] = bound.overshoot <= 0 ? length : kInfinity;
    }
  }
  double longest = 0;
  for (int i = 0; i < knots.count; ++i) {
    if (!(lengths[i] < kInfinity)) lengths[i] = std::sqrt(chord_error(cubic, t[i], t[i + 1]) / tolerance);
    longest = std::max(longest, lengths[i]);
  }
  return longest;
}

/// Moves the vertices so that the measured lengths would be equal.
inline void even_out(const double* lengths, Knots& knots) {
  double total = 0;
  for (int i = 0; i < knots.count; ++i) total += lengths[i];
  const int count = std::max(chords_for(total), 2);
  const int last = std::exchange(knots.count, count) - 1;
  if (count > kMostChords) return;
  std::array<double, kRoom> copy;
  std::copy_n(knots.data(), last + 2, copy.data());
  const double* old = copy.data();
  const double step = total / count;
  double begin = 0;
  for (int i = 1, chord = 0; i < count; ++i) {
    while (chord < last && begin + lengths[chord] <= i * step) begin += lengths[chord++];
    knots.data()[i] =
        old[chord] + std::min(1.0, (i * step - begin) / lengths[chord]) * (old[chord + 1] - old[chord]);
  }
  knots.close();
}

/// Halves each chord that is too long.
inline void split_failures(const double* lengths, Knots& knots) {
  int added = 0;
  for (int i = 0; i < knots.count; ++i) added += lengths[i] > 1 ? 1 : 0;
  int chord = knots.count - 1;
  knots.count += added;
  if (knots.count > kMostChords) return;
  for (double* t = knots.data(); added > 0; --chord) {
    t[chord + 1 + added] = t[chord + 1];
    if (lengths[chord] > 1) t[chord + added--] = (t[chord] + t[chord + 1]) / 2;
  }
  knots.close();
}

/// Returns whether every chord is now proven.
inline bool repair(const Cubic& cubic, double tolerance, const Polynomial& curve, Knots& knots) {
  std::array<double, kRoom> lengths;
  for (int round = 0; measure_chords(cubic, tolerance, curve, knots, lengths.data()) > 1; ++round) {
    if (round == 0) {
      even_out(lengths.data(), knots);
    } else {
      split_failures(lengths.data(), knots);
    }
    if (round == kMostRepairs || knots.count > kMostChords) return false;
  }
  return true;
}

}  // namespace pathflat::kernel
