#include "pathflat/parse/xaml/markup/markup.h"

#include "pathflat/parse/css/values.h"

// Reads the values that markup.cpp finds as numbers, points and flags.
namespace pathflat::xaml {
namespace {

/// XAML's inch is 96 units, whatever the screen.
constexpr LengthContext kXamlLengths{};

std::optional<std::vector<double>> exactly(std::size_t count, Markup& markup, xml::Element element,
                                           std::string_view property) {
  auto found = markup.numbers(element, property);
  if (!found || found->size() == count) return found;
  markup.warn_invalid(markup.get(element, property), property);
  return std::nullopt;
}

}  // namespace

std::optional<std::vector<double>> Markup::numbers(xml::Element element, std::string_view property) {
  const Value value = get(element, property);
  if (!value || value.is("Auto") || value.is("NaN") || value.is("Empty") || value.is("Infinity")) {
    return std::nullopt;
  }
  std::vector<double> found;
  if (!value.text) {  // such as <Point X="1" Y="2"/>
    for (const std::string_view part : {"X", "Y", "Width", "Height"}) {
      if (const auto number = parse_number(value.object.attribute(part).value_or(""))) {
        found.push_back(*number);
      }
    }
  }
  bool is_valid = value.text || !found.empty();
  for (Scanner scanner(value.text.value_or("")); is_valid && !scanner.done(); scanner.skip_separator()) {
    const auto quantity = take_quantity(scanner);
    const auto length = quantity ? to_length(*quantity) : std::nullopt;
    is_valid = length && length->is_absolute();
    if (is_valid) found.push_back(kXamlLengths.resolve(*length, Axis::x));
  }
  if (is_valid) return found;
  warn_invalid(value, property);
  return std::nullopt;
}

std::optional<double> Markup::number(xml::Element element, std::string_view property) {
  const auto found = exactly(1, *this, element, property);
  return found ? std::optional(found->front()) : std::nullopt;
}

std::optional<Point> Markup::point(xml::Element element, std::string_view property) {
  const auto found = exactly(2, *this, element, property);
  return found ? std::optional(Point{found->front(), found->back()}) : std::nullopt;
}

std::optional<Box> Markup::rect(xml::Element element, std::string_view property) {
  const auto found = exactly(4, *this, element, property);
  if (!found) return std::nullopt;
  const Box box = Box::at({(*found)[0], (*found)[1]}, {(*found)[2], (*found)[3]});
  if (box.empty()) warn_invalid(get(element, property), property);
  return box.empty() ? std::nullopt : std::optional(box);
}

std::optional<bool> Markup::flag(xml::Element element, std::string_view property) {
  return choice<bool>(element, property, {{"true", true}, {"false", false}, {"1", true}, {"0", false}});
}

}  // namespace pathflat::xaml
