#pragma once

#include "cli/options/arguments.h"
#include "pathflat/base/options.h"

// Each reads one option. It gives nothing if the option is absent, and a usage error if its value is wrong.
namespace pathflat::cli {

std::optional<std::size_t> choice_position(const Arguments& arguments, std::string_view name);

/// The enumeration must be in the order of the choices in the option table.
template <class Enum>
std::optional<Enum> choice(const Arguments& arguments, std::string_view name) {
  const auto position = choice_position(arguments, name);
  return position ? std::optional(static_cast<Enum>(*position)) : std::nullopt;
}

std::optional<double> whole_number(const Arguments& arguments, std::string_view name, double least,
                                   double most);
std::optional<double> positive_number(const Arguments& arguments, std::string_view name);
std::vector<double> numbers(const Arguments& arguments, std::string_view name);

enum class Sign { positive, not_negative, any };
std::optional<Length> length(const Arguments& arguments, std::string_view name, Sign sign = Sign::positive);
std::optional<Origin> origin(const Arguments& arguments);

}  // namespace pathflat::cli
