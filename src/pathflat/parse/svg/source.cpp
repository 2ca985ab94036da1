#include "pathflat/parse/svg/source.h"

#include <charconv>

#include "pathflat/base/format.h"
#include "pathflat/base/limits.h"

namespace pathflat::svg {
namespace {

std::string percent_decoded(std::string_view text) {
  std::string out;
  for (std::size_t i = 0; i < text.size(); ++i) {
    unsigned char byte = 0;
    const char* digits = text.data() + i + 1;
    const bool escaped = text[i] == '%' && i + 2 < text.size() &&
                         std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
    out += escaped ? static_cast<char>(byte) : text[i];
    if (escaped) i += 2;
  }
  return out;
}

bool is_gradient(Tag tag) { return tag == Tag::linear_gradient || tag == Tag::radial_gradient; }

}  // namespace

Source::Source(const xml::Document& document, const ReadOptions& options, Diagnostics& diagnostics)
    : document_(document),
      options_(options),
      diagnostics_(diagnostics),
      cascade_(document, options.dpi, diagnostics) {
  tags_.reserve(document.size());
  for (std::uint32_t i = 0; i < document.size(); ++i) {
    const xml::Element element(document, i);
    // A root without xmlns, or with a mistyped one, still means SVG.
    const bool is_svg =
        element.space() == xml::Namespace::svg || (element.space() == document.root().space() &&
                                                   (i == 0 || element.parent().space() == element.space()));
    tags_.push_back(is_svg ? tag_named(element.name()) : Tag::undrawn);
    if (!is_svg &&
        (tag_of(element.parent()) == Tag::foreign_object || tag_of(element.parent()) == Tag::html)) {
      tags_.back() = element.name() == "style" ? Tag::style : Tag::html;
    }
    if (tags_.back() == Tag::style) cascade_.add_style_element(element);
    if ((tags_.back() == Tag::text || tags_.back() == Tag::foreign_object) &&
        options.text != TextMode::drop) {
      cascade_.keep_raw_styles();
    }
  }
  root_font_size_ = node_in_place(document.root())[Key::font_size].number;
}

std::vector<FontFace> Source::font_faces() const {
  std::vector<FontFace> faces;
  for (auto [block, line] : cascade_.sheet().font_faces()) {
    faces.push_back({{}, line});
    while (!block.empty()) {
      const RawDeclaration raw = take_declaration(block);
      if (!raw.name.empty()) faces.back().descriptors.push_back({raw.name, raw.value});
    }
  }
  return faces;
}

Node Source::node_in_place(xml::Element element) {
  const xml::Element parent = element.parent();
  if (!parent) return cascade_.compute(element, tag_of(element), nullptr);
  auto known = std::ranges::find(ancestors_, parent, &Node::element);
  if (known == ancestors_.end()) {
    const Node styled = node_in_place(parent);
    const auto grandparent = std::ranges::find(ancestors_, parent.parent(), &Node::element);
    if (grandparent != ancestors_.end()) ancestors_.erase(grandparent + 1, ancestors_.end());
    known = ancestors_.insert(ancestors_.end(), styled);
  }
  return node(element, *known);
}

xml::Element Source::follow(std::string_view reference, int line) {
  reference = trim(reference);
  if (!reference.starts_with('#')) {
    warn(line,
         fmt::format("{} is not in this file and was not loaded; embed what it refers to", quote(reference)));
    return {};
  }
  if (!std::exchange(has_indexed_ids_, true)) {
    for (std::uint32_t i = 0; i < document_.size(); ++i) {
      if (const auto id = xml::Element(document_, i).attribute("id")) ids_.emplace_back(*id, i);
    }
    std::ranges::sort(ids_);
  }
  const auto find = [&](std::string_view id) {
    const auto found = std::ranges::lower_bound(ids_, std::pair(id, std::uint32_t{0}));
    return found != ids_.end() && found->first == id ? xml::Element(document_, found->second)
                                                     : xml::Element();
  };
  xml::Element target = find(reference.substr(1));
  if (!target) target = find(percent_decoded(reference.substr(1)));
  if (!target) {
    warn(line, fmt::format("no element has the id {}, so a reference to it was ignored",
                           quote(reference.substr(1))));
  }
  return target;
}

xml::Element Source::follow(const Node& node, Key property, Tag kind) {
  if (!node[property].is_set()) return {};
  std::string_view text = node[property].text;
  const auto url = take_url(text);
  const xml::Element target = url ? follow(*url, node.line()) : xml::Element();
  if (target && tag_of(target) == kind) return target;
  if (target || !url) {
    warn(node.line(), fmt::format("{} {} was ignored; only url() of an element of that kind is supported",
                                  name_of(property), quote(node[property].text)));
  }
  return {};
}

std::vector<xml::Element> Source::template_chain(xml::Element element) {
  std::vector<xml::Element> chain;
  const Tag kind = tag_of(element);
  while (element && (tag_of(element) == kind || (is_gradient(kind) && is_gradient(tag_of(element)))) &&
         chain.size() < limits::kReferenceDepth && std::ranges::find(chain, element) == chain.end()) {
    chain.push_back(element);
    auto href = element.attribute("href");
    if (!href) href = element.attribute("href", xml::Namespace::xlink);
    element = href ? follow(*href, element.line()) : xml::Element();
  }
  return chain;
}

std::optional<CssLength> Source::read_length(std::optional<std::string_view> text, std::string_view name,
                                             int line) {
  if (!text) return std::nullopt;
  const auto parsed = parse_length(*text);
  if (!parsed && trim(*text) != "auto" && !trim(*text).empty()) {
    warn(line, fmt::format("{} {} is not a length, and was ignored", name, quote(*text)));
  }
  return parsed;
}

std::optional<CssLength> Source::read_length(const Node& node, Key key) {
  return node.has(key) ? read_length(node.attribute(key), name_of(key), node.line()) : std::nullopt;
}

std::optional<double> Source::length(const Node& node, Key key, Vector viewport) {
  const auto parsed = read_length(node, key);
  if (!parsed) return std::nullopt;
  return lengths(node, viewport).resolve(*parsed, axis_of(key));
}

Axis axis_of(Key key) {
  using enum Key;
  if (key == x || key == cx || key == rx || key == x1 || key == x2 || key == width) return Axis::x;
  return key == r ? Axis::diagonal : Axis::y;
}

std::optional<std::string_view> inherited_attribute(std::span<const xml::Element> chain,
                                                    std::string_view name) {
  for (const xml::Element element : chain) {
    if (const auto value = element.attribute(name)) return value;
  }
  return std::nullopt;
}

}  // namespace pathflat::svg
