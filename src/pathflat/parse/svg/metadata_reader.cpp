#include "pathflat/parse/svg/metadata_reader.h"

#include <algorithm>

#include "pathflat/base/text.h"

namespace pathflat::svg {
namespace {

/// Minifiers keep what begins with '!'. Not every author knows that.
bool is_licence_comment(std::string_view comment) {
  if (comment.starts_with('!')) return true;
  const std::string lower = to_lower(comment);
  constexpr std::string_view kSigns[] = {"licence", "license", "copyright", "\xC2\xA9"};
  return std::ranges::any_of(kSigns, [&](auto sign) { return lower.find(sign) != std::string::npos; });
}

Metadata::Label first_label(xml::Element root, std::string_view name) {
  for (xml::Element child = root.first_child(); child; child = child.next_sibling()) {
    if (child.name() != name || child.space() != root.space()) continue;
    return {std::string(trim(child.content())), std::string(child.attribute("id").value_or(""))};
  }
  return {};
}

}  // namespace

MetadataReader::MetadataReader(const Source& source) {
  constexpr std::string_view kOpener = "<!--";
  const std::string_view text = source.document().source().text;
  // '!' is far rarer than '<'.
  for (std::size_t at = text.find('!', 1); at != xml::kNotFound; at = text.find('!', at + 1)) {
    const bool is_comment = text.substr(at - 1).starts_with(kOpener);
    if (!is_comment && !text.substr(at - 1).starts_with("<![CDATA[")) continue;
    const std::size_t begin = at - 1 + kOpener.size();
    at = text.find(is_comment ? "-->" : "]]>", begin);
    if (at == xml::kNotFound) break;
    const std::string_view inside = text.substr(begin, at - begin);
    if (is_comment && is_licence_comment(inside)) licences_.push_back({begin, inside});
  }
  std::span<const xml::Element> symbols = source.symbols();
  for (const Comment& licence : licences_) {
    while (!symbols.empty() && symbols[0].extent().end <= licence.offset) symbols = symbols.subspan(1);
    if (symbols.empty() || licence.offset < symbols[0].extent().begin) {
      outside_symbols_.push_back(licence.text);
    }
  }
}

void MetadataReader::read(const Node& node, ExpansionGuard& guard, Metadata& out) const {
  const auto is_given = [&](Key side) {
    const auto length = parse_length(node.attribute(side));
    return length && length->unit != LengthUnit::percent;
  };
  out.has_size = is_given(Key::width) || is_given(Key::height);
  const xml::Element root = node.element;
  const bool is_symbol = static_cast<bool>(root.parent());
  for (const xml::Attribute& attribute : root.attributes()) {
    const std::string_view name = root.text_at(attribute.prefixed_name());
    // A symbol's id is its key.
    if (name != "id" || !is_symbol) out.add_attribute(name, root.text_at(attribute.value));
  }
  out.title = first_label(root, "title");
  out.description = first_label(root, "desc");

  std::span<const Comment> own = licences_;
  if (is_symbol) {
    constexpr std::size_t kBytesPerElement = 64;
    for (const std::string_view licence : outside_symbols_) {
      guard.charge(1 + licence.size() / kBytesPerElement, root.line());
      out.add_comment(licence);
    }
    const auto from = [&](std::size_t offset) {
      return std::ranges::lower_bound(licences_, offset, {}, &Comment::offset);
    };
    own = {from(root.extent().begin), from(root.extent().end)};
  }
  for (const Comment& licence : own) out.add_comment(licence.text);
}

}  // namespace pathflat::svg
