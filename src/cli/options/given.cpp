#include "cli/options/given.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "cli/options/arguments.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/pathflat.h"

namespace pathflat::cli {
namespace {

std::optional<double> plain_number(std::string_view text) {
  const auto found = length_from_text(text);
  return found && found->kind == Length::Kind::output_units ? std::optional(found->value) : std::nullopt;
}

/// For someone who is plainly trying to turn the option off.
std::string way_back(const OptionSpec& spec, std::string_view text) {
  constexpr std::string_view kWordsForOff[] = {"0", "none", "off", "no", "false", "default"};
  const bool means_off = std::ranges::count(kWordsForOff, to_lower(text)) > 0;
  return means_off && spec.bind != nullptr
             ? fmt::format("; --{} sets it back to its default", negation_of(spec))
             : "";
}

}  // namespace

void Given::refuse(std::string_view wanted) const {
  usage_error(
      fmt::format("--{} takes {}, not {}{}", spec_.name, wanted, quote(text()), way_back(spec_, text())));
}

std::vector<std::string> Given::names() const {
  const std::vector<std::string_view> found = split(text(), ",");
  if (found.empty()) usage_error(fmt::format("--{} needs at least one name", spec_.name));
  return {found.begin(), found.end()};
}

std::size_t Given::position() const {
  const std::vector<std::string_view> choices = split(spec_.value, "|");
  const auto found = std::ranges::find(choices, to_lower(text()));
  if (found == choices.end()) {
    usage_error(fmt::format("--{} cannot be {}; choose from {}{}", spec_.name, quote(text()),
                            quote_list(choices, choices.size()), way_back(spec_, text())));
  }
  return static_cast<std::size_t>(found - choices.begin());
}

double Given::checked_whole_number(double least, double most) const {
  const auto number = plain_number(text());
  if (!number || *number < least || *number > most || *number != std::floor(*number)) {
    refuse(fmt::format("a whole number from {} to {}", least, most));
  }
  return *number;
}

double Given::positive_number() const {
  const auto number = plain_number(text());
  if (!number || *number <= 0) refuse("a positive number");
  return *number;
}

std::vector<double> Given::numbers() const {
  std::vector<double> all;
  for (const std::string& value : values_) {
    const auto number = plain_number(value);
    if (!number) Given(spec_, {&value, 1}).refuse("a number");
    all.push_back(*number);
  }
  return all;
}

Length Given::length(Sign sign) const {
  const auto parsed = length_from_text(text());
  if (!parsed || (parsed->value < 0 && sign != Sign::any) || (parsed->value == 0 && sign == Sign::positive)) {
    refuse(fmt::format("a {}length, such as 0.1, 0.05mm or 2%", sign == Sign::any ? "" : "positive "));
  }
  return *parsed;
}

}  // namespace pathflat::cli
