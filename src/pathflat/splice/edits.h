#pragma once

#include "pathflat/parse/xml/document.h"

namespace pathflat {

/// Changes to the text of an XML document that leave every other byte as it was.
class Edits {
 public:
  explicit Edits(const xml::Document& document) : source_(document.source()) {}

  // Texts must be escaped already. Only attributes without a prefix are meant.
  void rename(xml::Element element, std::string_view name);
  void remove_attribute(xml::Element element, std::string_view name);
  void set_attribute(xml::Element element, std::string_view name, std::string value);
  void append_style(xml::Element element, const std::string& declarations);
  /// Adds markup at the start of the element's content. `name` is what the element is called by then.
  void prepend_content(xml::Element element, std::string_view name, const std::string& markup);

  /// The element's namespace prefix with its colon, if it has one.
  [[nodiscard]] std::string_view prefix_of(xml::Element element) const;

  /// The original text with the changes. An entity is written out only where a change falls inside it.
  [[nodiscard]] std::string apply();

 private:
  struct Edit {
    Range range;
    std::string text;
  };
  struct AttributeText {
    Range whole;  ///< With the spaces before it.
    Range value;
  };

  [[nodiscard]] std::optional<AttributeText> locate(xml::Element element, std::string_view name) const;
  [[nodiscard]] std::uint32_t name_end(xml::Element element) const;
  /// Just past the last attribute.
  [[nodiscard]] std::uint32_t attributes_end(xml::Element element) const;
  [[nodiscard]] bool is_self_closing(xml::Element element) const {
    return source_.text[element.extent().end - 2] == '/';
  }

  const xml::SourceText& source_;
  std::vector<Edit> edits_;
};

}  // namespace pathflat
