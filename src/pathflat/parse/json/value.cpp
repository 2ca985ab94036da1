#include <algorithm>
#include <array>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/json/document.h"

namespace pathflat::json {

Value Value::operator[](std::string_view name) const {
  Value found;
  for_each_member([&](std::string_view each, Value value) {
    if (each == name) found = value;
  });
  return found;
}

Value Value::required(std::string_view name) const {
  const Value member = (*this)[name];
  if (!member) fail(fmt::format("has no \"{}\"", name));
  return member;
}

std::string_view Value::text() const {
  if (!is_null_or(Kind::string)) fail("must be a string");
  if (!*this) return {};
  return std::string_view(document_->strings_).substr(node().span[0], node().span[1] - node().span[0]);
}

bool Value::is_true() const {
  if (kind() > Kind::yes) fail("must be true or false");
  return kind() == Kind::yes;
}

double Value::number() const {
  if (kind() != Kind::number) fail("must be a number");
  return node().number;
}

double Value::number_within(double least, double most, double otherwise) const {
  if (!*this) return otherwise;
  const double value = number();
  if (value < least) fail(fmt::format("must be at least {}", least));
  if (value > most) fail(fmt::format("must be at most {}", most));
  return value;
}

void Value::read_numbers(std::span<double> numbers) const {
  if (kind() != Kind::array || end() != index_ + 1 + numbers.size()) {
    fail(fmt::format("must be an array of {} numbers", numbers.size()));
  }
  for (std::uint32_t i = 0; i < numbers.size(); ++i) numbers[i] = at(index_ + 1 + i).number();
}

Point Value::point() const {
  std::array<double, 2> xy{};
  read_numbers(xy);
  return {xy[0], xy[1]};
}

std::size_t Value::choice(std::span<const std::string_view> words) const {
  if (!*this) return 0;
  const auto found =
      std::ranges::find_if(words, [&](auto word) { return equals_ignoring_case(word, trim(text())); });
  if (found == words.end()) {
    fail(fmt::format("is {}, and must be one of {}", quote(text()), quote_list(words, words.size())));
  }
  return static_cast<std::size_t>(found - words.begin());
}

std::string Value::place() const {
  std::string path;
  for (Value outer = at(0); outer.index_ != index_;) {
    const Value parent = outer;
    const auto enters = [&](Value inner) {
      const bool holds = inner.index_ <= index_ && index_ < inner.end();
      if (holds) outer = inner;
      return holds;
    };
    if (parent.kind() == Kind::array) {
      std::size_t count = 0;
      parent.for_each_item([&](Value item) {
        if (enters(item)) path += fmt::format("{}[{}]", path.empty() ? "." : "", count);
        ++count;
      });
    } else {
      parent.for_each_member([&](std::string_view name, Value member) {
        constexpr std::size_t kLongestBare = 40;
        if (!enters(member)) return;
        const bool is_bare = name.size() <= kLongestBare &&
                             std::ranges::all_of(name, [](char c) { return is_letter(c) || is_digit(c); });
        path += '.' + (is_bare ? std::string(name) : quote(name));
      });
    }
  }
  return path.empty() ? "the JSON" : path;
}

void Value::fail(std::string_view message) const {
  throw Error(fmt::format("{} {}", place(), message), line());
}

}  // namespace pathflat::json
