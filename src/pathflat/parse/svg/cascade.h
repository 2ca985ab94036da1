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
  [[nodiscard]] const StyleSheet& sheet() const { return sheet_; }

  /// From now on, nodes get their RawStyle.
  void keep_raw_styles() { keeps_raw_ = true; }

  /// The root has no parent. The defaults are declarations weaker than all others, and must outlive this.
  Node compute(xml::Element element, Tag tag, const Node* parent, std::string_view defaults = {});

 private:
  struct Declaration {
    Key key;
    Importance importance;
    std::optional<Value> value;
    RawProperty raw;
  };

  void apply(const Declaration& declaration, Node& node, const Properties& parent);
  void read_attributes(Node& node, const Properties& parent);
  std::optional<Value> parse_value(Key key, std::string_view text, int line);
  Range parse_block(std::string_view text, int line);
  Range declarations_of(std::string_view block, int line);

  bool keeps_raw_ = false;
  std::vector<RawProperty> raw_;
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
