
#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/limits.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/svg/names.h"
#include "pathflat/parse/svg/selector.h"

namespace pathflat::svg {
namespace {

using Kind = SelectorTest::Kind;
using Link = SelectorTest::Link;

constexpr std::size_t kBytesPerStep = 8;

bool has_word(std::string_view list, std::string_view word) {
  for (std::size_t begin = 0, end = 0; begin < list.size(); begin = end + 1) {
    for (end = begin; end < list.size() && !is_space(list[end]);) ++end;
    if (end > begin && list.substr(begin, end - begin) == word) return true;
  }
  return false;
}

bool value_passes(const SelectorTest& test, std::string_view value) {
  const std::string_view wanted = test.value;
  switch (test.kind) {
    case Kind::id:
      return value == test.name;
    case Kind::class_name:
      return has_word(value, test.name);
    case Kind::equals:
      return value == wanted;
    case Kind::has_word:
      return has_word(value, wanted);
    case Kind::dash_prefix:
      return value.starts_with(wanted) && (value.size() == wanted.size() || value[wanted.size()] == '-');
    case Kind::prefix:
      return !wanted.empty() && value.starts_with(wanted);
    case Kind::suffix:
      return !wanted.empty() && value.ends_with(wanted);
    case Kind::substring:
      return !wanted.empty() && value.find(wanted) != std::string_view::npos;
    default:
      return true;
  }
}

}  // namespace

SelectorMatcher::SelectorMatcher(std::size_t element_count)
    : steps_left_(limits::kSelectorSteps + limits::kSelectorStepsPerElement * element_count) {}

void SelectorMatcher::charge(std::size_t steps, int line) {
  if (steps > steps_left_) {
    throw Error(fmt::format("the style sheets are past the limit of {} selector matching steps",
                            limits::kSelectorSteps),
                line);
  }
  steps_left_ -= steps;
}

bool SelectorMatcher::matches(const Selector& selector, xml::Element element, std::string_view name) {
  return match(selector.tests, element, name) == Outcome::match;
}

bool SelectorMatcher::passes(const SelectorTest& test, xml::Element element, std::string_view name) {
  charge(1 + element.attributes().size() / 2, element.line());
  switch (test.kind) {
    case Kind::type:
      return test.name.empty() || test.name == name;
    case Kind::root:
      return !element.parent();
    case Kind::first_child:
      return !element.previous_sibling();
    case Kind::last_child:
      return !element.next_sibling();
    case Kind::never:
      return false;
    case Kind::nth_child: {
      std::int64_t place = 0;
      for (xml::Element sibling = element; sibling; sibling = sibling.previous_sibling()) ++place;
      charge(static_cast<std::size_t>(place), element.line());
      const std::int64_t ahead = place - test.start;
      return test.step == 0 ? ahead == 0 : ahead % test.step == 0 && ahead / test.step >= 0;
    }
    default:
      // Under another name, a shape has path data in place of its own geometry.
      if (name != element.name() && test.kind >= Kind::has_attribute && is_geometry(key_named(test.name))) {
        return name == "path" && test.name == "d" && test.kind == Kind::has_attribute;
      }
      const auto value = element.attribute(test.kind == Kind::id           ? "id"
                                           : test.kind == Kind::class_name ? "class"
                                                                           : std::string_view(test.name));
      if (value) charge(value->size() / kBytesPerStep, element.line());
      return value && value_passes(test, *value);
  }
}

SelectorMatcher::Outcome SelectorMatcher::match(std::span<const SelectorTest> tests, xml::Element element,
                                                std::string_view name) {
  Link link = Link::same;
  for (; !tests.empty() && link == Link::same; tests = tests.first(tests.size() - 1)) {
    if (passes(tests.back(), element, name) == tests.back().negated) return Outcome::mismatch;
    link = tests.back().link;
  }
  if (tests.empty()) return Outcome::match;
  const bool upwards = link == Link::descendant || link == Link::child;
  const auto step = [upwards](xml::Element from) {
    return upwards ? from.parent() : from.previous_sibling();
  };
  for (xml::Element other = step(element); other; other = step(other)) {
    const Outcome outcome = match(tests, other, other.name());
    if (outcome != Outcome::mismatch || link == Link::child || link == Link::next_sibling) return outcome;
  }
  // If no ancestor will do, starting from a higher element cannot help. That keeps the search from being
  // exponential.
  return upwards ? Outcome::hopeless : Outcome::mismatch;
}

}  // namespace pathflat::svg
