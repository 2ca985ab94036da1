#include "pathflat/geometry/elementary.h"

#include <doctest/doctest.h>

#include "support/random.h"

namespace pathflat::test {
namespace {

/// In units of the last place. The truth comes from the C library's long doubles.
double last_places_off(double found, long double truth) {
  const auto nearest = static_cast<double>(truth);
  if (std::isnan(nearest)) return std::isnan(found) ? 0 : HUGE_VAL;
  if (std::isnan(found) || std::signbit(found) != std::signbit(nearest)) return HUGE_VAL;
  if (std::isinf(nearest)) return found == nearest ? 0 : HUGE_VAL;
  return static_cast<double>(std::abs(found - truth) /
                             (std::abs(nearest) - std::nextafter(std::abs(nearest), -1.0)));
}

void check_elementary(double x, double y) {
  const long double wide_x = x;
  const long double wide_y = y;
  const std::array errors{last_places_off(math::asin(x), std::asin(wide_x)),
                          last_places_off(math::acos(x), std::acos(wide_x)),
                          last_places_off(math::atan(x), std::atan(wide_x)),
                          last_places_off(math::atan2(y, x), std::atan2(wide_y, wide_x)),
                          last_places_off(math::exp(x), std::exp(wide_x)),
                          last_places_off(math::log(x), std::log(wide_x)),
                          last_places_off(math::log2(x), std::log2(wide_x)),
                          last_places_off(math::log10(x), std::log10(wide_x)),
                          last_places_off(math::pow(x, y), std::pow(wide_x, wide_y)),
                          last_places_off(math::cbrt(x), std::cbrt(wide_x)),
                          last_places_off(math::hypot(x, y), std::hypot(wide_x, wide_y))};
  const auto worst = std::max_element(errors.begin(), errors.end());
  REQUIRE_MESSAGE(*worst <= 3, "function ", worst - errors.begin(), " at ", x, ", ", y);
}

TEST_CASE("elementary functions are within three units in the last place") {
  Random random(1);
  for (int i = 0; i < 20000; ++i) {
    const auto any = [&] {
      const double size = i % 3 == 0   ? random.between(0, 1)
                          : i % 3 == 1 ? random.log_between(1e-3, 1e3)
                                       : random.log_between(1e-300, 1e300);
      return random.below(4) == 0 ? -size : size;
    };
    const double x = any();
    check_elementary(x, any());
  }
}

TEST_CASE("elementary functions take special values as the C library does") {
  constexpr double kValues[] = {0, 0.5, 1, 2, 3, 1e-310, 1e300, HUGE_VAL, NAN};
  for (const double x : kValues) {
    for (const double y : kValues) {
      for (const double sign : {1, -1}) {
        check_elementary(x, sign * y);
        check_elementary(-x, sign * y);
      }
    }
  }
  CHECK(std::isnan(math::sin(HUGE_VAL)));
  CHECK(std::signbit(math::sin(-0.0)));
  CHECK(std::abs(math::cos(1e300)) <= 1);
}

TEST_CASE("sines stay accurate next to their zeros") {
  Random random(2);
  for (int i = 0; i < 20000; ++i) {
    const double angle = i % 2 == 0 ? random.log_between(1e-9, 1e6) : (i - 10000) * (kTurn / 24);
    const long double wide = angle;
    REQUIRE(last_places_off(math::sin(angle), std::sin(wide)) <= 2);
    REQUIRE(last_places_off(math::cos(angle), std::cos(wide)) <= 2);
    REQUIRE(last_places_off(math::tan(angle), std::tan(wide)) <= 2);
  }
}

TEST_CASE("round results are exact") {
  double power = 1;
  for (int n = 0; n <= 22; ++n, power *= 10) {
    CHECK(math::pow(10, n) == power);
    CHECK(math::pow(10, -n) == 1 / power);
    CHECK(math::log10(power) == n);
    CHECK(math::log10(1 / power) == -n);
    CHECK(math::cbrt(n * n * n) == n);
  }
  CHECK(math::hypot(3, 4) == 5);
  CHECK(math::atan2(7, 7) == kTurn / 8);
  CHECK(math::acos(-1) == kTurn / 2);
  CHECK(math::difference_of_products(0x1p27 + 1, 0x1p27 - 1, 0x1p27, 0x1p27) == -1);
}

}  // namespace
}  // namespace pathflat::test
