#include "pathflat/geometry/cubic_kernel.h"

#include <array>
#include <cstdint>
#include <utility>

#include "pathflat/geometry/chord_error.h"

// A short chord over [t, t + h] strays by (density h)^2 tolerances, where density = sqrt(|v x a| / (8 |v|)).
// So the plan puts the vertices at equal shares of the density's integral. It is only a guess, made in
// floats; each chord is then proven in doubles. If one fails, the measured errors replace the density and the
// vertices move; chords that still fail are halved.
//
// The loops have fixed lengths and no branches, so that the compiler turns them into vector instructions.
namespace pathflat {
namespace {

constexpr int kCells = 16;
constexpr int kLanes = 8;
constexpr int kMostChords = 240;
constexpr int kRoom = kMostChords + 2 * kCells;
/// The plan aims this far below the tolerance, as a share of the chords' length.
constexpr double kMargin = 0.003;
/// In the parameter t.
constexpr float kInflectionReach = 0.03F;
constexpr int kMostRepairs = 6;

/// The curve as c1 t + c2 t^2 + c3 t^3 from its start, in tolerances.
struct Polynomial {
  Vector c1;
  Vector c2;
  Vector c3;
};

/// A chord is proven if height <= limit and overshoot <= 0. Both are scaled to need no division.
struct Bound {
  double height;
  double limit;
  double overshoot;

  [[nodiscard]] bool holds() const { return std::max(height - limit, overshoot) <= 0; }
};

// With s in [-1, 1] along the piece, the curve is off its chord D by -(1 - s^2) (E + F s) / 4. Across the
// chord that peaks at (2 e + R)^2 / (18 (e + R) |D|), where e = |E x D|, f = F x D and R = sqrt(e^2 + 3 f^2).
// Along it, the curve stays between the ends if its control points do, which lie at (D - E + F) / 3 from the
// start and (D + E + F) / 3 from the end. They get 1% of the tolerance, and the height the rest.
inline Bound bound_chord(const Polynomial& curve, double t0, double t1) {
  constexpr double kOvershoot = 0.01;
  constexpr double kNotZero = 1e-30;  // so that a chord of no length fails
  const double step = t1 - t0;
  const double middle = (t0 + t1) / 2;
  const Vector bend = curve.c2 + 3 * middle * curve.c3;
  const Vector even = step * step * bend;
  const Vector odd = step * step * step / 2 * curve.c3;
  const Vector chord = step * (curve.c1 + middle * (curve.c2 + bend)) + 0.5 * odd;
  const double span = dot(chord, chord);
  const double e = std::abs(cross(even, chord)) + kNotZero;
  const double root = std::sqrt(e * e + 3 * square(cross(odd, chord)));
  const double lean = std::abs(dot(even, chord));
  const double skew = dot(odd, chord);
  const double outside = std::max(lean - skew - span, lean + skew - 2 * span);
  return {square(square(2 * e + root)), square(18) * (1 - square(kOvershoot)) * square(e + root) * span,
          outside * std::abs(outside) - square(3 * kOvershoot) * span};
}

/// The parameters of the vertices. Past the last one they stay at 1, so that whole vectors can be read.
struct Knots {
  alignas(64) std::array<double, kRoom> t;
  int count;  ///< Of chords.

