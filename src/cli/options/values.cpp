#include "cli/options/values.h"

#include <algorithm>
#include <cmath>

#include "cli/options/option_table.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/pathflat.h"

namespace pathflat::cli {
namespace {

std::optional<double> plain_number(std::string_view text) {
  const auto found = length_from_text(text);
  return found && found->kind == Length::Kind::output_units ? std::optional(found->value) : std::nullopt;
}

}  // namespace

std::optional<std::size_t> choice_position(const Arguments& arguments, std::string_view name) {
  const auto given = arguments.value(name);
  if (!given) return std::nullopt;
  const auto choices = choices_of(name);
  const auto found = std::ranges::find(choices, to_lower(*given));
  if (found == choices.end()) {
    usage_error(fmt::format("--{} cannot be {}; choose from {}", name, quote(*given),
                            quote_list(choices, choices.size())));
  }
  return static_cast<std::size_t>(found - choices.begin());
}

std::optional<double> whole_number(const Arguments& arguments, std::string_view name, double least,
                                   double most) {
  const auto given = arguments.value(name);
  if (!given) return std::nullopt;
  const auto number = plain_number(*given);
  if (!number || *number < least || *number > most || *number != std::floor(*number)) {
    usage_error(
        fmt::format("--{} takes a whole number from {} to {}, not {}", name, least, most, quote(*given)));
  }
  return number;
}

std::optional<double> positive_number(const Arguments& arguments, std::string_view name) {
  const auto given = arguments.value(name);
  if (!given) return std::nullopt;
  const auto number = plain_number(*given);
  if (!number || *number <= 0) {
    usage_error(fmt::format("--{} takes a positive number, not {}", name, quote(*given)));
  }
  return number;
}

std::vector<double> numbers(const Arguments& arguments, std::string_view name) {
  std::vector<double> all;
  for (const std::string& given : arguments.values(name)) {
    const auto number = plain_number(given);
    if (!number) usage_error(fmt::format("--{} takes a number, not {}", name, quote(given)));
    all.push_back(*number);
  }
  return all;
}

std::optional<Length> length(const Arguments& arguments, std::string_view name, Sign sign) {
  const auto given = arguments.value(name);
  if (!given) return std::nullopt;
  const auto parsed = length_from_text(*given);
  if (!parsed || (parsed->value < 0 && sign != Sign::any) || (parsed->value == 0 && sign == Sign::positive)) {
    usage_error(fmt::format("--{} takes a {}length, such as 0.1, 0.05mm or 2%, not {}", name,
                            sign == Sign::any ? "" : "positive ", quote(*given)));
  }
  return parsed;
}

std::optional<Origin> origin(const Arguments& arguments) {
  const auto given = arguments.value("origin");
  if (!given) return std::nullopt;
  if (equals_ignoring_case(*given, "center")) return Origin{Origin::Anchor::center};
  const std::size_t comma = given->find(',');
  const auto x = length_from_text(given->substr(0, comma));
  const auto y = comma == std::string::npos ? std::nullopt : length_from_text(given->substr(comma + 1));
  if (!x || !y) {
    usage_error(fmt::format("--origin takes X,Y, such as 10,-5mm, or center, not {}", quote(*given)));
  }
  return Origin{Origin::Anchor::corner, *x, *y};
}

}  // namespace pathflat::cli
