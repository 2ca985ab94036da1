#pragma once

#include <deque>
#include <memory>

#include "pathflat/parse/svg/selector.h"

namespace pathflat::svg {

/// The rules of a document's style elements.
class StyleSheet {
 public:
  explicit StyleSheet(std::size_t element_count) : matcher_(element_count) {}

  /// The text must have no comments, and outlive the sheet.
  void add(std::string_view css, int line, Diagnostics& diagnostics);

  [[nodiscard]] bool empty() const { return rules_.empty(); }
  /// The block and line of each @font-face rule.
  [[nodiscard]] const auto& font_faces() const { return font_faces_; }

  /// Whether a rule styles an element by the type of an earlier sibling, as "circle + rect" does for
  /// "circle".
  [[nodiscard]] bool looks_at_siblings_named(std::string_view type) const;

  /// The declaration blocks that apply to the element if it is called `name`, weakest first. They are valid
  /// until the next call.
  std::span<const std::string_view> blocks_for(xml::Element element, std::string_view name);

 private:
  /// A parsed selector takes ten times its text's memory, so it is kept only once an element has needed it.
  struct Rule {
    std::string_view selector_text;
    std::string_view block;
    std::unique_ptr<Selector> selector{};
  };

  void add_rules(std::string_view css, int line, int depth, Diagnostics& diagnostics);
  void add_rule(const Selector& selector, Rule rule);

  std::vector<std::pair<std::string_view, int>> font_faces_;
  std::deque<Rule> rules_;
  /// Each rule is filed under an id, class or type that its subject must have, so that an element meets only
  /// the rules that may match. The three share one table, since every candidate is tested anyway.
  std::vector<std::pair<std::uint32_t, std::uint32_t>> by_name_hash_;
  bool is_sorted_ = true;
  std::vector<std::uint32_t> unfiled_;
  SelectorMatcher matcher_;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> matched_;  ///< Specificity and rule.
  std::vector<std::string_view> blocks_;
};

/// Whether a media query list holds for a picture on a screen, as far as that can be told without one.
bool media_applies(std::string_view queries);

}  // namespace pathflat::svg
