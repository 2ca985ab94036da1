#pragma once

#include <utility>

#include "pathflat/geometry/lines/chord_error.h"
#include "pathflat/geometry/lines/kernel/plan.h"
#include "pathflat/geometry/lines/kernel/proof.h"

// When a chord fails its proof, the measured errors replace the plan's density and the vertices move. Chords
// that still fail are halved.
namespace pathflat::kernel {

constexpr int kMostRepairs = 6;

constexpr float kUnproven = std::numeric_limits<float>::infinity();

/// Each chord's length, in units that a chord at the tolerance has one of. Past the last chord they are 0.
using Lengths = float[kRoom];

/// Bounds in doubles what the floats could not, and returns whether every chord holds.
template <int Lanes>
inline bool measure_chords(const Cubic& cubic, double tolerance, const Knots& knots,
                           const Bounds<Lanes>& bounds, Lengths& lengths) {
  constexpr double kRoundedUp = 1 + 0x1p-23;
  const int count = knots.count;
  int too_long = 0;
  int unproven = 0;
  for (int first = 0; first < count; first += Lanes) {
    float found[std::size_t{Lanes}];
#pragma GCC unroll 1
    for (int i = 0; i < Lanes; ++i) {
      const float length = std::sqrt(std::sqrt(bounds.heights[first + i] / bounds.limits[first + i]));
      found[i] = first + i < count ? length : 0;
    }
#pragma GCC unroll 1
    for (const float length : found) {
      too_long |= length > 1 ? 1 : 0;
      unproven |= length < kUnproven ? 0 : 1;
    }
    std::copy_n(found, Lanes, lengths + first);
  }
  if (unproven == 0) return too_long == 0;
  for (int i = 0; i < count; ++i) {
    if (lengths[i] < kUnproven) continue;
    lengths[i] = static_cast<float>(
        kRoundedUp * std::sqrt(chord_error(cubic, knots.data()[i], knots.data()[i + 1]) / tolerance));
  }
  return std::all_of(lengths, lengths + count, [](float length) { return length <= 1; });
}

/// Moves the vertices so that the measured lengths would be equal.
template <int Lanes>
inline void even_out(const Lengths& lengths, Knots& knots) {
  float old[kRoom];
  float begins[kRoom];
  float total = 0;
  for (int first = 0; first < knots.count; first += Lanes) {
    std::copy_n(knots.data() + first, Lanes, old + first);
    for (int i = first; i < first + Lanes; ++i) {
      begins[i] = total;
      total += lengths[i];
    }
  }
  const int count = std::max(chords_for(total), 2);
  const int last = std::exchange(knots.count, count);
  if (count > kMostChords) return;
  old[last] = 1;
  begins[last] = kUnproven;
  const float step = total / static_cast<float>(count);
  for (int i = 1, chord = 0; i < count; ++i) {
    const float target = static_cast<float>(i) * step;
    while (begins[chord + 1] <= target) ++chord;
    knots.data()[i] = old[chord] + std::min(1.0F, (target - begins[chord]) / lengths[chord]) *
                                       (old[chord + 1] - old[chord]);
  }
  knots.close();
}

/// Halves each chord that is too long.
inline void split_failures(const Lengths& lengths, Knots& knots) {
  int added = 0;
  for (int i = 0; i < knots.count; ++i) added += lengths[i] > 1 ? 1 : 0;
  int chord = knots.count - 1;
  knots.count += added;
  if (knots.count > kMostChords) return;
  for (float* t = knots.data(); added > 0; --chord) {
    t[chord + 1 + added] = t[chord + 1];
    if (lengths[chord] > 1) t[chord + added--] = (t[chord] + t[chord + 1]) / 2;
  }
  knots.close();
}

}  // namespace pathflat::kernel
