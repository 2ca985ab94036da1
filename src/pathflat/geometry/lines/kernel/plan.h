#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

#include "pathflat/geometry/lines/kernel/look_up.h"

// A short chord over [t, t + h] strays by (density h)^2 tolerances, where density = sqrt(|v x a| / (8 |v|)).
// So the plan puts the vertices at equal shares of the density's integral. It is only a guess, made in
// floats.
namespace pathflat::kernel {

/// The plan aims this far below the tolerance, as a share of the chords' length.
constexpr double kMargin = 0.003;
/// In the parameter t.
constexpr float kInflectionReach = 0.03F;

inline int chords_for(double length) {
  return length < kMostChords ? 1 + static_cast<int>(length * (1 + kMargin)) : kRoom;
}

/// The density's integral over kCells equal steps of t. Within a cell, t is a parabola in the integral, bent
/// by how the density changes across it.
struct Plan {
  alignas(64) float begins[kCells];  ///< In the end these count in chords, so that knot i lies at i.
  float rates[kCells];
  float bends[kCells];
  float padded_shares[kCells + 2];  ///< Each cell's part, with one more extrapolated at either end.
  float step;                       ///< Each chord's part.
  alignas(16) std::int8_t last_knots[kCells];  ///< Before each cell, less 128 to fit.

