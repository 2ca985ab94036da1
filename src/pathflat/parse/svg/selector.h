#pragma once

#include <optional>
#include <string>
#include <vector>

#include "pathflat/parse/xml/document.h"

namespace pathflat::svg {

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
    first_child,
    last_child,
    nth_child,
    never,  ///< A state that a still picture is never in, such as :hover.
  };
  /// How the compound that this test begins relates to the one before. `same` continues a compound.
  enum class Link : std::uint8_t { same, descendant, child, next_sibling, later_sibling };

  Kind kind = Kind::type;
  Link link = Link::same;
  bool negated = false;
  int step = 0;  ///< :nth-child(step n + start)
  int start = 0;
  std::string name{};  ///< Empty for the type *.
  std::string value{};
};

struct Selector {
  std::vector<SelectorTest> tests;

  /// Nothing if it is malformed or not supported.
  static std::optional<Selector> parse(std::string_view text);

  /// Ids, classes and types, as one number that orders alike.
  [[nodiscard]] std::uint32_t specificity() const;
};

/// Matches selectors, and refuses a document that takes too many steps over it.
class SelectorMatcher {
 public:
  explicit SelectorMatcher(std::size_t element_count);

  /// The element is taken to be called `name`.
  bool matches(const Selector& selector, xml::Element element, std::string_view name);
  void charge(std::size_t steps, int line);

 private:
  enum class Outcome { match, mismatch, hopeless };

  Outcome match(std::span<const SelectorTest> tests, xml::Element element, std::string_view name);
  bool passes(const SelectorTest& test, xml::Element element, std::string_view name);

  std::size_t steps_left_;
};

}  // namespace pathflat::svg
