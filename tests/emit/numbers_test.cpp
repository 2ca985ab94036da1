#include "pathflat/emit/numbers.h"

#include <doctest/doctest.h>

#include <cstdio>

#include "support/random.h"

namespace pathflat::test {
namespace {

TEST_CASE("coordinates are written as printf writes them, less the trailing zeros") {
  Random random(70);
  for (int i = 0; i < 30000; ++i) {
    const Rounding rounding(static_cast<int>(random.below(11)));
    const double value = rounding(random.between(-1, 1) * random.log_between(0.1, 1e12) / rounding.scale());
    std::array<char, 64> printed{};
    std::snprintf(printed.data(), printed.size(), "%.*f", rounding.decimals(), value + 0.0);
    std::string expected = printed.data();
    while (expected.find('.') != std::string::npos && (expected.back() == '0' || expected.back() == '.')) {
      expected.pop_back();
    }
    TextBuffer out;
    PointWriter(rounding, ',').write(std::array{Point{value, 0}, Point{-0.0, value}}, "],[", out);
    CHECK(out.view() == (expected + ",0],[0,").append(expected));
  }
}

TEST_CASE("other numbers have no exponent either") {
  TextBuffer out;
  out << Exact{1e21} << ' ' << Significant{1.23456789e-7, 3} << ' ' << Significant{-0.0} << ' '
      << Significant{0.1 + 0.2, kPageDigits};
  CHECK(out.view() == "1000000000000000000000 0.000000123 0 0.3");
}

}  // namespace
}  // namespace pathflat::test
