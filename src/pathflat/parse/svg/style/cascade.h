#pragma once

#include "pathflat/parse/svg/style/complaints.h"
#include "pathflat/parse/svg/style/theme_chains.h"

namespace pathflat::svg {

/// Computes styles from presentation attributes, style sheets and style attributes.
class Cascade {
 public:
  Cascade(const xml::Document& document, double dpi, css::Budget& budget, Diagnostics& diagnostics);

  void add_style_element(xml::Element element);
  /// Its rules win over all that the document says.
  void add_user_sheet(const xml::Document& document, std::string text, css::Budget& budget,
                      Diagnostics& diagnostics);
  [[nodiscard]] css::StyleSheet& sheet() { return sheet_; }
  [[nodiscard]] DeclarationParser& parser() { return parser_; }
  /// What rem refers to, once the root is styled.
  [[nodiscard]] double root_font_size() const { return root_font_size_; }
  /// What currentColor stands for, if the root says so.
  [[nodiscard]] std::optional<Color> root_color() const { return root_color_; }
  [[nodiscard]] const ThemeChains& theme_chains() const { return theme_chains_; }

  /// The root has no parent. The defaults are declarations weaker than all others.
  Node compute(xml::Element element, Tag tag, const Node* parent, std::string_view defaults = {});

 private:
  struct LayeredBlock {
    DeclarationParser::Block block;
    std::uint32_t layer = 0;
  };

  void read_attributes(Node& node);
  void read_presentation_attribute(Key key, std::string_view text, Node& node);
  void gather_blocks(const Node& node);
  void define_variables(Node& node);
  template <class Visit>
  void for_each_declaration(std::span<const LayeredBlock> blocks, Visit&& visit);
  template <class Visit>
  void for_each_declaration(Visit&& visit);
  void apply(const Declaration& declaration, Node& node);
  void apply_late(const Declaration& declaration, Node& node);
  void assign(Key key, const Value& value, Node& node);
  void resolve_font_size(Node& node);
  void resolve_color_expressions(Node& node);
  void keep_root_color(Node& root);

  double dpi_;
  std::optional<Vector> window_;
  double root_font_size_ = LengthContext::kDefaultFontSize;
  css::StyleSheet sheet_;
  std::unique_ptr<css::StyleSheet> user_sheet_;
  DeclarationParser parser_;
  Complaints complaints_;
  ThemeChains theme_chains_;
  std::shared_ptr<css::VariableScope> root_variables_;
  std::optional<Color> root_color_;

  // Of the element that is being styled.
  const Properties* inherited_ = nullptr;
  std::vector<Declaration> late_attributes_;
  std::vector<LayeredBlock> blocks_;
  std::size_t first_user_block_ = 0;
  std::vector<RawProperty> raw_;
};

}  // namespace pathflat::svg
