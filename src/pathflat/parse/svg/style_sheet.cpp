#include "pathflat/parse/svg/style_sheet.h"

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/svg/css_syntax.h"

namespace pathflat::svg {
namespace {

constexpr int kDeepestMediaRule = 8;
// To sort and apply a rule that matches.
constexpr std::size_t kStepsPerMatch = 8;
constexpr std::size_t kBlockBytesPerStep = 16;

std::uint32_t hash_of(std::string_view name) {
  return static_cast<std::uint32_t>(std::hash<std::string_view>{}(name));
}

}  // namespace

bool media_applies(std::string_view queries) {
  const auto list = split(queries, ",");
  return list.empty() || std::ranges::any_of(list, [](std::string_view query) {
           return equals_ignoring_case(query, "all") || equals_ignoring_case(query, "screen") ||
                  equals_ignoring_case(query, "only screen");
         });
}

void StyleSheet::add(std::string_view css, int line, Diagnostics& diagnostics) {
  add_rules(css, line, 0, diagnostics);
}

void StyleSheet::add_rules(std::string_view css, int line, int depth, Diagnostics& diagnostics) {
  while (!(css = trim(css)).empty()) {
    std::string_view prelude = css.substr(0, find_unnested(css, css.starts_with('@') ? "{;" : "{"));
    const bool has_block = css.substr(prelude.size()).starts_with('{');
    css.remove_prefix(std::min(prelude.size() + 1, css.size()));
    const std::string_view block = css.substr(0, has_block ? find_unnested(css, "}") : 0);
    if (has_block) css.remove_prefix(std::min(block.size() + 1, css.size()));

    if (starts_with_ignoring_case(prelude, "@media") && media_applies(prelude.substr(6)) &&
        depth < kDeepestMediaRule) {
      add_rules(block, line, depth + 1, diagnostics);
    } else if (prelude.starts_with('@')) {
      const auto is = [&](std::string_view name) { return starts_with_ignoring_case(prelude, name); };
      if (is("@font-face")) font_faces_.emplace_back(block, line);
      if (is("@font-face") || is("@charset") || is("@namespace")) continue;
      diagnostics.warn(line,
                       fmt::format("the CSS rule {} was ignored; write what it should do as plain rules",
                                   quote(trim(prelude))));
    } else {
      while (has_block && !prelude.empty()) {
        const std::string_view text = prelude.substr(0, find_unnested(prelude, ","));
        prelude.remove_prefix(std::min(text.size() + 1, prelude.size()));
        if (const auto selector = Selector::parse(text)) {
          add_rule(*selector, {text, block});
        } else {
          diagnostics.warn(line,
                           fmt::format("the CSS selector {} is not supported and was ignored; use a class",
                                       quote(trim(text))));
        }
      }
    }
  }
}

void StyleSheet::add_rule(const Selector& selector, Rule rule) {
  const SelectorTest* rarest = nullptr;
  for (auto test = selector.tests.rbegin(); test != selector.tests.rend(); ++test) {
    const bool names_one =
        !test->negated && !test->name.empty() && test->kind <= SelectorTest::Kind::class_name;
    if (names_one && (rarest == nullptr || test->kind == SelectorTest::Kind::id)) rarest = &*test;
    if (test->link != SelectorTest::Link::same) break;
  }
  if (rarest != nullptr) {
    by_name_hash_.emplace_back(hash_of(rarest->name), next_index(rules_));
    is_sorted_ = false;
  } else {
    unfiled_.push_back(next_index(rules_));
  }
  rules_.push_back(std::move(rule));
}

bool StyleSheet::looks_at_siblings_named(std::string_view type) const {
  for (const Rule& rule : rules_) {
    bool is_named = false;
    const Selector selector = Selector::parse(rule.selector_text).value();
    for (const SelectorTest& test : selector.tests) {
      if (is_named && test.link >= SelectorTest::Link::next_sibling) return true;
      is_named = (is_named && test.link == SelectorTest::Link::same) ||
                 (test.kind == SelectorTest::Kind::type && test.name == type);
    }
  }
  return false;
}

std::span<const std::string_view> StyleSheet::blocks_for(xml::Element element, std::string_view name) {
  if (!std::exchange(is_sorted_, true)) std::ranges::sort(by_name_hash_);
  matched_.clear();
  const auto test = [&](std::uint32_t index) {
    Rule& rule = rules_[index];
    if (!rule.selector) {
      rule.selector = std::make_unique<Selector>(Selector::parse(rule.selector_text).value());
    }
    if (!matcher_.matches(*rule.selector, element, name)) return;
    matcher_.charge(kStepsPerMatch + rule.block.size() / kBlockBytesPerStep, element.line());
    matched_.emplace_back(rule.selector->specificity(), index);
  };
  const auto test_filed = [&](std::string_view key) {
    const std::pair first(hash_of(key), std::uint32_t{0});
    for (auto entry = std::ranges::lower_bound(by_name_hash_, first);
         entry != by_name_hash_.end() && entry->first == first.first; ++entry) {
      test(entry->second);
    }
  };
  std::ranges::for_each(unfiled_, test);
  test_filed(name);
  if (const auto id = element.attribute("id")) test_filed(*id);
  std::ranges::for_each(split(element.attribute("class").value_or(""), " \t\r\n"), test_filed);

  std::ranges::sort(matched_);
  blocks_.clear();
  for (const auto& match : matched_) blocks_.push_back(rules_[match.second].block);
  return blocks_;
}

}  // namespace pathflat::svg
