#include "pathflat/parse/css/style_sheet.h"

#include <utility>

namespace pathflat::css {
namespace {

// To sort and apply a rule that matches.
constexpr std::size_t kStepsPerMatch = 8;
constexpr std::size_t kBlockBytesPerStep = 16;

std::uint32_t hash_of(std::string_view name) {
  return static_cast<std::uint32_t>(std::hash<std::string_view>{}(name));
}

/// Each layer comes after those inside it, and after its earlier siblings with theirs.
std::vector<std::uint32_t> rank_layers(std::span<const std::uint32_t> outer_layers) {
  std::vector<std::uint32_t> sizes(outer_layers.size(), 1);
  for (std::size_t i = sizes.size() - 1; i > 0; --i) sizes[outer_layers[i]] += sizes[i];
  std::vector<std::uint32_t> next_free(sizes.size());
  std::vector<std::uint32_t> ranks{sizes[0] - 1};
  for (std::size_t i = 1; i < sizes.size(); ++i) {
    next_free[i] = next_free[outer_layers[i]];
    next_free[outer_layers[i]] += sizes[i];
    ranks.push_back(next_free[i] + sizes[i] - 1);
  }
  return ranks;
}

}  // namespace

StyleSheet::StyleSheet(const xml::Document& document, std::optional<Vector> window, Budget& budget,
                       Diagnostics& diagnostics)
    : window_(window),
      budget_(budget),
      diagnostics_(diagnostics),
      matcher_(document, budget),
      substituter_(budget) {
  budget.allow_for(document.size());
}

void StyleSheet::file_rule(const Selector& selector) {
  const SelectorTest* rarest = nullptr;
  bool is_sibling = false;
  bool is_subject = true;
  for (auto test = selector.tests.rbegin(); test != selector.tests.rend(); ++test) {
    const bool names_one = !test->name.empty() && test->kind <= SelectorTest::Kind::class_name;
    if (is_subject && names_one && (rarest == nullptr || test->kind == SelectorTest::Kind::id)) {
      rarest = &*test;
    }
    if (is_sibling && names_one && test->kind == SelectorTest::Kind::type) sibling_types_.insert(test->name);
    if (test->link == SelectorTest::Link::same) continue;
    is_subject = false;
    is_sibling = test->link >= SelectorTest::Link::next_sibling;
  }
  weighs_all_types_ |= selector.weighs_other_types;
  if (rarest != nullptr) {
    by_name_hash_.emplace_back(hash_of(rarest->name), next_index(rules_));
  } else {
    unfiled_.push_back(next_index(rules_));
  }
}

void StyleSheet::prepare() {
  if (std::exchange(is_prepared_, true)) return;
  std::ranges::sort(by_name_hash_);
  layer_ranks_ = rank_layers(outer_layers_);
}

std::span<const StyleSheet::Match> StyleSheet::matches_for(const Subject& subject) {
  prepare();
  matched_.clear();
  const xml::Element element = subject.element;
  const auto test = [&](std::uint32_t index) {
    StyleRule& rule = rules_[index];
    if (!rule.selector) {
      rule.selector = std::make_unique<Selector>(Selector::parse(rule.selector_text, rule.parent).value());
    }
    if (!matcher_.matches(*rule.selector, subject)) return;
    budget_.charge(kStepsPerMatch + rule.block.size() / kBlockBytesPerStep, element.line());
    matched_.push_back({layer_ranks_[rule.layer], rule.selector->specificity, index});
  };
  const auto test_filed = [&](std::string_view key) {
    const std::pair first(hash_of(key), std::uint32_t{0});
    for (auto entry = std::ranges::lower_bound(by_name_hash_, first);
         entry != by_name_hash_.end() && entry->first == first.first; ++entry) {
      test(entry->second);
    }
  };
  std::ranges::for_each(unfiled_, test);
  test_filed(subject.name);
  if (const auto id = element.attribute("id")) test_filed(*id);
  for (std::string_view classes = trim(element.attribute("class").value_or("")); !classes.empty();) {
    const auto size = static_cast<std::size_t>(std::ranges::find_if(classes, is_space) - classes.begin());
    test_filed(classes.substr(0, size));
    classes = trim(classes.substr(size));
  }
  std::ranges::sort(matched_);
  return matched_;
}

std::vector<std::string_view> StyleSheet::blocks_for(xml::Element element, std::string_view name) {
  std::vector<std::string_view> blocks;
  for (const Match& match : matches_for({element, name})) blocks.push_back(block_of(match));
  return blocks;
}

}  // namespace pathflat::css
