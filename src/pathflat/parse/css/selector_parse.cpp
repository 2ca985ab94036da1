#include <algorithm>
#include <charconv>
#include <utility>

#include "pathflat/parse/css/limits.h"
#include "pathflat/parse/css/selector.h"
#include "pathflat/parse/css/tokenizer.h"

namespace pathflat::css {
namespace {

using TestKind = SelectorTest::Kind;
using TestLink = SelectorTest::Link;

// Specificity has ten bits for each of its three counts, which stop at the most that fits.
constexpr std::uint32_t kTypeWeight = 1;
constexpr std::uint32_t kClassWeight = 1U << 10;
constexpr std::uint32_t kIdWeight = 1U << 20;

std::uint32_t add_specificities(std::uint32_t a, std::uint32_t b) {
  constexpr std::uint32_t kMost = 1023;
  std::uint32_t sum = 0;
  for (const std::uint32_t weight : {kTypeWeight, kClassWeight, kIdWeight}) {
    sum += weight * std::min((a / weight & kMost) + (b / weight & kMost), kMost);
  }
  return sum;
}

/// A name or *, without any namespace prefix, which is taken to match.
std::optional<std::string> take_qualified_name(Tokenizer& tokens) {
  const auto take_part = [&]() -> std::optional<std::string> {
    if (tokens.take('*')) return "";
    const std::string_view name = tokens.take_name();
    return name.empty() ? std::nullopt : std::optional(unescaped(name));
  };
  const auto first = take_part();
  return !tokens.rest().starts_with("|=") && tokens.take('|') ? take_part() : first;
}

std::optional<SelectorTest> parse_attribute_test(Tokenizer tokens) {
  tokens.skip_spaces();
  SelectorTest test{.kind = TestKind::has_attribute, .name = take_qualified_name(tokens).value_or("")};
  if (test.name.empty()) return std::nullopt;
  const Token symbol = tokens.next_word();
  if (!symbol) return test;
  const auto kind = find_keyword<TestKind>({{"=", TestKind::equals},
                                            {"~", TestKind::has_word},
                                            {"|", TestKind::dash_prefix},
                                            {"^", TestKind::prefix},
                                            {"$", TestKind::suffix},
                                            {"*", TestKind::substring}},
                                           symbol.text);
  if (!kind || (kind != TestKind::equals && !tokens.take('='))) return std::nullopt;
  test.kind = *kind;
  const Token value = tokens.next_word();
  const Token flag = tokens.next_word();
  test.ignores_case = flag.is_ident("i");
  if (!value || (flag && !test.ignores_case && !flag.is_ident("s")) || tokens.next_word()) {
    return std::nullopt;
  }
  test.value = unescaped(value.kind == Token::Kind::string ? value.inside : value.text);
  if (test.ignores_case) test.value = to_lower(test.value);
  return test;
}

/// An+B.
bool parse_nth_formula(std::string formula, SelectorTest& test) {
  std::erase(formula, '+');
  if (formula == "odd" || formula == "even") formula = formula == "odd" ? "2n1" : "2n";
  const auto read = [](std::string_view digits, int& value) {
    return std::from_chars(digits.data(), digits.data() + digits.size(), value).ptr ==
           digits.data() + digits.size();
  };
  std::string_view rest = formula;
  if (const std::size_t n = rest.find('n'); n != std::string_view::npos) {
    test.step = rest.starts_with('-') ? -1 : 1;
    if (rest.substr(0, n) != "-" && !read(rest.substr(0, n), test.step)) return false;
    rest.remove_prefix(n + 1);
  }
  return !formula.empty() && read(rest, test.start);
}

bool is_never_true(std::string_view pseudo_class) {
  constexpr std::string_view kStates[] = {"hover",      "active", "focus",   "focus-within", "focus-visible",
                                          "visited",    "target", "checked", "disabled",     "enabled",
                                          "fullscreen", "host",   "before",  "after"};
  return std::ranges::find(kStates, pseudo_class) != std::end(kStates);
}

TestLink take_combinator(Tokenizer& tokens) {
  const bool is_spaced = Tokenizer(tokens).next_flat().kind == Token::Kind::space;
  tokens.skip_spaces();
  const TestLink link = tokens.take('>')   ? TestLink::child
                        : tokens.take('+') ? TestLink::next_sibling
                        : tokens.take('~') ? TestLink::later_sibling
                        : is_spaced        ? TestLink::descendant
                                           : TestLink::same;
  tokens.skip_spaces();
  return link;
}

class SelectorParser {
 public:
  /// What a selector that starts with a combinator, or with none, is relative to.
  enum class Start { nothing, parent, anchor };

