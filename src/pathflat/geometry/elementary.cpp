#include "pathflat/geometry/elementary.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numbers>
#include <utility>

// Each function brings its argument near zero, in twice the precision where that would lose digits, and then
// sums a Taylor series.
namespace pathflat::math {
namespace {

/// The sum of two doubles, of which the second is much the smaller.
struct Wide {
  double high;
  double low = 0;

  [[nodiscard]] double rounded() const { return high + low; }
};

constexpr Wide kQuarterTurn{1.5707963267948966, 6.123233995736766e-17};
constexpr Wide kLog2{0.6931471805599453, 2.3190468138462996e-17};
constexpr Wide kLog10{2.302585092994046, -2.1707562233822494e-16};
/// pi / 2 as a sum. The first two have 33 bits, so that their multiples up to 2^20 are exact.
constexpr double kQuarterTurnParts[] = {0x1.921fb54400000p+0, 0x1.0b4611a600000p-34, 0x1.3198a2e037073p-69};
/// atan(i / 16)
constexpr Wide kSixteenths[] = {{0.0, 0.0},
                                {0.06241880999595735, -1.5490756308295046e-18},
                                {0.12435499454676144, -3.1253241424539383e-18},
                                {0.18534794999569476, 4.180692268843079e-18},
                                {0.24497866312686414, 1.0698755618734451e-17},
                                {0.3028848683749714, -1.1010827903001369e-17},
                                {0.35877067027057225, -2.4623815582638635e-17},
                                {0.4124104415973873, -1.587652227770689e-17},
                                {0.4636476090008061, 2.2698777452961687e-17},
                                {0.5123894603107377, -2.5462781472855804e-17},
                                {0.5585993153435624, -5.4556305485916264e-18},
                                {0.6022873461349642, 2.950430737228402e-17},
                                {0.6435011087932844, 1.5834785051444286e-17},
                                {0.6823165548747481, 6.943223671560008e-18},
                                {0.7188299996216245, -2.1478388444456983e-17},
                                {0.7531512809621944, -2.4256934659182068e-17},
                                {0.7853981633974483, 3.061616997868383e-17}};

constexpr double kEndless = std::numeric_limits<double>::infinity();
constexpr double kUndefined = std::numeric_limits<double>::quiet_NaN();

/// Knuth's two-sum.
Wide exact_sum(double a, double b) {
  const double sum = a + b;
  const double b_part = sum - a;
  return {sum, (a - (sum - b_part)) + (b - b_part)};
}

/// Dekker's product, of factors that are split into halves of 26 bits.
Wide exact_product(double a, double b) {
  const auto upper_half = [](double x) {
    constexpr std::uint64_t kLastKept = std::uint64_t{1} << 27U;
    return std::bit_cast<double>((std::bit_cast<std::uint64_t>(x) + kLastKept / 2) & -kLastKept);
  };
  const double a1 = upper_half(a);
  const double b1 = upper_half(b);
  return {a * b, a1 * b1 - a * b + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1)};
}

Wide operator-(Wide a) { return {-a.high, -a.low}; }

Wide operator+(Wide a, Wide b) {
  const Wide sum = exact_sum(a.high, b.high);
  return {sum.high, sum.low + (a.low + b.low)};
}

Wide operator*(Wide a, Wide b) {
  const Wide product = exact_product(a.high, b.high);
  return {product.high, product.low + (a.high * b.low + a.low * b.high)};
}

Wide operator/(Wide a, Wide b) {
  const double quotient = a.high / b.high;
  const Wide back = exact_product(quotient, b.high);
  return {quotient, (a.high - back.high - back.low + a.low - quotient * b.low) / b.high};
}

Wide tidied(Wide a) { return exact_sum(a.high, a.low); }

/// For less than 2^51.
double nearest_whole(double x) {
  constexpr double kNoFraction = 0x1.8p52;
  return x + kNoFraction - kNoFraction;
}

/// The sum of x^i / (First + Stride i)! over i below Count.
template <int First, int Stride, std::size_t Count>
double factorial_series(double x) {
  static constexpr auto kTerms = [] {
    std::array<double, Count> terms{};
    double factorial = 1;
    for (int n = 1; n < First + Stride * static_cast<int>(Count); ++n) {
      factorial *= n;
      if (n >= First && (n - First) % Stride == 0) {
        terms[static_cast<std::size_t>((n - First) / Stride)] = 1 / factorial;
      }
    }
    return terms;
  }();
  double sum = kTerms[Count - 1];
  for (std::size_t i = Count - 1; i-- > 0;) sum = sum * x + kTerms[i];
  return sum;
}

/// The sum of x^i / (First + 2 i) over i below Count.
template <int First, int Count>
double odd_series(double x) {
  if constexpr (Count == 1) {
    return 1.0 / First;
  } else {
    return 1.0 / First + x * odd_series<First + 2, Count - 1>(x);
  }
}

/// An angle as quarter turns, and a rest of at most pi / 4.
struct Quarters {
  unsigned count;
  Wide rest;
};

Quarters quarters_of(double angle) {
  if (std::abs(angle) <= std::numbers::pi / 4) return {0, {angle}};
  if (!std::isfinite(angle)) return {0, {kUndefined}};
  if (std::abs(angle) > 0x1p20) angle = std::fmod(angle, 2 * std::numbers::pi);
  const double count = nearest_whole(angle * (2 / std::numbers::pi));
  const Wide rest = exact_sum(angle - count * kQuarterTurnParts[0], -count * kQuarterTurnParts[1]);
  return {static_cast<unsigned>(static_cast<int>(count)),
          exact_sum(rest.high, rest.low - count * kQuarterTurnParts[2])};
}

Wide sine_of(unsigned quarters, Wide rest) {
  const auto [x, low] = rest;
  const double z = x * x;
  const double nearly_cosine = 1 - z / 2;
  const Wide value = quarters % 2 == 0
                         ? Wide{x, low * nearly_cosine - x * z * factorial_series<3, 2, 8>(-z)}
                         : Wide{nearly_cosine, (1 - nearly_cosine - z / 2) +
                                                   (z * z * factorial_series<4, 2, 7>(-z) - x * low)};
  return quarters % 4 < 2 ? value : -value;
}

/// For 0 <= rise <= run, by atan(q) = atan(c) + atan((q - c) / (1 + q c)).
Wide flat_angle(double rise, double run) {
  if (rise == 0) return {0};
  if (run == kEndless) return rise == kEndless ? kSixteenths[16] : Wide{0};
  // Outside this range the quotient's correction would overflow or underflow.
  const Wide q = rise > 0x1p-900 && run < 0x1p1000 ? Wide{rise} / Wide{run} : Wide{rise / run};
  const int step = static_cast<int>(16 * q.high);
  const double c = step / 16.0;
  const double divisor = 1 + c * q.high;
  const double t = (q.high - c) / divisor;
  return kSixteenths[step] + Wide{t, q.low / divisor - t * t * t * odd_series<3, 6>(-t * t)};
}

/// For a positive and finite x = m 2^e, by log(m) = 2 atanh((m - 1) / (m + 1)).
Wide wide_log(double x) {
  int exponent = 0;
  double m = std::frexp(x, &exponent);
  if (m < std::numbers::sqrt2 / 2) {
    m *= 2;
    --exponent;
  }
  const Wide s = Wide{m - 1} / exact_sum(m, 1);
  const Wide cube = s * s * s;
  const double z = s.high * s.high;
  const Wide half = s + cube / Wide{3} + Wide{cube.high * z * odd_series<5, 11>(z)};
  return tidied(Wide{static_cast<double>(exponent)} * kLog2 + half + half);
}

double wide_exp(Wide x) {
  constexpr double kPastAnyDouble = 800;
  if (std::isnan(x.high)) return kUndefined;
  if (std::abs(x.high) > kPastAnyDouble) return x.high > 0 ? kEndless : 0;
  const double doublings = nearest_whole(x.high / std::numbers::ln2);
  const Wide r = tidied(x + Wide{-doublings} * kLog2);
  const Wide twice = r * r;
  const Wide sum =
      Wide{1} + r +
      Wide{twice.high / 2, twice.low / 2 + twice.high * r.high * factorial_series<3, 1, 13>(r.high)};
  return std::ldexp(sum.rounded(), static_cast<int>(doublings));
}

double log_in(Wide unit, double x) {
  if (x > 0 && x < kEndless) return (wide_log(x) / unit).rounded();
  return x == 0 ? -kEndless : x > 0 ? kEndless : kUndefined;
}

}  // namespace

