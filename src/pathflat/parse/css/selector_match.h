#pragma once

#include <array>

#include "pathflat/parse/css/budget.h"
#include "pathflat/parse/css/selector.h"
#include "pathflat/parse/xml/document.h"

namespace pathflat::css {

/// The element that selectors are tried on.
struct Subject {
  xml::Element element;
  /// What it is taken to be called. Under another name than its own, it has path data for its geometry.
  std::string_view name;
  /// The top of the copy that it is part of, if it is drawn as one. Selectors see nothing above or beside
  /// that.
  xml::Element copy_root{};
};

class SelectorMatcher {
 public:
  SelectorMatcher(const xml::Document& document, Budget& budget) : document_(document), budget_(budget) {}

  bool matches(const Selector& selector, const Subject& subject);

 private:
  enum class Outcome { match, mismatch, hopeless };
  /// Among its siblings, from 1: the four counts of the :nth- pseudo-classes, in their order.
  using Places = std::array<std::uint32_t, 4>;

  Outcome match(std::span<const SelectorTest> tests, xml::Element element);
  bool matches_any(const SelectorList& list, xml::Element element);
  bool passes(const SelectorTest& test, xml::Element element);
  bool passes_attribute_test(const SelectorTest& test, xml::Element element);
  bool has_relative(const SelectorTest& test, xml::Element element);
  bool matches_within(const SelectorList& list, xml::Element top);
  bool is_in_language(std::string_view language, xml::Element element);
  bool is_nth(const SelectorTest& test, xml::Element element);
  std::uint32_t count_place(const SelectorTest& test, xml::Element element);
  const Places& places_of(xml::Element element);

  [[nodiscard]] std::string_view name_of(xml::Element element) const {
    return element == subject_.element ? subject_.name : element.name();
  }
  [[nodiscard]] bool is_top(xml::Element element) const {
    return element == subject_.copy_root || !element.parent();
  }

  const xml::Document& document_;
  Budget& budget_;
  Subject subject_;
  xml::Element anchor_;
  std::vector<Places> places_;  ///< Filled for a whole family at a time, when one of it is asked for.
};

}  // namespace pathflat::css