  SelectorParser(const SelectorList& parent, int depth) : parent_(parent), depth_(depth) {}

  std::optional<Selector> parse(std::string_view text, Start start) {
    Tokenizer tokens(text);
    tokens.skip_spaces();
    for (TestLink link = take_combinator(tokens);
         selector_.tests.empty() || !tokens.done() || link > TestLink::descendant;
         link = take_combinator(tokens)) {
      const std::size_t first = selector_.tests.size();
      if (first >= kMostSelectorTests || !take_test(tokens)) return std::nullopt;
      selector_.tests[first].link = link;
    }
    TestLink& lead = selector_.tests[0].link;
    if (start == Start::nothing || (start == Start::parent && names_parent_ && lead == TestLink::same)) {
      if (lead != TestLink::same) return std::nullopt;
    } else {
      lead = std::max(lead, TestLink::descendant);
      start == Start::parent ? add_parent() : add({TestKind::anchor}, 0);
      std::rotate(selector_.tests.begin(), selector_.tests.end() - 1, selector_.tests.end());
    }
    note_types_behind_siblings();
    selector_.depth += selector_.tests.size();
    if (selector_.depth > kMostSelectorTests) return std::nullopt;
    return std::move(selector_);
  }

 private:
  enum class Errors { forgiven, fatal };

  bool add(SelectorTest test, std::uint32_t weight) {
    selector_.specificity = add_specificities(selector_.specificity, weight);
    selector_.names_types |= test.kind == TestKind::type && !test.name.empty();
    selector_.weighs_other_types |=
        test.kind == TestKind::nth_of_type || test.kind == TestKind::nth_last_of_type;
    for (std::size_t i = 0; test.arguments && i < test.arguments->size(); ++i) {
      const Selector& argument = (*test.arguments)[i];
      const bool looks_around =
          (test.kind != TestKind::any_of && test.kind != TestKind::none_of) || has_sibling_link(argument);
      selector_.depth = std::max(selector_.depth, argument.depth);
      selector_.names_types |= argument.names_types;
      selector_.weighs_other_types |= argument.weighs_other_types || (argument.names_types && looks_around);
    }
    selector_.tests.push_back(std::move(test));
    return true;
  }

  static bool has_sibling_link(const Selector& selector) {
    return std::ranges::any_of(selector.tests,
                               [](const SelectorTest& test) { return test.link >= TestLink::next_sibling; });
  }
  void note_types_behind_siblings() {
    selector_.weighs_other_types |= selector_.names_types && has_sibling_link(selector_) &&
                                    std::ranges::any_of(selector_.tests, [](const SelectorTest& test) {
                                      return test.arguments != nullptr;
                                    });
  }

  static std::uint32_t highest_specificity(const SelectorList& list) {
    std::uint32_t highest = 0;
    for (std::size_t i = 0; list && i < list->size(); ++i) {
      highest = std::max(highest, (*list)[i].specificity);
    }
    return highest;
  }

  bool add_parent() {
    names_parent_ = true;
    if (!parent_) return add({TestKind::root}, 0);
    return add({.kind = TestKind::any_of, .arguments = parent_}, highest_specificity(parent_));
  }

  /// Null if it is invalid.
  SelectorList parse_list(std::string_view text, Start start, Errors errors) {
    if (depth_ == kDeepestNesting) return {};
    std::vector<Selector> list;
    for (const std::string_view part : split_at_commas(text)) {
      SelectorParser inner(parent_, depth_ + 1);
      auto selector = inner.parse(part, start);
      names_parent_ |= inner.names_parent_;
      if (selector) list.push_back(std::move(*selector));
      if (!selector && errors == Errors::fatal) return {};
    }
    return list.empty() && !trim(text).empty()
               ? nullptr
               : std::make_shared<const std::vector<Selector>>(std::move(list));
  }

