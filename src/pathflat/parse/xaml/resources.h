#pragma once

#include <map>

#include "pathflat/parse/xml/document.h"

namespace pathflat::xaml {

std::optional<std::string_view> key_of(xml::Element element);

/// The entries of all resource dictionaries in a file.
class Resources {
 public:
  explicit Resources(const xml::Document& document);

  /// The entry in the nearest dictionary around `user`; no element if there is none.
  [[nodiscard]] xml::Element find(std::string_view key, xml::Element user) const;
  /// The nearest style that has no key and targets the element's type.
  [[nodiscard]] xml::Element implicit_style(xml::Element user) const;

  /// In document order.
  [[nodiscard]] std::span<const xml::Element> keyed() const { return keyed_; }

 private:
  struct Entry {
    xml::Element element;
    int merge_depth;
  };
  /// By the element that owns the dictionary, and the key.
  using Table = std::map<std::pair<std::uint32_t, std::string_view>, Entry>;

  static void add(Table& table, xml::Element element, std::string_view key);
  static xml::Element nearest(const Table& table, std::string_view key, xml::Element user);

  Table entries_;
  Table implicit_styles_;
  std::vector<xml::Element> keyed_;
};

}  // namespace pathflat::xaml