  double* data() { return t.data(); }
  void close() {
    for (int i = 0; i <= kLanes; ++i) data()[count + i] = 1;
  }
};

inline int chords_for(double length) {
  return length < kMostChords ? 1 + static_cast<int>(length * (1 + kMargin)) : kRoom;
}

/// The density's integral over each of kCells equal steps of t, with one more extrapolated at either end.
using Shares = std::array<float, kCells + 2>;

inline void measure_density(const Polynomial& curve, Shares& shares) {
  const auto narrow = [](double value) { return static_cast<float>(value); };
  const std::array x{narrow(curve.c1.x), narrow(2 * curve.c2.x), narrow(3 * curve.c3.x)};
  const std::array y{narrow(curve.c1.y), narrow(2 * curve.c2.y), narrow(3 * curve.c3.y)};
  const std::array turn{narrow(2 * cross(curve.c1, curve.c2)), narrow(6 * cross(curve.c1, curve.c3)),
                        narrow(6 * cross(curve.c2, curve.c3))};
  for (int i = 0; i < kCells; ++i) {
    const float t = (static_cast<float>(i) + 0.5F) / kCells;
    const auto at = [t](const std::array<float, 3>& c) { return c[0] + t * (c[1] + t * c[2]); };
    const float speed = std::sqrt(at(x) * at(x) + at(y) * at(y) + 1e-20F);
    // The density is zero at an inflection, but a chord near one strays by what the curvature becomes further
    // on.
    const float change = kInflectionReach * (turn[1] + 2 * t * turn[2]);
    shares[static_cast<std::size_t>(i) + 1] =
        std::sqrt(std::max(std::abs(at(turn)), 0.5F * std::abs(at(turn)) + std::abs(change)) /
                      (8 * kCells * kCells * speed) +
                  1e-12F);
  }
  shares.front() = 2 * shares[1] - shares[2];
  shares.back() = 2 * shares[kCells] - shares[kCells - 1];
}

struct Cell {
  float index;
  float begin;  ///< The integral up to the cell.
  float rate;   ///< One over its share.
  float bend;
};

inline void plan(const Polynomial& curve, Knots& knots) {
  Shares padded;
  measure_density(curve, padded);
  const float* shares = padded.data() + 1;
  float begins[kCells];
  float total = 0;
  for (int i = 0; i < kCells; ++i) {
    begins[i] = total;
    total += shares[i];
  }
  knots.count = std::max(chords_for(total), 2);
  if (knots.count > kMostChords) return;

  // Within a cell, t is a parabola in the integral, bent by how the density changes across it.
  float rates[kCells];
  float bends[kCells];
  for (int i = 0; i < kCells; ++i) {
    rates[i] = 1 / shares[i];
    bends[i] = std::min(std::max((shares[i + 1] - shares[i - 1]) * rates[i] / 4, -0.9F), 0.9F);
  }
  const float step = total / static_cast<float>(knots.count);
  for (int first = 0; first < knots.count; first += kCells) {
    for (int lane = 0; lane < kCells; ++lane) {
      const float target = static_cast<float>(first + lane) * step;
      Cell cell{0, 0, rates[0], bends[0]};
#pragma GCC unroll 16
      for (int i = 1; i < kCells; ++i) {  // looking at every cell needs no search
        const Cell next{static_cast<float>(i), begins[i], rates[i], bends[i]};
        const auto latest = [reached = target >= next.begin](float now, float before) {
          return reached ? now : before;
        };
        cell = {latest(next.index, cell.index), latest(next.begin, cell.begin), latest(next.rate, cell.rate),
                latest(next.bend, cell.bend)};
      }
      const float part = std::min((target - cell.begin) * cell.rate, 1.0F);
      knots.data()[first + lane] = (cell.index + part + cell.bend * part * (1 - part)) / kCells;
    }
  }
  knots.close();
}

inline bool are_proven(const Polynomial& curve, Knots& knots) {
  const double* t = knots.data();
  std::int64_t failures = 0;
  for (std::int64_t first = 0; first < knots.count; first += kLanes) {
    for (std::int64_t i = first; i < first + kLanes; ++i) {
      failures += static_cast<std::int64_t>(!bound_chord(curve, t[i], t[i + 1]).holds()) &
                  static_cast<std::int64_t>(i < knots.count);
    }
  }
  return failures == 0;
}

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

inline bool flatten_planned(const Cubic& cubic, double tolerance, VectorLevel level,
                            std::vector<Point>& out) {
  const Vector first = cubic.control1 - cubic.start;
  const Vector second = cubic.control2 - cubic.control1 - first;
  const Polynomial true_size{3 * first, 3 * second, cubic.end - cubic.start - 3 * (first + second)};
  const double scale = 1 / tolerance;
  const Polynomial curve{scale * true_size.c1, scale * true_size.c2, scale * true_size.c3};
  if (bound_chord(curve, 0, 1).holds()) {
    out.push_back(cubic.end);
    return true;
  }

  Knots knots;
  plan(curve, knots);
  if (knots.count > kMostChords) {
    const std::size_t before = out.size();
    const bool done = append_planned_chords(cubic.part(0, 0.5), tolerance, level, out) &&
                      append_planned_chords(cubic.part(0.5, 1), tolerance, level, out);
    if (!done) out.resize(before);
    return done;
  }
  if (!are_proven(curve, knots) && !repair(cubic, tolerance, curve, knots)) return false;

  double coordinates[kRoom][2];
  for (int block = 0; block < knots.count; block += kLanes) {
    for (int i = block; i < block + kLanes; ++i) {
      const double t = knots.data()[i + 1];
      const Point vertex = cubic.start + t * (true_size.c1 + t * (true_size.c2 + t * true_size.c3));
      coordinates[i][0] = vertex.x;
      coordinates[i][1] = vertex.y;
    }
  }
  const auto* vertices = reinterpret_cast<const Point*>(coordinates);
  out.insert(out.end(), vertices, vertices + knots.count);
  out.back() = cubic.end;
  return true;
}

#if defined(__x86_64__)
[[gnu::flatten, gnu::target("avx2")]] bool flatten_avx2(const Cubic& cubic, double tolerance,
                                                        std::vector<Point>& out) {
  return flatten_planned(cubic, tolerance, VectorLevel::avx2, out);
}

[[gnu::flatten, gnu::target("avx512f,avx512dq,avx512vl")]] bool flatten_avx512(const Cubic& cubic,
                                                                               double tolerance,
                                                                               std::vector<Point>& out) {
  return flatten_planned(cubic, tolerance, VectorLevel::avx512, out);
}
#endif

}  // namespace

VectorLevel best_vector_level() {
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl")) return VectorLevel::avx512;
  if (__builtin_cpu_supports("avx2")) return VectorLevel::avx2;
#endif
  return VectorLevel::baseline;
}

[[gnu::noinline]] bool append_planned_chords(const Cubic& cubic, double tolerance, VectorLevel level,
                                             std::vector<Point>& out) {
#if defined(__x86_64__)
  if (level == VectorLevel::avx512) return flatten_avx512(cubic, tolerance, out);
  if (level == VectorLevel::avx2) return flatten_avx2(cubic, tolerance, out);
#endif
  return flatten_planned(cubic, tolerance, VectorLevel::baseline, out);
}

}  // namespace pathflat
