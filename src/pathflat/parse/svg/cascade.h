#pragma once

#include <deque>
#include <unordered_map>

#include "pathflat/parse/svg/css_syntax.h"
#include "pathflat/parse/svg/node.h"
#include "pathflat/parse/svg/style_sheet.h"

namespace pathflat::svg {

/// Computes styles from presentation attributes, style sheets and style attributes.
class Cascade {
 public:
  Cascade(const xml::Document& document, double dpi, Diagnostics& diagnostics);

  void add_style_element(xml::Element element);
  [[nodiscard]] StyleSheet& sheet() { return sheet_; }

  Node compute(xml::Element element, Tag tag, const Properties& parent);

 private:
  struct Declaration {
    Key key;
    Importance importance;
    Value value;
  };

  void read_attributes(Node& node, const Properties& parent);
  std::optional<Value> parse_value(Key key, std::string_view text, int line);
  Range parse_block(std::string_view text, int line);
  Range declarations_of(std::string_view block, int line);

  double dpi_;
  Diagnostics& diagnostics_;
  StyleSheet sheet_;
  std::deque<std::string> texts_;  ///< CSS that is not in the document as it is.
  /// Editors repeat the same style attribute on many elements, so each text is parsed once.
  std::unordered_map<std::string_view, Range> parsed_;
  std::vector<Declaration> declarations_;
  std::vector<Range> blocks_;
};

}  // namespace pathflat::svg
