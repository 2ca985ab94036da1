#include "pathflat/parse/svg/style/cascade.h"

#include "pathflat/parse/css/color/functions.h"
#include "pathflat/parse/svg/style/spelling.h"

namespace pathflat::svg {
namespace {

/// The size at which the picture shows by itself, which is what media queries see.
std::optional<Vector> window_of(xml::Element root, double dpi) {
  const auto side = [&](std::string_view name) {
    const CssLength length = parse_length(root.attribute(name).value_or("0")).value_or(CssLength{});
    return length.is_absolute() ? LengthContext{.dpi = dpi}.resolve(length, Axis::x) : 0;
  };
  if (const Vector size{side("width"), side("height")}; size.x > 0 && size.y > 0) return size;
  const auto view_box = parse_numbers(root.attribute("viewBox").value_or(""));
  if (!view_box || view_box->size() != 4) return std::nullopt;
  return Vector{(*view_box)[2], (*view_box)[3]};
}

/// As in browsers, CSS does not size or place a nested viewport, or text.
bool takes_geometry_from_css(const Node& node) {
  return is_shape(node.tag) || node.tag == Tag::use || node.tag == Tag::image ||
         node.tag == Tag::foreign_object || !node.element.parent();
}

}  // namespace

Cascade::Cascade(const xml::Document& document, double dpi, css::Budget& budget, Diagnostics& diagnostics)
    : dpi_(dpi),
      window_(window_of(document.root(), dpi)),
      sheet_(document, window_, budget, diagnostics),
      complaints_(sheet_, parser_, diagnostics) {
  for (const xml::Substitution& substitution : document.source().substitutions) {
    if (!substitution.original.starts_with("<?xml-stylesheet")) continue;
    diagnostics.warn(line_at(document.source().text, substitution.prepared.begin),
                     "an external style sheet was not loaded; copy it into a <style> element");
    break;
  }
}

void Cascade::add_style_element(xml::Element element) {
  const std::string_view type = trim(element.attribute("type").value_or(""));
  if (type.empty() || equals_ignoring_case(type, "text/css")) {
    sheet_.add(element.content(), element.attribute("media").value_or(""), element.line());
  }
}

void Cascade::add_user_sheet(const xml::Document& document, std::string text, css::Budget& budget,
                             Diagnostics& diagnostics) {
  user_sheet_ = std::make_unique<css::StyleSheet>(document, window_, budget, diagnostics);
  user_sheet_->add(std::move(text), {}, 0);
}

void Cascade::assign(Key key, const Value& value, Node& node) {
  complaints_.accept(key);
  if (is_property(key)) {
    node.properties[index_of(key)] =
        value.kind == Value::Kind::inherit ? (*inherited_)[index_of(key)] : value;
  } else {
    node.attributes[index_of(key) - kPropertyCount] = value.text;
  }
}

void Cascade::read_presentation_attribute(Key key, std::string_view text, Node& node) {
  const bool is_late = css::has_variables(text);
  if (!is_late && key == Key::transform && text.ends_with(')')) {
    return assign(key, {.kind = Value::Kind::given, .text = text},
                  node);  // nothing is weaker, so it is checked when used
  }
  if (const auto value = is_late ? std::nullopt : parse_property(key, text)) return assign(key, *value, node);
  const Declaration declaration{
      Declaration::Role::late, key, {}, name_of(key), trim(parser_.without_comments(text))};
  if (is_late) {
    late_attributes_.push_back(declaration);
  } else if (!declaration.text.empty()) {
    parser_.interpret(declaration, late_attributes_);
  }
}

void Cascade::read_attributes(Node& node) {
  const bool is_html = node.tag == Tag::html;
  for (const xml::Attribute& attribute : node.element.attributes()) {
    if (attribute.space != xml::Namespace::none && attribute.space != xml::Namespace::xlink) continue;
    const std::string_view name = node.element.text_at(attribute.name);
    const std::string_view text = node.element.text_at(attribute.value);
    const Key key = key_named(name);
    if (attribute.space == xml::Namespace::xlink ? key != Key::href || node.has(key)
                                                 : is_html && (key < Key::id || key > Key::style)) {
      continue;
    }
    if (!is_attribute(key)) {
      // Flowed text is Inkscape's, which takes any property from an attribute.
      if (parser_.keeps_raw() && (is_text_attribute(name) || node.element.name().starts_with("flow"))) {
        raw_.push_back({name, trim(text)});
      }
      if (name != "offset") complaints_.check_spelling(node.element, name);  // the commonest by far
    } else if (is_property(key)) {
      if (key != Key::transform || !is_paint_server(node.tag)) read_presentation_attribute(key, text, node);
    } else if (is_geometry(key) && key != Key::d && text.ends_with(')') && css::has_variables(text)) {
      late_attributes_.push_back({Declaration::Role::late, key, {}, name, text});
    } else {
      node.attributes[index_of(key) - kPropertyCount] = text;
    }
  }
}

void Cascade::gather_blocks(const Node& node) {
  blocks_.clear();
  const auto gather = [&](css::StyleSheet& sheet) {
    for (const auto& match : sheet.matches_for({node.element, node.element.name(), node.copy_root})) {
      blocks_.push_back({parser_.block(sheet.block_of(match)), match.layer + 1});
    }
  };
  if (!sheet_.empty()) gather(sheet_);
  if (node.has(Key::style)) blocks_.push_back({parser_.block(node.attribute(Key::style)), 0});
  first_user_block_ = blocks_.size();
  if (user_sheet_) gather(*user_sheet_);
}

template <class Visit>
void Cascade::for_each_declaration(std::span<const LayeredBlock> blocks, Visit&& visit) {
  const auto visit_block = [&](const LayeredBlock& entry, css::Importance importance) {
    for (const Declaration& declaration : parser_.declarations_of(entry.block)) {
      if (declaration.importance == importance) visit(declaration);
    }
  };
  std::vector<LayeredBlock> important;
  for (const LayeredBlock& entry : blocks) {
    visit_block(entry, css::Importance::normal);
    if (entry.block.has_important) important.push_back(entry);
  }
  // Among important declarations the earlier layer wins, and the style attribute, as layer 0, beats all.
  if (important.size() > 1) std::ranges::stable_sort(important, std::greater(), &LayeredBlock::layer);
  for (const LayeredBlock& entry : important) visit_block(entry, css::Importance::important);
}

template <class Visit>
void Cascade::for_each_declaration(Visit&& visit) {
  if (first_user_block_ > 0) for_each_declaration(std::span(blocks_).first(first_user_block_), visit);
  if (user_sheet_) for_each_declaration(std::span(blocks_).subspan(first_user_block_), visit);
}

void Cascade::define_variables(Node& node) {
  const bool declares =
      std::ranges::any_of(blocks_, [](const LayeredBlock& entry) { return entry.block.has_variables; });
  if (!declares && (!node.variables || sheet_.substituter().all_inherit())) return;
  std::vector<css::VariableScope::Variable> declared;
  for_each_declaration([&](const Declaration& declaration) {
    if (declaration.role == Declaration::Role::variable) {
      declared.push_back({declaration.name, declaration.text});
    }
  });
  node.variables = css::VariableScope::make(std::move(node.variables), std::move(declared));
}

void Cascade::apply(const Declaration& declaration, Node& node) {
  using Role = Declaration::Role;
  if (declaration.role == Role::variable) return;
  if (declaration.role == Role::late) return apply_late(declaration, node);
  if (parser_.keeps_raw() && (declaration.role >= Role::raw || node.tag == Tag::html)) {
    raw_.push_back({declaration.name, declaration.text});
  }
  if (declaration.role == Role::raw || (is_geometry(declaration.key) && !takes_geometry_from_css(node))) {
    return;
  }
  if (declaration.role == Role::value) {
    assign(declaration.key, declaration.value, node);
  } else {
    complaints_.add(declaration);
  }
}

void Cascade::apply_late(const Declaration& declaration, Node& node) {
  Declaration resolved = declaration;
  resolved.text =
      sheet_.substituter().substitute(declaration.text, node.variables.get(), node.line()).value_or("");
  std::vector<Declaration> longhands;
  if (!resolved.text.empty()) parser_.interpret(resolved, longhands);
  const bool is_valid = !resolved.text.empty() && std::ranges::find(longhands, Declaration::Role::invalid,
                                                                    &Declaration::role) == longhands.end();
  if (!is_valid) {
    // By now the weaker declarations have lost, so none of them serves as a fallback.
    longhands.clear();
    resolved.text = "unset";
    parser_.interpret(resolved, longhands);
  }
  for (const Declaration& longhand : longhands) apply(longhand, node);
  if (is_color(declaration.key)) {
    std::uint32_t& theme = node.properties[index_of(declaration.key)].theme;
    theme =
        theme_chains_.through_variables(declaration.text, theme, node.variables.get(), root_variables_.get());
  }
  if (!is_valid && declaration.key != Key::other) complaints_.add(declaration);
}

void Cascade::resolve_font_size(Node& node) {
  Value& size = node.properties[index_of(Key::font_size)];
  if (size.unit != LengthUnit::px) {
    const double inherited = (*inherited_)[index_of(Key::font_size)].number;
    const bool is_of_window = window_ && size.unit > LengthUnit::percent && size.unit <= LengthUnit::vmax;
    const LengthContext context{is_of_window ? *window_ : Vector{inherited, inherited}, dpi_, inherited,
                                root_font_size_};
    size = {.kind = Value::Kind::given, .number = std::max(context.resolve(size.length(), Axis::x), 0.0)};
  }
  if (!node.element.parent()) root_font_size_ = size.number;
}

void Cascade::resolve_color_expressions(Node& node) {
  for (const Key key : {Key::color, Key::fill, Key::stroke, Key::stop_color, Key::background_color}) {
    Value& value = node.properties[index_of(key)];
    if (value.kind != Value::Kind::color_expression) continue;
    const Color current = (key == Key::color ? *inherited_ : node.properties)[index_of(Key::color)].color;
    value = {.kind = Value::Kind::given,
             .color = css::parse_color_function(value.text, current).value_or(current)};
  }
}

/// A page can set the root's colour as well as it can hand one down, so what takes that stays themed.
void Cascade::keep_root_color(Node& root) {
  Value& color = root.properties[index_of(Key::color)];
  if (color.theme != kNone || color.color.alpha != 1) return;
  color.theme = Themes::kCurrentColor;
  root_color_ = color.color;
}

Node Cascade::compute(xml::Element element, Tag tag, const Node* parent, std::string_view defaults) {
  inherited_ = parent != nullptr ? &parent->properties : &initial_properties();
  Node node{element, tag, *inherited_};
  std::copy(initial_properties().begin() + kInheritedCount, initial_properties().end(),
            node.properties.begin() + kInheritedCount);
  if (parent != nullptr) {
    node.raw = parent->raw;
    node.variables = parent->variables;
    node.copy_root = parent->tag == Tag::use ? element : parent->copy_root;
  } else {
    root_font_size_ = LengthContext::kDefaultFontSize;
  }
  raw_.clear();
  late_attributes_.clear();
  parser_.limit_cache();
  if (!defaults.empty()) {
    const DeclarationParser::Block block = parser_.block(parser_.store(std::string(defaults)));
    for (const Declaration& declaration : parser_.declarations_of(block)) apply(declaration, node);
  }
  read_attributes(node);
  gather_blocks(node);
  define_variables(node);
  if (parent == nullptr) root_variables_ = node.variables;
  for (const Declaration& declaration : late_attributes_) apply(declaration, node);
  for_each_declaration([&](const Declaration& declaration) { apply(declaration, node); });

  resolve_font_size(node);
  resolve_color_expressions(node);
  if (parent == nullptr) keep_root_color(node);
  complaints_.report(node);
  node.owns_raw = !raw_.empty();
  if (node.owns_raw) {
    node.raw = std::make_shared<RawStyle>(RawStyle{node.raw, raw_, node[Key::font_size].number});
  }
  return node;
}

}  // namespace pathflat::svg
