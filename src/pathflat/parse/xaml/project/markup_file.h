#pragma once

#include <string>

#include "pathflat/parse/xaml/project/types.h"

namespace pathflat::xaml {

/// The resources that one element owns.
struct Dictionary {
  using Table = std::unordered_map<std::string_view, xml::Element>;

  Table entries;
  Table implicit_styles;             ///< By the type that they target.
  std::vector<xml::Element> merged;  ///< The last one wins.
  std::vector<xml::Element> themes;
  std::optional<std::string_view> source;
};

/// What is worth knowing of a XAML document before reading it. It never changes, so threads may share it.
class MarkupFile {
 public:
  /// The document must outlive it. The path is empty for a text that is no file.
  MarkupFile(const xml::Document& document, std::string path);

  [[nodiscard]] xml::Element root() const { return root_; }
  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] Dialect dialect() const { return dialect_; }
  [[nodiscard]] bool has_styles() const { return has_styles_; }

  /// Whether there is a shape, geometry or drawing in the element or below it.
  [[nodiscard]] bool holds_geometry(xml::Element element) const { return holds_geometry_[element.index()]; }
  /// Whether the element is not ignored, nor inside one that is.
  [[nodiscard]] bool is_live(xml::Element element) const { return is_live_[element.index()]; }
  [[nodiscard]] std::span<const xml::Element> property_elements(xml::Element element) const;
  /// Null if the element owns no resources.
  [[nodiscard]] const Dictionary* dictionary(xml::Element owner) const;

  // In document order.
  [[nodiscard]] std::span<const xml::Element> keyed() const { return keyed_; }
  [[nodiscard]] std::span<const xml::Element> includes() const { return includes_; }

 private:
  void add_resource(xml::Element element);

  xml::Element root_;
  std::string path_;
  Dialect dialect_ = Dialect::wpf;
  bool has_styles_ = false;
  std::vector<bool> is_live_;
  std::vector<bool> holds_geometry_;
  std::unordered_map<std::uint32_t, std::vector<xml::Element>> property_elements_;
  std::unordered_map<std::uint32_t, Dictionary> dictionaries_;
  std::vector<xml::Element> keyed_;
  std::vector<xml::Element> includes_;
};

}  // namespace pathflat::xaml