double sin(double angle) {
  const auto [count, rest] = quarters_of(angle);
  return angle == 0 ? angle : sine_of(count, rest).rounded();
}

double cos(double angle) {
  const auto [count, rest] = quarters_of(angle);
  return sine_of(count + 1, rest).rounded();
}

double tan(double angle) {
  const auto [count, rest] = quarters_of(angle);
  return angle == 0 ? angle : (tidied(sine_of(count, rest)) / tidied(sine_of(count + 1, rest))).rounded();
}

double asin(double x) { return atan2(x, std::sqrt((1 - x) * (1 + x))); }

double acos(double x) { return atan2(std::sqrt((1 - x) * (1 + x)), x); }

double atan(double x) { return atan2(x, 1); }

double atan2(double y, double x) {
  if (std::isnan(x) || std::isnan(y)) return kUndefined;
  const double rise = std::abs(y);
  const double run = std::abs(x);
  Wide angle = flat_angle(std::min(rise, run), std::max(rise, run));
  if (rise > run) angle = kQuarterTurn + -angle;
  if (std::signbit(x)) angle = kQuarterTurn + kQuarterTurn + -angle;
  return std::copysign(angle.rounded(), y);
}

double exp(double x) { return wide_exp({x}); }

double log(double x) { return log_in({1}, x); }

