#pragma once

#include "pathflat/base/options.h"
#include "pathflat/parse/svg/style/cascade.h"

namespace pathflat::svg {

struct FontFace {
  std::vector<RawProperty> descriptors;
  int line = 0;
};

/// An SVG document, with what every pass over it needs: tags, ids, styles and lengths.
class Source {
 public:
  Source(const xml::Document& document, const ReadOptions& options, css::Budget& budget,
         Diagnostics& diagnostics);

  [[nodiscard]] const xml::Document& document() const { return document_; }
  /// With the dpi that holds for this document.
  [[nodiscard]] const ReadOptions& options() const { return options_; }
  [[nodiscard]] Tag tag_of(xml::Element element) const { return tags_[element.index()]; }
  [[nodiscard]] css::StyleSheet& sheet() { return cascade_.sheet(); }
  [[nodiscard]] const ThemeChains& theme_chains() const { return cascade_.theme_chains(); }
  [[nodiscard]] std::optional<Color> root_color() const { return cascade_.root_color(); }
  /// Whether any element may have a blend mode.
  bool may_blend();
  [[nodiscard]] Diagnostics& diagnostics() { return diagnostics_; }
  /// The descriptors of each @font-face rule, in document order.
  [[nodiscard]] std::vector<FontFace> font_faces();
  [[nodiscard]] bool has_inkscape_layers() const { return has_inkscape_layers_; }
  [[nodiscard]] std::span<const xml::Element> symbols() const { return symbols_; }
  [[nodiscard]] std::span<const xml::Element> font_elements() const { return font_elements_; }
  void warn(int line, std::string_view message) { diagnostics_.warn(line, message); }

  /// The element with the style that it gets from a parent, which need not be its own.
  /// The defaults are declarations weaker than all others, such as a browser's.
  Node node(xml::Element element, const Node& parent, std::string_view defaults = {}) {
    return cascade_.compute(element, tag_of(element), &parent, defaults);
  }
  /// The element with the style that it has where it stands.
  Node node_in_place(xml::Element element);

  /// The element that "#id" names, if there is one.
  xml::Element find(std::string_view reference);
  /// The same, with a warning if there is none.
  xml::Element follow(std::string_view reference, int line);
  /// The element of a kind that a property's url() names. Warns if the property is set but there is none.
  xml::Element follow(const Node& node, Key property, Tag kind);
  /// The element, then those of its kind that it takes attributes and content from through href.
  std::vector<xml::Element> template_chain(xml::Element element);

  [[nodiscard]] LengthContext lengths(Vector viewport) const {
    return {viewport, options_.dpi, cascade_.root_font_size(), cascade_.root_font_size(), &used_viewport_};
  }
  [[nodiscard]] LengthContext lengths(const Node& node, Vector viewport) const {
    return {viewport, options_.dpi, node[Key::font_size].number, cascade_.root_font_size(), &used_viewport_};
  }
  /// Whether any length since the last call has depended on the size of a viewport.
  bool take_viewport_use() { return std::exchange(used_viewport_, false); }
  /// Nothing if the text is absent or "auto", and with a warning if it is not a length.
  std::optional<CssLength> read_length(std::optional<std::string_view> text, std::string_view name, int line);
  std::optional<CssLength> read_length(const Node& node, Key key);
  /// An attribute in user units.
  std::optional<double> length(const Node& node, Key key, Vector viewport);

 private:
  void classify(xml::Element element);
  [[nodiscard]] Tag find_tag(xml::Element element) const;

  const xml::Document& document_;
  ReadOptions options_;
  Diagnostics& diagnostics_;
  Cascade cascade_;
  std::vector<Tag> tags_;
  /// Ids with their elements, sorted on the first look-up: most files never make one.
  std::vector<std::pair<std::string_view, std::uint32_t>> ids_;
  bool has_indexed_ids_ = false;
  /// The ancestors of the element that was last styled in place, from the root down.
  std::vector<Node> ancestors_;
  std::vector<xml::Element> symbols_;
  std::vector<xml::Element> font_elements_;
  bool has_inkscape_layers_ = false;
  std::optional<bool> may_blend_;
  mutable bool used_viewport_ = false;
};

bool is_inkscape_layer(xml::Element group);

/// The axis that a percentage in this attribute refers to.
Axis axis_of(Key key);

/// The attribute from the first element of a template chain that has it.
std::optional<std::string_view> inherited_attribute(std::span<const xml::Element> chain,
                                                    std::string_view name);

}  // namespace pathflat::svg
