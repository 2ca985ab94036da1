#include "pathflat/parse/svg/style_sheet.h"

#include <fmt/core.h>

#include "pathflat/base/text.h"
#include "pathflat/parse/svg/css_syntax.h"

namespace pathflat::svg {
namespace {

constexpr int kDeepestMediaRule = 8;
constexpr std::size_t kBlockBytesPerStep = 16;

std::size_t hash_of(std::string_view name) { return std::hash<std::string_view>{}(name); }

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
      if (is("@font-face") || is("@charset") || is("@namespace")) continue;
      diagnostics.warn(line,
                       fmt::format("the CSS rule {} was ignored; write what it should do as plain rules",
                                   quoted(trim(prelude))));
    } else {
      while (has_block && !prelude.empty()) {
        const std::string_view text = prelude.substr(0, find_unnested(prelude, ","));
        prelude.remove_prefix(std::min(text.size() + 1, prelude.size()));
        if (auto selector = Selector::parse(text)) {
          add_rule(std::move(*selector), block);
        } else {
          diagnostics.warn(line,
                           fmt::format("the CSS selector {} is not supported and was ignored; use a class",
                                       quoted(trim(text))));
        }
      }
    }
  }
}

void StyleSheet::add_rule(Selector selector, std::string_view block) {
  const SelectorTest* rarest = nullptr;
  for (auto test = selector.tests.rbegin(); test != selector.tests.rend(); ++test) {
    const bool names_one =
        !test->negated && !test->name.empty() && test->kind <= SelectorTest::Kind::class_name;
    if (names_one && (rarest == nullptr || test->kind == SelectorTest::Kind::id)) rarest = &*test;
    if (test->link != SelectorTest::Link::same) break;
  }
  if (rarest != nullptr) {
    by_name_hash_.emplace(hash_of(rarest->name), next_index(rules_));
  } else {
    unfiled_.push_back(next_index(rules_));
  }
  const std::uint32_t specificity = selector.specificity();
  rules_.push_back({std::move(selector), block, specificity});
}

bool StyleSheet::looks_at_siblings_named(std::string_view type) const {
  for (const Rule& rule : rules_) {
    bool is_named = false;
    for (const SelectorTest& test : rule.selector.tests) {
      if (is_named && test.link >= SelectorTest::Link::next_sibling) return true;
      is_named = (is_named && test.link == SelectorTest::Link::same) ||
                 (test.kind == SelectorTest::Kind::type && test.name == type);
    }
  }
  return false;
}

std::span<const std::string_view> StyleSheet::blocks_for(xml::Element element, std::string_view name) {
  matched_.clear();
  const auto test = [&](std::uint32_t rule) {
    if (!matcher_.matches(rules_[rule].selector, element, name)) return;
    matcher_.charge(8 + rules_[rule].block.size() / kBlockBytesPerStep,
                    element.line());  // to sort and apply it
    matched_.push_back(rule);
  };
  const auto test_filed = [&](std::string_view key) {
    const auto [begin, end] = by_name_hash_.equal_range(hash_of(key));
    std::for_each(begin, end, [&](const auto& entry) { test(entry.second); });
  };
  std::ranges::for_each(unfiled_, test);
  test_filed(name);
  if (const auto id = element.attribute("id")) test_filed(*id);
  std::ranges::for_each(split(element.attribute("class").value_or(""), " \t\r\n"), test_filed);

  std::ranges::sort(matched_, {},
                    [&](std::uint32_t rule) { return std::pair(rules_[rule].specificity, rule); });
  blocks_.clear();
  for (const std::uint32_t rule : matched_) blocks_.push_back(rules_[rule].block);
  return blocks_;
}

}  // namespace pathflat::svg
