#include "pathflat/parse/scanner.h"

#include <fast_float/fast_float.h>

#include <cmath>

namespace pathflat {

bool Scanner::take_any_number(double& value) {
  const char* start = end_ - at_ > 1 && at_[0] == '+' && at_[1] != '-' ? at_ + 1 : at_;
  const auto [end, error] = fast_float::from_chars(start, end_, value);
  // Newer versions call a number out of range that is too small for a double, and give the zero that we want.
  if (error == std::errc::invalid_argument || !std::isfinite(value)) return false;
  at_ = end;
  return true;
}

std::optional<double> parse_number(std::string_view text) {
  Scanner scanner(text);
  const auto number = scanner.take_number();
  scanner.skip_spaces();
  return scanner.done() ? number : std::nullopt;
}

std::optional<std::vector<double>> parse_numbers(std::string_view text) {
  Scanner scanner(text);
  std::vector<double> numbers;
  for (double number = 0; scanner.take_list_number(number);) numbers.push_back(number);
  if (!scanner.done()) return std::nullopt;
  return numbers;
}

}  // namespace pathflat