  bool take_test(Tokenizer& tokens) {
    if (tokens.take('&')) return add_parent();
    if (tokens.take('.')) {
      const std::string_view name = tokens.take_name();
      return !name.empty() && add({.kind = TestKind::class_name, .name = unescaped(name)}, kClassWeight);
    }
    if (tokens.take(':')) {
      if (tokens.take(':')) return !tokens.next().name.empty() && add({TestKind::never}, kTypeWeight);
      const Token token = tokens.next();
      if (token.kind == Token::Kind::function) return add_function(to_lower(token.name), token.inside);
      return token.kind == Token::Kind::ident && add_pseudo_class(to_lower(token.name));
    }
    if (auto type = take_qualified_name(tokens)) {
      const std::uint32_t weight = type->empty() ? 0 : kTypeWeight;
      return add({.name = std::move(*type)}, weight);
    }
    const Token token = tokens.next();
    if (token.kind == Token::Kind::hash) {
      return add({.kind = TestKind::id, .name = unescaped(token.name)}, kIdWeight);
    }
    auto test =
        token.kind == Token::Kind::brackets ? parse_attribute_test(Tokenizer(token.inside)) : std::nullopt;
    return test && add(std::move(*test), kClassWeight);
  }

  bool add_pseudo_class(std::string_view name) {
    const auto add_first = [&](TestKind kind, std::uint32_t weight) {
      return add({.kind = kind, .start = 1}, weight);
    };
    if (name == "only-child") {
      return add_first(TestKind::nth_child, kClassWeight) && add_first(TestKind::nth_last_child, 0);
    }
    if (name == "only-of-type") {
      return add_first(TestKind::nth_of_type, kClassWeight) && add_first(TestKind::nth_last_of_type, 0);
    }
    if (is_never_true(name)) return add({TestKind::never}, kClassWeight);
    const auto kind = find_keyword<TestKind>({{"root", TestKind::root},
                                              {"scope", TestKind::root},
                                              {"empty", TestKind::empty},
                                              {"link", TestKind::link},
                                              {"any-link", TestKind::link},
                                              {"first-child", TestKind::nth_child},
                                              {"last-child", TestKind::nth_last_child},
                                              {"first-of-type", TestKind::nth_of_type},
                                              {"last-of-type", TestKind::nth_last_of_type}},
                                             name);
    return kind && add_first(*kind, kClassWeight);
  }

  bool add_function(std::string_view name, std::string_view inside) {
    if (name == "host") return add({TestKind::never}, kClassWeight);
    if (name == "lang") {
      const Token language = Tokenizer(inside).next_word();
      return add({.kind = TestKind::language,
                  .value = to_lower(language.kind == Token::Kind::string ? language.inside : language.text)},
                 kClassWeight);
    }
    const auto kind = find_keyword<TestKind>({{"is", TestKind::any_of},
                                              {"where", TestKind::any_of},
                                              {"-webkit-any", TestKind::any_of},
                                              {"not", TestKind::none_of},
                                              {"has", TestKind::has},
                                              {"nth-child", TestKind::nth_child},
                                              {"nth-last-child", TestKind::nth_last_child},
                                              {"nth-of-type", TestKind::nth_of_type},
                                              {"nth-last-of-type", TestKind::nth_last_of_type}},
                                             name);
    if (!kind) return false;
    if (kind < TestKind::any_of) return add_nth(*kind, Tokenizer(inside));
    const SelectorList list = parse_list(inside, kind == TestKind::has ? Start::anchor : Start::nothing,
                                         kind == TestKind::any_of ? Errors::forgiven : Errors::fatal);
    return list && add({.kind = *kind, .arguments = list}, name == "where" ? 0 : highest_specificity(list));
  }

  bool add_nth(TestKind kind, Tokenizer tokens) {
    SelectorTest test{kind};
    std::string formula;
    Token word = tokens.next_word();
    for (; word && !word.is_ident("of"); word = tokens.next_word()) formula += word.text;
    if (word && kind <= TestKind::nth_last_child) {
      test.arguments = parse_list(tokens.rest(), Start::nothing, Errors::fatal);
    }
    if ((word && !test.arguments) || !parse_nth_formula(to_lower(formula), test)) return false;
    return add(test, add_specificities(kClassWeight, highest_specificity(test.arguments)));
  }

  const SelectorList& parent_;
  int depth_;
  Selector selector_;
  bool names_parent_ = false;
};

}  // namespace

std::optional<Selector> Selector::parse(std::string_view text, const SelectorList& parent) {
  return SelectorParser(parent, 0).parse(
      text, parent ? SelectorParser::Start::parent : SelectorParser::Start::nothing);
}

}  // namespace pathflat::css
