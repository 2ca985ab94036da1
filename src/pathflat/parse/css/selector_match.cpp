#include "pathflat/parse/css/selector_match.h"

#include <unordered_map>
#include <utility>

#include "pathflat/base/text.h"

namespace pathflat::css {
namespace {

using MatchKind = SelectorTest::Kind;

bool has_word(std::string_view list, std::string_view word) {
  for (std::size_t begin = 0, end = 0; begin < list.size(); begin = end + 1) {
    for (end = begin; end < list.size() && !is_space(list[end]);) ++end;
    if (end > begin && list.substr(begin, end - begin) == word) return true;
  }
  return false;
}

bool has_dash_prefix(std::string_view value, std::string_view prefix) {
  return value.starts_with(prefix) && (value.size() == prefix.size() || value[prefix.size()] == '-');
}

bool value_passes(const SelectorTest& test, std::string_view value) {
  const std::string_view wanted = test.value;
  switch (test.kind) {
    case MatchKind::id:
      return value == test.name;
    case MatchKind::class_name:
      return has_word(value, test.name);
    case MatchKind::equals:
      return value == wanted;
    case MatchKind::has_word:
      return has_word(value, wanted);
    case MatchKind::dash_prefix:
      return has_dash_prefix(value, wanted);
    case MatchKind::prefix:
      return !wanted.empty() && value.starts_with(wanted);
    case MatchKind::suffix:
      return !wanted.empty() && value.ends_with(wanted);
    case MatchKind::substring:
      return !wanted.empty() && value.find(wanted) != std::string_view::npos;
    default:
      return true;
  }
}

/// With or without a prefix.
std::optional<std::string_view> local_attribute(xml::Element element, std::string_view name) {
  if (const auto plain = element.attribute(name)) return plain;
  for (const xml::Attribute& attribute : element.attributes()) {
    if (element.text_at(attribute.name) == name) return element.text_at(attribute.value);
  }
  return std::nullopt;
}

bool gives_geometry(std::string_view attribute) {
  constexpr std::string_view kGeometry[] = {"x", "y", "width", "height", "cx", "cy", "r", "rx", "ry", "d"};
  return std::ranges::find(kGeometry, attribute) != std::end(kGeometry);
}

}  // namespace

bool SelectorMatcher::matches(const Selector& selector, const Subject& subject) {
  subject_ = subject;
  return match(selector.tests, subject.element) == Outcome::match;
}

bool SelectorMatcher::matches_any(const SelectorList& list, xml::Element element) {
  return std::ranges::any_of(
      *list, [&](const Selector& selector) { return match(selector.tests, element) == Outcome::match; });
}

bool SelectorMatcher::passes(const SelectorTest& test, xml::Element element) {
  budget_.charge(1 + element.attributes().size() / 2, element.line());
  switch (test.kind) {
    case MatchKind::type:
      return test.name.empty() || test.name == name_of(element);
    case MatchKind::root:
      return !element.parent();
    case MatchKind::empty:
      if (element.first_child()) return false;
      budget_.charge_reading(element.extent().size(), element.line());
      return element.content().empty();
    case MatchKind::link:
      return element.name() == "a" && local_attribute(element, "href");
    case MatchKind::language:
      return is_in_language(test.value, element);
    case MatchKind::nth_child:
    case MatchKind::nth_last_child:
    case MatchKind::nth_of_type:
    case MatchKind::nth_last_of_type:
      return is_nth(test, element);
    case MatchKind::any_of:
      return matches_any(test.arguments, element);
    case MatchKind::none_of:
      return !matches_any(test.arguments, element);
    case MatchKind::has:
      return has_relative(test, element);
    case MatchKind::anchor:
      return element == anchor_;
    case MatchKind::never:
      return false;
    default:
      return passes_attribute_test(test, element);
  }
}

bool SelectorMatcher::passes_attribute_test(const SelectorTest& test, xml::Element element) {
  if (test.kind >= MatchKind::has_attribute && name_of(element) != element.name() &&
      gives_geometry(test.name)) {
    return subject_.name == "path" && test.name == "d" && test.kind == MatchKind::has_attribute;
  }
  const auto value = test.kind == MatchKind::id           ? element.attribute("id")
                     : test.kind == MatchKind::class_name ? element.attribute("class")
                                                          : local_attribute(element, test.name);
  if (!value) return false;
  budget_.charge_reading(value->size(), element.line());
  return test.ignores_case ? value_passes(test, to_lower(*value)) : value_passes(test, *value);
}

bool SelectorMatcher::is_in_language(std::string_view language, xml::Element element) {
  for (; element; element = element.parent()) {
    budget_.charge(1 + element.attributes().size(), element.line());
    if (const auto own = local_attribute(element, "lang")) {
      return has_dash_prefix(to_lower(own->substr(0, language.size() + 1)), language);
    }
  }
  return false;
}

bool SelectorMatcher::matches_within(const SelectorList& list, xml::Element top) {
  // Elements are numbered in document order, so the subtree ends at the first whose parent comes before it.
  for (std::uint32_t i = top.index(); i < document_.size(); ++i) {
    const xml::Element element(document_, i);
    if (i > top.index() && element.parent().index() < top.index()) break;
    if (matches_any(list, element)) return true;
  }
  return false;
}

bool SelectorMatcher::has_relative(const SelectorTest& test, xml::Element element) {
  const xml::Element outer_anchor = std::exchange(anchor_, element);
  const bool looks_beside =
      !is_top(element) && std::ranges::any_of(*test.arguments, [](const Selector& relative) {
        return relative.tests[1].link >= SelectorTest::Link::next_sibling;
      });
  bool found = false;
  for (xml::Element top = element; top && !found; top = looks_beside ? top.next_sibling() : xml::Element()) {
    found = matches_within(test.arguments, top);
  }
  anchor_ = outer_anchor;
  return found;
}

const SelectorMatcher::Places& SelectorMatcher::places_of(xml::Element element) {
  places_.resize(document_.size());
  if (places_[element.index()][0] == 0) {
    std::unordered_map<std::string_view, std::uint32_t> of_type;
    std::uint32_t count = 0;
    const xml::Element first = element.parent().first_child();
    for (xml::Element sibling = first; sibling; sibling = sibling.next_sibling()) {
      places_[sibling.index()] = {++count, 0, ++of_type[sibling.name()], 0};
    }
    for (xml::Element sibling = first; sibling; sibling = sibling.next_sibling()) {
      Places& places = places_[sibling.index()];
      places[1] = count + 1 - places[0];
      places[3] = of_type[sibling.name()] + 1 - places[2];
    }
  }
  return places_[element.index()];
}

std::uint32_t SelectorMatcher::count_place(const SelectorTest& test, xml::Element element) {
  if (is_top(element)) return 1;
  const bool by_type = test.kind >= MatchKind::nth_of_type;
  if (!test.arguments && !(by_type && subject_.name != subject_.element.name())) {
    return places_of(
        element)[static_cast<std::size_t>(test.kind) - static_cast<std::size_t>(MatchKind::nth_child)];
  }
  const bool from_end = test.kind == MatchKind::nth_last_child || test.kind == MatchKind::nth_last_of_type;
  std::uint32_t place = 0;
  for (xml::Element sibling = element; sibling;
       sibling = from_end ? sibling.next_sibling() : sibling.previous_sibling()) {
    budget_.charge(1, element.line());
    if (by_type ? name_of(sibling) == name_of(element) : matches_any(test.arguments, sibling)) ++place;
  }
  return place;
}

bool SelectorMatcher::is_nth(const SelectorTest& test, xml::Element element) {
  if (test.arguments && !matches_any(test.arguments, element)) return false;
  const std::int64_t ahead = std::int64_t{count_place(test, element)} - test.start;
  return test.step == 0 ? ahead == 0 : ahead % test.step == 0 && ahead / test.step >= 0;
}

SelectorMatcher::Outcome SelectorMatcher::match(std::span<const SelectorTest> tests, xml::Element element) {
  using Link = SelectorTest::Link;
  Link link = Link::same;
  for (; !tests.empty() && link == Link::same; tests = tests.first(tests.size() - 1)) {
    if (!passes(tests.back(), element)) return Outcome::mismatch;
    link = tests.back().link;
  }
  if (tests.empty()) return Outcome::match;
  const bool upwards = link == Link::descendant || link == Link::child;
  const auto step = [&](xml::Element from) {
    return is_top(from) ? xml::Element() : upwards ? from.parent() : from.previous_sibling();
  };
  for (xml::Element other = step(element); other; other = step(other)) {
    const Outcome outcome = match(tests, other);
    if (outcome != Outcome::mismatch || link == Link::child || link == Link::next_sibling) return outcome;
  }
  // If no ancestor will do, starting from a higher element cannot help. That keeps the search from being
  // exponential.
  return upwards ? Outcome::hopeless : Outcome::mismatch;
}

}  // namespace pathflat::css