double log2(double x) { return log_in(kLog2, x); }

double log10(double x) { return log_in(kLog10, x); }

double pow(double base, double exponent) {
  const double size = std::abs(base);
  if (exponent == 0 || base == 1 || (size == 1 && std::isinf(exponent))) return 1;
  if (base < 0 && size < kEndless && exponent != std::floor(exponent)) return kUndefined;
  const double power =
      wide_exp(Wide{exponent} * (size > 0 && size < kEndless ? wide_log(size) : Wide{log(size)}));
  return std::signbit(base) && std::abs(std::fmod(exponent, 2)) == 1 ? -power : power;
}

double cbrt(double x) {
  if (x == 0 || !std::isfinite(x)) return x;
  int exponent = 0;
  const double fraction = std::frexp(std::abs(x), &exponent);
  const int rest = (exponent % 3 + 3) % 3;
  const double m = fraction * (1 << rest);  // from 1/2 to 4
  // Two of Halley's steps from a line, then one of Newton's, whose own rounding hardly counts.
  double root = 0.75 + 0.22 * m;
  for (int i = 0; i < 2; ++i) root *= (root * root * root + 2 * m) / (2 * root * root * root + m);
  root -= (root * root * root - m) / (3 * root * root);
  return std::copysign(std::ldexp(root, (exponent - rest) / 3), x);
}

double hypot(double x, double y) {
  if (std::isinf(x) || std::isinf(y)) return kEndless;
  const double larger = std::max(std::abs(x), std::abs(y));
  const double scale = larger > 0x1p500 ? 0x1p-600 : larger < 0x1p-400 ? 0x1p600 : 1;
  return std::sqrt(x * scale * (x * scale) + y * scale * (y * scale)) / scale;
}

double difference_of_products(double a, double b, double c, double d) {
  return (exact_product(a, b) + -exact_product(c, d)).rounded();
}

}  // namespace pathflat::math
