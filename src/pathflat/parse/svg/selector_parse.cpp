#include <charconv>

#include "pathflat/base/text.h"
#include "pathflat/parse/svg/css_syntax.h"
#include "pathflat/parse/svg/selector.h"

namespace pathflat::svg {
namespace {

using Kind = SelectorTest::Kind;
using Link = SelectorTest::Link;

/// Matching recurses once for each compound.
constexpr std::size_t kMostTests = 64;

bool take(std::string_view& text, std::string_view prefix) {
  const bool found = text.starts_with(prefix);
  if (found) text.remove_prefix(prefix.size());
  return found;
}

std::string take_identifier(std::string_view& text) {
  std::string name;
  while (!text.empty()) {
    const char c = text[0];
    if (c == '\\' && text.size() > 1) {
      std::uint32_t code = 0;
      const std::string_view digits = text.substr(1, 6);
      const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr;
      if (end != digits.data()) {
        append_utf8(name, std::min<char32_t>(code, 0x10FFFF));
        text.remove_prefix(static_cast<std::size_t>(end - text.data()));
        take(text, " ");
        continue;
      }
      text.remove_prefix(1);
    } else if (!is_letter(c) && !is_digit(c) && c != '-' && c != '_' && is_ascii(c)) {
      break;
    }
    name += text[0];
    text.remove_prefix(1);
  }
  return name;
}

/// What lies before the closing bracket, which is taken too.
std::string_view take_bracketed(std::string_view& text, std::string_view closer) {
  const std::string_view inside = text.substr(0, find_unnested(text, closer));
  text.remove_prefix(inside.size());
  take(text, closer);
  return trim(inside);
}

std::optional<SelectorTest> parse_attribute_test(std::string_view text) {
  SelectorTest test{.kind = Kind::has_attribute, .name = take_identifier(text)};
  text = trim(text);
  if (text.empty()) return test;
  constexpr std::pair<std::string_view, Kind> kOperators[] = {
      {"=", Kind::equals},  {"~=", Kind::has_word}, {"|=", Kind::dash_prefix},
      {"^=", Kind::prefix}, {"$=", Kind::suffix},   {"*=", Kind::substring}};
  for (const auto& [symbol, kind] : kOperators) {
    if (!take(text, symbol)) continue;
    test.kind = kind;
    text = trim(text);
    const bool is_quoted = text.size() > 1 && (text[0] == '"' || text[0] == '\'') && text.back() == text[0];
    test.value = is_quoted ? std::string(text.substr(1, text.size() - 2)) : take_identifier(text);
    if (is_quoted || text.empty()) return test;
    break;
  }
  return std::nullopt;
}

std::optional<SelectorTest> parse_nth_child(std::string_view argument) {
  std::string formula = to_lower(argument);
  std::erase_if(formula, [](char c) { return is_space(c) || c == '+'; });
  if (formula == "odd" || formula == "even") formula = formula == "odd" ? "2n1" : "2n";
  SelectorTest test{.kind = Kind::nth_child};
  const auto read = [](std::string_view digits, int& value) {
    return std::from_chars(digits.data(), digits.data() + digits.size(), value).ptr ==
           digits.data() + digits.size();
  };
  std::string_view rest = formula;
  if (const std::size_t n = rest.find('n'); n != std::string_view::npos) {
    test.step = rest.starts_with('-') ? -1 : 1;
    if (rest.substr(0, n) != "-" && !read(rest.substr(0, n), test.step)) return std::nullopt;
    rest.remove_prefix(n + 1);
  }
  if (!read(rest, test.start)) return std::nullopt;
  return test;
}

std::optional<SelectorTest> take_test(std::string_view& text);

std::optional<SelectorTest> take_pseudo_class(std::string_view& text) {
  if (take(text, ":")) {
    return take_identifier(text).empty() ? std::nullopt : std::optional(SelectorTest{Kind::never});
  }
  const std::string name = to_lower(take_identifier(text));
  if (take(text, "(")) {
    std::string_view argument = take_bracketed(text, ")");
    if (name == "nth-child") return parse_nth_child(argument);
    if (name != "not" || starts_with_ignoring_case(argument, ":not")) return std::nullopt;
    auto inner = take_test(argument);
    if (!inner || !argument.empty()) return std::nullopt;
    inner->negated = true;
    return inner;
  }
  constexpr std::pair<std::string_view, Kind> kPseudoClasses[] = {{"root", Kind::root},
                                                                  {"first-child", Kind::first_child},
                                                                  {"last-child", Kind::last_child},
                                                                  {"hover", Kind::never},
                                                                  {"active", Kind::never},
                                                                  {"focus", Kind::never},
                                                                  {"visited", Kind::never},
                                                                  {"target", Kind::never}};
  const auto kind = find_keyword(kPseudoClasses, name);
  return kind ? std::optional(SelectorTest{*kind}) : std::nullopt;
}

std::optional<SelectorTest> take_test(std::string_view& text) {
  if (take(text, "*")) return SelectorTest{};
  if (take(text, "[")) return parse_attribute_test(take_bracketed(text, "]"));
  if (take(text, ":")) return take_pseudo_class(text);
  const Kind kind = take(text, "#") ? Kind::id : take(text, ".") ? Kind::class_name : Kind::type;
  std::string name = take_identifier(text);
  if (name.empty()) return std::nullopt;
  return SelectorTest{.kind = kind, .name = std::move(name)};
}

Link take_link(std::string_view& text) {
  const Link spaced = is_space(text[0]) ? Link::descendant : Link::same;
  text = trim(text);
  const Link link = take(text, ">")   ? Link::child
                    : take(text, "+") ? Link::next_sibling
                    : take(text, "~") ? Link::later_sibling
                                      : spaced;
  text = trim(text);
  return link;
}

}  // namespace

std::optional<Selector> Selector::parse(std::string_view text) {
  Selector selector;
  text = trim(text);
  do {
    const Link link = selector.tests.empty() ? Link::same : take_link(text);
    auto test = take_test(text);
    if (!test || selector.tests.size() == kMostTests) return std::nullopt;
    test->link = link;
    selector.tests.push_back(std::move(*test));
  } while (!text.empty());
  return selector;
}

std::uint32_t Selector::specificity() const {
  std::uint32_t sum = 0;
  for (const SelectorTest& test : tests) {
    if (test.kind == Kind::type) {
      sum += test.name.empty() ? 0U : 1U;
    } else {
      sum += test.kind == Kind::id ? 1U << 16 : 1U << 8;
    }
  }
  return sum;
}

}  // namespace pathflat::svg
