#include "pathflat/parse/svg/source.h"

#include "pathflat/base/format.h"
#include "pathflat/base/limits.h"
#include "pathflat/parse/data_url.h"
#include "pathflat/parse/svg/writer.h"

namespace pathflat::svg {
namespace {

ReadOptions with_own_dpi(ReadOptions options, const xml::Document& document) {
  if (const auto writer =
          options.dpi_mode == DpiMode::automatic ? unusual_writer_of(document) : std::nullopt) {
    options.dpi = writer->dpi;
  }
  return options;
}

/// Browser extensions leave empty scripts in the files that people save.
bool is_idle_script(xml::Element element) {
  return element.name() == "script" && trim(element.content()).empty() && !element.attribute("href") &&
         !element.attribute("href", xml::Namespace::xlink);
}

}  // namespace

Source::Source(const xml::Document& document, const ReadOptions& options, css::Budget& budget,
               Diagnostics& diagnostics)
    : document_(document),
      options_(with_own_dpi(options, document)),
      diagnostics_(diagnostics),
      cascade_(document, options_.dpi, budget, diagnostics) {
  tags_.reserve(document.size());
  for (std::uint32_t i = 0; i < document.size(); ++i) classify(xml::Element(document, i));
  if (!options.style.empty()) cascade_.add_user_sheet(document, options.style, budget, diagnostics);
  ancestors_.push_back(cascade_.compute(document.root(), tags_[0], nullptr));
}

Tag Source::find_tag(xml::Element element) const {
  // A root without xmlns, or with a mistyped one, still means SVG.
  const xml::Element parent = element.parent();
  if (element.space() == xml::Namespace::svg || !parent ||
      (element.space() == document_.root().space() && parent.space() == element.space())) {
    return tag_named(element.name());
  }
  const bool is_html = tag_of(parent) == Tag::foreign_object || tag_of(parent) == Tag::html;
  if (element.name() == "style" && (is_html || element.space() == xml::Namespace::xhtml)) return Tag::style;
  return is_html ? Tag::html : Tag::undrawn;
}

void Source::classify(xml::Element element) {
  const Tag tag = tags_.emplace_back(find_tag(element));
  if (tag == Tag::group) {
    has_inkscape_layers_ = has_inkscape_layers_ || is_inkscape_layer(element);
  } else if (tag == Tag::style) {
    cascade_.add_style_element(element);
  } else if (tag == Tag::symbol) {
    symbols_.push_back(element);
  } else if (tag == Tag::undrawn && element.name() == "font") {
    font_elements_.push_back(element);
  } else if ((tag == Tag::text || tag == Tag::foreign_object) && options_.text != TextMode::drop) {
    cascade_.parser().keep_raw();
  } else if (tag == Tag::dynamic && !is_idle_script(element)) {
    warn(element.line(), kNotAnimated);
  }
}

bool Source::may_blend() {
  const auto names_blending = [](std::string_view text) {
    return text.find("mix-blend-mode") != std::string_view::npos;
  };
  if (!may_blend_) may_blend_ = names_blending(document_.source().text) || names_blending(options_.style);
  return *may_blend_;
}

std::vector<FontFace> Source::font_faces() {
  std::vector<FontFace> faces;
  for (const auto& rule : sheet().font_faces()) {
    faces.push_back({{}, rule.line});
    css::for_each_declaration(rule.block, [&](const css::Declaration& descriptor) {
      faces.back().descriptors.push_back(
          {descriptor.name, cascade_.parser().without_comments(descriptor.value)});
    });
  }
  return faces;
}

Node Source::node_in_place(xml::Element element) {
  const xml::Element parent = element.parent();
  if (!parent) return ancestors_[0];
  auto known = std::ranges::find(ancestors_, parent, &Node::element);
  if (known == ancestors_.end()) {
    const Node styled = node_in_place(parent);
    const auto grandparent = std::ranges::find(ancestors_, parent.parent(), &Node::element);
    if (grandparent != ancestors_.end()) ancestors_.erase(grandparent + 1, ancestors_.end());
    known = ancestors_.insert(ancestors_.end(), styled);
  }
  return node(element, *known);
}

xml::Element Source::find(std::string_view reference) {
  reference = trim(reference);
  if (!reference.starts_with('#')) return {};
  if (!std::exchange(has_indexed_ids_, true)) {
    for (std::uint32_t i = 0; i < document_.size(); ++i) {
      if (const auto id = xml::Element(document_, i).attribute("id")) ids_.emplace_back(*id, i);
    }
    std::ranges::sort(ids_);
  }
  const auto with_id = [&](std::string_view id) {
    const auto found = std::ranges::lower_bound(ids_, std::pair(id, std::uint32_t{0}));
    return found != ids_.end() && found->first == id ? xml::Element(document_, found->second)
                                                     : xml::Element();
  };
  xml::Element target = with_id(reference.substr(1));
  if (!target) target = with_id(decode_percent_escapes(reference.substr(1)));
  return target ? target : with_id(css::unescaped(reference.substr(1)));
}

xml::Element Source::follow(std::string_view reference, int line) {
  const xml::Element target = find(reference);
  if (target) return target;
  reference = trim(reference);
  warn(line, reference.starts_with('#')
                 ? fmt::format("no element has the id {}, so a reference to it was ignored",
                               quote(reference.substr(1)))
                 : fmt::format("{} is not in this file and was not loaded; embed what it refers to",
                               quote(reference)));
  return {};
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

bool is_inkscape_layer(xml::Element group) {
  return group.attribute("groupmode", xml::Namespace::inkscape) == "layer";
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
