#pragma once

#include <set>

#include "pathflat/parse/css/style_sheet.h"
#include "pathflat/parse/svg/node.h"
#include "pathflat/parse/svg/style/declarations.h"

namespace pathflat::svg {

constexpr std::string_view kNotAnimated =
    "scripts and animations are not run; the drawing is taken as it stands";

/// Gathers what could not be applied to one element, and reports what still matters once its style is known.
class Complaints {
 public:
  Complaints(const css::StyleSheet& sheet, const DeclarationParser& parser, Diagnostics& diagnostics)
      : sheet_(sheet), parser_(parser), diagnostics_(diagnostics) {}

  /// The element has a valid value for a property or its geometry, which overrides any before it.
  void accept(Key key) {
    accepted_ |= std::uint64_t{1} << index_of(key);
    if (!pending_.empty()) withdraw(key);
  }
  /// Takes an invalid or unapplied declaration, or a late one whose variables gave no valid value.
  void add(const Declaration& declaration);
  void check_spelling(xml::Element element, std::string_view attribute);

  /// Also readies it for the next element.
  void report(const Node& node);

 private:
  struct Pending {
    Declaration declaration;
    bool has_fallback = false;
  };

  void withdraw(Key key);
  void report_invalid(const Pending& invalid, const Node& node);
  /// An element may be styled many times, and is blamed once.
  bool is_new(xml::Element element, std::string_view name) {
    return blamed_.emplace(element.index(), name).second;
  }

  const css::StyleSheet& sheet_;
  const DeclarationParser& parser_;
  Diagnostics& diagnostics_;
  std::uint64_t accepted_ = 0;
  std::vector<Pending> pending_;
  std::set<std::pair<std::uint32_t, std::string_view>> blamed_;
};

}  // namespace pathflat::svg