  float* shares() { return padded_shares + 1; }
};

inline void measure_density(const Motion& motion, Plan& plan) {
#pragma GCC unroll 1
  for (int i = 0; i < kCells; ++i) {
    const float t = (static_cast<float>(i) + 0.5F) / kCells;
    const auto at = [t](const float* c) { return quadratic_at(c, t); };
    const float speed = std::sqrt(at(motion.x) * at(motion.x) + at(motion.y) * at(motion.y) + 1e-20F);
    const float turn = std::abs(at(motion.turn));
    // The density is zero at an inflection, but a chord near one strays by the curvature further on.
    const float change = kInflectionReach * (motion.turn[1] + 2 * t * motion.turn[2]);
    plan.shares()[i] =
        std::sqrt(std::max(turn, 0.5F * turn + std::abs(change)) / (8 * kCells * kCells * speed) + 1e-12F);
  }
}

/// Returns the number of chords.
inline int add_up_density(Plan& plan) {
  float* shares = plan.shares();
  shares[-1] = 2 * shares[0] - shares[1];
  shares[kCells] = 2 * shares[kCells - 1] - shares[kCells - 2];
  float total = 0;
  for (int i = 0; i < kCells; ++i) {
    plan.begins[i] = total;
    total += shares[i];
  }
  const int count = std::max(chords_for(total), 2);
  plan.step = total / static_cast<float>(count);
  return count;
}

template <VectorLevel Level>
inline void bend_cells(Plan& plan) {
  const float* shares = plan.shares();
  const float step = plan.step;
  const float per_step = 1 / step;
#pragma GCC unroll 1
  for (int i = 0; i < kCells; ++i) {
    const float rate = 1 / shares[i];
    plan.begins[i] *= per_step;
    plan.rates[i] = rate * step;
    plan.bends[i] = std::min(std::max((shares[i + 1] - shares[i - 1]) * rate / 4, -0.9F), 0.9F);
  }
  if constexpr (Level != VectorLevel::avx512) {
#pragma GCC unroll 1
    for (int i = 0; i < kCells; ++i) {
      plan.last_knots[i] = static_cast<std::int8_t>(static_cast<int>(plan.begins[i]) - 128);
    }
  }
}

#if defined(__clang__)
constexpr bool kBisects = false;  // Clang does not vectorise the loop that follows a bisection
#else
constexpr bool kBisects = true;
#endif

/// The cell that each target lies in, by bisection where a look-up is one instruction, and else by counting.
template <VectorLevel Level>
inline void find_cells(const Plan& plan, const float* targets, int* cells) {
  if constexpr (kBisects && Level == VectorLevel::avx512) {
    std::fill_n(cells, kCells, 0);
#pragma GCC unroll 4
    for (int stride = kCells / 2; stride > 0; stride /= 2) {
      int tried[kCells];
      float begins[kCells];
#pragma GCC unroll 1
      for (int i = 0; i < kCells; ++i) tried[i] = cells[i] + stride;
      look_up<Level>(plan.begins, tried, begins);
#pragma GCC unroll 1
      for (int i = 0; i < kCells; ++i) cells[i] += targets[i] > begins[i] ? stride : 0;
    }
  } else {
#pragma GCC unroll 1
    for (int i = 0; i < kCells; ++i) {
      int cell = 0;
#pragma GCC unroll 16
      for (int other = 1; other < kCells; ++other) cell += targets[i] > plan.begins[other] ? 1 : 0;
      cells[i] = cell;
    }
  }
}

/// For a target in a cell. It takes single floats and vectors of them.
template <class Number>
inline Number knot_at(Number target, Number cell, Number begin, Number rate, Number bend) {
  const Number one = Number{} + 1;
  const Number share = (target - begin) * rate;
  const Number part = share < one ? share : one;
  return (cell + part + bend * part * (one - part)) * (1.0F / kCells);
}

/// Sets the kCells knots after `first`.
template <VectorLevel Level>
inline void place_knots(const Plan& plan, int first, int count, Knots& knots) {
  float targets[kCells];
#pragma GCC unroll 1
  for (int i = 0; i < kCells; ++i) targets[i] = static_cast<float>(first + 1 + i);
  int cells[kCells];
  find_cells<Level>(plan, targets, cells);
  float begins[kCells];
  float rates[kCells];
  float bends[kCells];
  look_up<Level>(plan.begins, cells, begins);
  look_up<Level>(plan.rates, cells, rates);
  look_up<Level>(plan.bends, cells, bends);
  float* out = knots.data() + first + 1;
#pragma GCC unroll 1
  for (int i = 0; i < kCells; ++i) {
    const float t = knot_at(targets[i], static_cast<float>(cells[i]), begins[i], rates[i], bends[i]);
    out[i] = first + 1 + i < count ? t : 1.0F;
  }
}

/// The same for four knots, in vectors of 128 bits, which are spelled out, since compilers leave look-ups in
/// single lanes.
template <>
inline void place_knots<VectorLevel::baseline>(const Plan& plan, int first, int count, Knots& knots) {
  using Floats = float __attribute__((vector_size(16)));
  using Ints = int __attribute__((vector_size(16)));
  using Words = std::uint32_t __attribute__((vector_size(16)));
  using Bytes = std::int8_t __attribute__((vector_size(16)));
  const Ints numbers = first + Ints{1, 2, 3, 4};

  // The cells that begin before each knot are counted in bytes, so that a lane tests four of them at once.
  constexpr std::uint32_t kEachByte = 0x01010101;
  const Words spread = static_cast<std::uint32_t>(first) * kEachByte + Words{1, 2, 3, 4} * kEachByte;
  const auto shifted = std::bit_cast<Bytes>(spread ^ 0x80 * kEachByte);
  const auto last_knots = std::bit_cast<Words>(plan.last_knots);
  Bytes counts{};
#pragma GCC unroll 4
  for (int i = 0; i < 4; ++i) counts -= shifted > std::bit_cast<Bytes>(Words{} + last_knots[i]);
  auto sums = std::bit_cast<Words>(counts);
  sums += sums << 16;
  const Words cells = ((sums + (sums << 8)) >> 24) - 1;

  const auto of_cells = [&](const float* table) {
    return Floats{table[cells[0]], table[cells[1]], table[cells[2]], table[cells[3]]};
  };
  const Floats t = knot_at(__builtin_convertvector(numbers, Floats),
                           __builtin_convertvector(std::bit_cast<Ints>(cells), Floats), of_cells(plan.begins),
                           of_cells(plan.rates), of_cells(plan.bends));
  const Floats placed = numbers < count ? t : Floats{} + 1;
  std::memcpy(knots.data() + first + 1, &placed, sizeof placed);
}

#if defined(__x86_64__)
/// The same for eight knots.
template <>
[[gnu::target("avx2")]] inline void place_knots<VectorLevel::avx2>(const Plan& plan, int first, int count,
                                                                   Knots& knots) {
  using Ints = int __attribute__((vector_size(32)));
  using Bytes = std::int8_t __attribute__((vector_size(32)));
  const Ints numbers = first + Ints{1, 2, 3, 4, 5, 6, 7, 8};
  const Ints each_byte = 0x04040404 * Ints{0, 1, 2, 3, 0, 1, 2, 3};
  const Bytes shifted = Bytes(_mm256_shuffle_epi8(__m256i(numbers), __m256i(each_byte))) ^ std::int8_t{-128};
  const auto last_knots = std::bit_cast<std::array<int, 4>>(plan.last_knots);
  Bytes counts{};
#pragma GCC unroll 4
  for (const int four : last_knots) counts -= shifted > Bytes(Ints{} + four);
  const __m256i pairs = _mm256_maddubs_epi16(__m256i(counts), _mm256_set1_epi8(1));
  const auto cells = __m256i(Ints(_mm256_madd_epi16(pairs, _mm256_set1_epi16(1))) - 1);

  const __m256 one = _mm256_set1_ps(1);
  const __m256 share = (_mm256_cvtepi32_ps(__m256i(numbers)) - look_up_eight(plan.begins, cells)) *
                       look_up_eight(plan.rates, cells);
  const __m256 part = share < one ? share : one;
  const __m256 t =
      (_mm256_cvtepi32_ps(cells) + part + look_up_eight(plan.bends, cells) * part * (one - part)) *
      (1.0F / kCells);
  _mm256_storeu_ps(knots.data() + first + 1, numbers < count ? t : one);
}
#endif

}  // namespace pathflat::kernel
