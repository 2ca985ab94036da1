#pragma once

#include <cstddef>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "cli/options/option_table.h"

namespace pathflat::cli {

enum class Sign { positive, not_negative, any };

/// What was given for one option. Each way of reading it throws a usage error if it does not fit.
class Given {
 public:
  Given(const OptionSpec& spec, std::span<const std::string> values) : spec_(spec), values_(values) {}

  [[nodiscard]] const std::string& text() const { return values_.back(); }
  [[nodiscard]] std::vector<std::string> texts() const { return {values_.begin(), values_.end()}; }
  /// Of a flag. Only an operation binds one that is off.
  [[nodiscard]] bool is_on() const { return values_.empty() || text() != "false"; }
  /// At least one, with commas between them.
  [[nodiscard]] std::vector<std::string> names() const;

  /// Among the row's choices.
  [[nodiscard]] std::size_t position() const;
  /// `meanings` has a value for each of the row's choices.
  template <class Value>
  [[nodiscard]] Value choice(std::initializer_list<Value> meanings) const {
    return meanings.begin()[position()];
  }

  template <class Whole>
  [[nodiscard]] Whole whole_number(double least, double most) const {
    return static_cast<Whole>(checked_whole_number(least, most));
  }
  [[nodiscard]] double positive_number() const;
  /// Of a repeatable option.
  [[nodiscard]] std::vector<double> numbers() const;
  [[nodiscard]] Length length(Sign sign = Sign::positive) const;

  /// Says what the option takes instead.
  [[noreturn]] void refuse(std::string_view wanted) const;

 private:
  [[nodiscard]] double checked_whole_number(double least, double most) const;

  const OptionSpec& spec_;
  std::span<const std::string> values_;
};

}  // namespace pathflat::cli
