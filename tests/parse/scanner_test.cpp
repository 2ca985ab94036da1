#include "pathflat/parse/scanner.h"

#include <doctest/doctest.h>

#include <cmath>
#include <cstdlib>

#include "support/random.h"

namespace pathflat::test {
namespace {

TEST_CASE("the fast path reads every decimal exactly as strtod does") {
  Random random(60);
  const auto digits = [&](std::uint64_t most) {
    std::string text;
    for (std::uint64_t i = random.below(most + 1); i > 0; --i) {
      text += static_cast<char>('0' + random.below(10));
    }
    return text;
  };
  for (int i = 0; i < 30000; ++i) {
    std::string text = std::array{"", "", "-", "+"}.at(random.below(4)) + digits(9);
    if (random.below(4) != 0) text += '.' + digits(10);
    text += std::array{"", "", "e3", "E-2", "e", ".5", "-1", ",", "\xC3\xA9"}.at(random.below(9));
    text += 'L' + std::string(random.below(24), ' ');  // near the end of a text, the fast path stands back
    CAPTURE(text);
    char* end = nullptr;
    const double expected = std::strtod(text.c_str(), &end);
    Scanner scanner(text);
    double found = 0;
    REQUIRE(scanner.take_list_number(found) == (end != text.c_str()));
    if (end == text.c_str()) continue;
    CHECK(found == expected);
    CHECK(std::signbit(found) == std::signbit(expected));
    CHECK(Scanner(text).take_number() == expected);
    CHECK(scanner.rest().data() == end + (*end == ',' ? 1 : 0));
  }
}

TEST_CASE("infinity, NaN and overflow are not numbers") {
  for (const char* text : {"inf", "-Infinity", "nan", "1e999", "+-1", ".", "0x10"}) {
    CHECK_FALSE(parse_number(text));
  }
  CHECK(parse_number("1e-999") == 0);
}

}  // namespace
}  // namespace pathflat::test
