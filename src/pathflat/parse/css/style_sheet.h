#pragma once

#include <deque>
#include <map>
#include <set>

#include "pathflat/parse/css/selector_match.h"
#include "pathflat/parse/css/variables.h"

namespace pathflat::css {

/// The rules of a document's style elements.
class StyleSheet {
 public:
  /// A run of declarations that applies to an element.
  struct Match {
    std::uint32_t layer = 0;  ///< Later layers have higher numbers, and what is in none has the highest.
    std::uint32_t specificity = 0;
    std::uint32_t rule = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the implied "!= 0" for a pointer
    friend auto operator<=>(const Match&, const Match&) = default;
  };

  struct FontFaceRule {
    std::string_view block;
    int line = 0;
  };

  /// `window` is the picture's size for media queries, if it has one.
  StyleSheet(const xml::Document& document, std::optional<Vector> window, Budget& budget,
             Diagnostics& diagnostics);

  /// `media` is a list of queries, and may be empty.
  void add(std::string css, std::string_view media, int line);

  [[nodiscard]] bool empty() const { return rules_.empty(); }
  [[nodiscard]] std::span<const FontFaceRule> font_faces() const { return font_faces_; }
  [[nodiscard]] bool has_keyframes(std::string_view name) const { return keyframes_.contains(name); }
  /// It knows the sheet's @property rules.
  [[nodiscard]] Substituter& substituter() { return substituter_; }

  /// Whether a rule may style an element by whether a sibling is of this type, as "circle + rect" does for
  /// "circle".
  [[nodiscard]] bool looks_at_siblings_named(std::string_view type) const {
    return weighs_all_types_ || sibling_types_.contains(type);
  }

  /// Weakest first. Valid until the next call.
  std::span<const Match> matches_for(const Subject& subject);
  [[nodiscard]] std::string_view block_of(const Match& match) const { return rules_[match.rule].block; }
  /// The declaration blocks that apply to the element if it is called `name`, weakest first.
  std::vector<std::string_view> blocks_for(xml::Element element, std::string_view name);

 private:
  /// A parsed selector takes ten times its text's memory, so it is kept only once an element has needed it.
  struct StyleRule {
    std::string_view selector_text;
    std::string_view block;
    SelectorList parent;
    std::uint32_t layer = 0;
    std::unique_ptr<Selector> selector{};
  };

  /// What surrounds a block.
  struct Context {
    int line = 0;
    int depth = 0;
    std::uint32_t layer = 0;
    /// Of the innermost style rule, if there is one: its selectors, and those of the rule around it.
    std::span<const std::string_view> texts{};
    SelectorList selectors{};
    SelectorList outer_selectors{};
  };

  void add_block(std::string_view block, const Context& context);
  void add_style_rule(const Rule& rule, const Context& outer);
  void add_at_rule(const Rule& rule, Context context);
  void add_declarations(std::string_view block, const Context& context);
  void add_property_rule(const Rule& rule);
  bool applies(std::optional<bool> verdict, std::string_view condition, int line);
  std::uint32_t layer_named(std::string_view name, std::uint32_t outer);
  void file_rule(const Selector& selector);
  void prepare();

  std::optional<Vector> window_;
  Budget& budget_;
  Diagnostics& diagnostics_;
  SelectorMatcher matcher_;
  Substituter substituter_;
  std::deque<std::string> texts_;
  std::vector<FontFaceRule> font_faces_;
  std::set<std::string_view> keyframes_;
  std::set<std::string, std::less<>> sibling_types_;
  bool weighs_all_types_ = false;

  /// Layers are numbered as they are met, from 0 for what is in none, and ranked when they are all known.
  std::vector<std::uint32_t> outer_layers_{0};
  std::map<std::pair<std::uint32_t, std::string_view>, std::uint32_t> layers_by_name_;
  std::vector<std::uint32_t> layer_ranks_;

  std::deque<StyleRule> rules_;
  /// Each rule is filed under an id, class or type that its subject must have, so that an element meets only
  /// the rules that may match. The three share one table, since every candidate is tested anyway.
  std::vector<std::pair<std::uint32_t, std::uint32_t>> by_name_hash_;
  std::vector<std::uint32_t> unfiled_;
  bool is_prepared_ = false;
  std::vector<Match> matched_;
};

}  // namespace pathflat::css
