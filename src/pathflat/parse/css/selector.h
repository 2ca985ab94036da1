#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

// Selectors Level 4, with the & of nested rules: https://www.w3.org/TR/selectors-4/
namespace pathflat::css {

struct Selector;
using SelectorList = std::shared_ptr<const std::vector<Selector>>;

/// One condition on an element.
struct SelectorTest {
  enum class Kind : std::uint8_t {
    type,
    id,
    class_name,
    has_attribute,
    equals,
    has_word,
    dash_prefix,
    prefix,
    suffix,
    substring,
    root,
    empty,
    link,
    language,
    nth_child,
    nth_last_child,
    nth_of_type,
    nth_last_of_type,
    any_of,
    none_of,
    has,
    anchor,  ///< The element that :has() is testing.
    never,   ///< A state that a still picture is never in, such as :hover.
  };
  /// How the compound that this test begins relates to the one before. `same` continues a compound.
  enum class Link : std::uint8_t { same, descendant, child, next_sibling, later_sibling };

  Kind kind = Kind::type;
  Link link = Link::same;
  bool ignores_case = false;  ///< Then `value` is in lower case.
  int step = 0;               ///< :nth-child(step n + start)
  int start = 0;
  std::string name{};  ///< Empty for the type *.
  std::string value{};
  SelectorList arguments{};
};

struct Selector {
  std::vector<SelectorTest> tests;
  std::uint32_t specificity = 0;  ///< Ids, classes and types, as one number that orders alike.
  std::size_t depth = 0;     ///< How many tests, with those of arguments, matching can be inside at once.
  bool names_types = false;  ///< Also in its arguments.
  /// Whether a pseudo-class makes it depend on the types of elements other than its subject's ancestors.
  bool weighs_other_types = false;

  /// Nothing if it is malformed or not supported. `parent` is the list of the rule that it is nested in, if
  /// any.
  static std::optional<Selector> parse(std::string_view text, const SelectorList& parent = {});
};

}  // namespace pathflat::css
