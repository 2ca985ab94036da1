#include "pathflat/parse/svg/cascade.h"

#include "pathflat/base/format.h"

namespace pathflat::svg {
namespace {

/// The cache of parsed blocks starts afresh at this size, so that its memory does not grow with the file.
constexpr std::size_t kMostCachedDeclarations = 100'000;

void assign(Node& node, Key key, const Value& value, const Properties& parent) {
  if (is_property(key)) {
    node.properties[index_of(key)] = value.kind == Value::Kind::inherit ? parent[index_of(key)] : value;
  } else {
    node.attributes[index_of(key) - kPropertyCount] = value.text;
  }
}

/// Properties that would change the picture. Custom properties count, since var() takes only its fallback.
bool is_unsupported(std::string_view name) {
  return name.starts_with("--") || name == "rotate" || name == "scale" || name == "translate" ||
         name == "mask-image" || name == "offset-path";
}

/// The attribute's text for the value of a geometry property.
std::optional<std::string_view> geometry_text(Key key, std::string_view value) {
  if (key != Key::d) return parse_length(value) || value == "auto" ? std::optional(value) : std::nullopt;
  if (value == "none") return "";
  const std::size_t open = value.find_first_of("\"'");
  const std::size_t close = value.find_last_of("\"'");
  if (!starts_with_ignoring_case(value, "path(") || open == close) return std::nullopt;
  return value.substr(open + 1, close - open - 1);
}

}  // namespace

Cascade::Cascade(const xml::Document& document, double dpi, Diagnostics& diagnostics)
    : dpi_(dpi), diagnostics_(diagnostics), sheet_(document.size()) {
  for (const xml::Substitution& substitution : document.source().substitutions) {
    if (!substitution.original.starts_with("<?xml-stylesheet")) continue;
    diagnostics.warn(line_at(document.source().text, substitution.prepared.begin),
                     "an external style sheet was not loaded; copy it into a <style> element");
    break;
  }
}

void Cascade::add_style_element(xml::Element element) {
  const std::string_view type = trim(element.attribute("type").value_or(""));
  if (!type.empty() && !equals_ignoring_case(type, "text/css")) return;
  if (!media_applies(element.attribute("media").value_or(""))) {
    return diagnostics_.warn(
        element.line(),
        "a style sheet for certain media was ignored; remove its media attribute to apply it");
  }
  sheet_.add(texts_.emplace_back(without_comments(element.content())), element.line(), diagnostics_);
}

std::optional<Value> Cascade::parse_value(Key key, std::string_view text, int line) {
  // Figma writes var(--name, fallback) for variables that the file does not define.
  if (const std::size_t comma = text.starts_with("var(") ? text.find(',') : 0;
      comma > 0 && comma < text.size() && text.ends_with(')')) {
    text = trim(text.substr(comma + 1, text.size() - comma - 2));
  }
  std::optional<Value> value;
  if (is_property(key)) {
    value = parse_property(key, text);
  } else if (const auto attribute = geometry_text(key, text)) {
    value = Value{.kind = Value::Kind::given, .text = *attribute};
  }
  if (!value && !trim(text).empty()) {
    diagnostics_.warn(
        line, fmt::format("{} {} is invalid or not supported, and was ignored", name_of(key), quote(text)));
  }
  return value;
}

Range Cascade::parse_block(std::string_view text, int line) {
  if (text.find("/*") != std::string_view::npos) text = texts_.emplace_back(without_comments(text));
  const std::uint32_t begin = next_index(declarations_);
  while (!text.empty()) {
    const RawDeclaration raw = take_declaration(text);
    Key key = key_named(raw.name);
    if (key == Key::other && std::ranges::any_of(raw.name, [](char c) { return c != to_lower(c); })) {
      key = key_named(to_lower(raw.name));
    }
    const auto add = [&](Key target) {
      declarations_.push_back(
          {target, raw.importance, parse_value(target, raw.value, line), {name_of(target), raw.value}});
    };
    if (key == Key::other && keeps_raw_ && !raw.name.empty()) {
      declarations_.push_back(
          {key, raw.importance, {}, {texts_.emplace_back(to_lower(raw.name)), raw.value}});
    }
    if (key == Key::marker) {
      std::ranges::for_each(std::array{Key::marker_start, Key::marker_mid, Key::marker_end}, add);
    }
    if (is_property(key) || is_geometry(key)) add(key);
    if (key == Key::other && is_unsupported(raw.name)) {
      diagnostics_.warn(line,
                        fmt::format("the CSS property {} is not supported and was ignored", quote(raw.name)));
    }
  }
  return {begin, next_index(declarations_)};
}

Range Cascade::declarations_of(std::string_view block, int line) {
  const auto [entry, is_new] = parsed_.try_emplace(block);
  if (is_new) entry->second = parse_block(block, line);
  return entry->second;
}

void Cascade::read_attributes(Node& node, const Properties& parent) {
  for (const xml::Attribute& attribute : node.element.attributes()) {
    if (attribute.space != xml::Namespace::none && attribute.space != xml::Namespace::xlink) continue;
    const Key key = key_named(node.element.text_at(attribute.name));
    const std::string_view text = node.element.text_at(attribute.value);
    if (key == Key::other && keeps_raw_ && node.tag != Tag::html) {
      raw_.push_back({node.element.text_at(attribute.name), trim(text)});
    }
    if (node.tag == Tag::html && (key < Key::id || key > Key::style)) continue;
    if (key >= Key::marker ||
        (attribute.space == xml::Namespace::xlink && (key != Key::href || node.has(key)))) {
      continue;
    }
    if (!is_property(key)) {
      node.attributes[index_of(key) - kPropertyCount] = text;
    } else if (const auto value = parse_value(key, text, node.line())) {
      assign(node, key, *value, parent);
    }
  }
}

void Cascade::apply(const Declaration& declaration, Node& node, const Properties& parent) {
  if (declaration.value) assign(node, declaration.key, *declaration.value, parent);
  if (declaration.key == Key::other || node.tag == Tag::html) raw_.push_back(declaration.raw);
}

Node Cascade::compute(xml::Element element, Tag tag, const Node* outer, std::string_view defaults) {
  const Properties& parent = outer != nullptr ? outer->properties : initial_properties();
  Node node{element, tag, parent};
  std::copy(initial_properties().begin() + kInheritedCount, initial_properties().end(),
            node.properties.begin() + kInheritedCount);
  raw_.clear();
  if (!defaults.empty()) {
    const Range block = declarations_of(defaults, node.line());
    for (const Declaration& declaration : block.of(declarations_)) apply(declaration, node, parent);
  }
  read_attributes(node, parent);

  if (declarations_.size() + parsed_.size() > kMostCachedDeclarations) {
    declarations_.clear();
    parsed_.clear();
  }
  blocks_.clear();
  if (!sheet_.empty()) {
    for (const auto block : sheet_.blocks_for(element, element.name())) {
      blocks_.push_back(declarations_of(block, node.line()));
    }
  }
  if (node.has(Key::style)) blocks_.push_back(declarations_of(node.attribute(Key::style), node.line()));
  for (const Importance importance : {Importance::normal, Importance::important}) {
    for (const Range block : blocks_) {
      for (const Declaration& declaration : block.of(declarations_)) {
        if (declaration.importance == importance) apply(declaration, node, parent);
      }
    }
  }

  if (Value& size = node.properties[index_of(Key::font_size)]; size.unit != LengthUnit::px) {
    const double inherited = parent[index_of(Key::font_size)].number;
    size.number = LengthContext{{inherited, inherited}, dpi_, inherited}.resolve(size.length(), Axis::x);
    size.unit = LengthUnit::px;
  }
  if (outer != nullptr) node.raw = outer->raw;
  node.owns_raw = !raw_.empty();
  if (node.owns_raw)
    node.raw = std::make_shared<RawStyle>(RawStyle{node.raw, raw_, node[Key::font_size].number});
  return node;
}

}  // namespace pathflat::svg
