#include "pathflat/parse/xml/document.h"

#include <fmt/core.h>
#include <tinyxml2.h>

#include "pathflat/base/error.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/xml/entities.h"
#include "pathflat/parse/xml/prepare.h"

namespace pathflat::xml {
namespace {

std::string_view describe(tinyxml2::XMLError error) {
  switch (error) {
    case tinyxml2::XML_ERROR_MISMATCHED_ELEMENT:
      return "the element that opens here is closed by another's end tag";
    case tinyxml2::XML_ERROR_PARSING_ATTRIBUTE:
      return "an attribute is repeated, or lacks its quoted value";
    default:
      return "a tag cannot be read";
  }
}

/// tinyxml2 corrupts unknown entities, so references are left to `decode_references`.
struct Parser : tinyxml2::XMLDocument {
  explicit Parser(std::string_view text) : XMLDocument(/*processEntities=*/false) {
    if (Parse(text.data(), text.size()) != tinyxml2::XML_SUCCESS || RootElement() == nullptr) {
      throw pathflat::Error(fmt::format("the XML is malformed: {}", describe(ErrorID())), ErrorLineNum());
    }
  }
};

}  // namespace

/// tinyxml2 parses its copy of the text in place, so its names give offsets into ours. Values are taken from
/// there, which spares tinyxml2 a second pass over each and lets --keep-document splice the source.
class Document::Builder {
 public:
  Builder(Document& document, const PreparedText& prepared, const tinyxml2::XMLElement& root)
      : document_(document),
        text_(document.source_.text),
        ends_(prepared.element_ends),
        left_out_(prepared.left_out),
        copy_(root.Name() - prepared.root - 1),
        next_reference_(text_.find('&')) {
    document.nodes_.reserve(ends_.size());
    document.attributes_.reserve(prepared.attribute_count);
  }

  void add(const tinyxml2::XMLElement& element, std::uint32_t parent, std::uint32_t previous) {
    const std::size_t outer_scope = scope_.mark();
    const std::uint32_t index = document_.size();
    const std::uint32_t first_attribute = next_index(document_.attributes_);
    const Range name = locate(element.Name());
    for (const auto* attribute = element.FirstAttribute(); attribute != nullptr;
         attribute = attribute->Next()) {
      add_attribute(locate(attribute->Name()));
    }
    for (Attribute& attribute : std::span(document_.attributes_).subspan(first_attribute)) {
      if (const auto prefix = take_prefix(attribute.name); !prefix.empty())
        attribute.space = scope_.resolve(prefix);
    }
    Node node{{name.begin - 1, ends_.at(index)},
              name,
              {first_attribute, next_index(document_.attributes_)},
              parent,
              previous,
              0,
              element.GetLineNum()};
    node.space = scope_.resolve(take_prefix(node.name));
    document_.nodes_.push_back(node);
    if (previous != 0) document_.nodes_[previous].next = index;

    std::uint32_t last_child = 0;
    for (const auto* child = element.FirstChildElement(); child != nullptr;
         child = child->NextSiblingElement()) {
      const std::uint32_t child_index = document_.size();
      add(*child, index, last_child);
      last_child = child_index;
    }
    scope_.restore(outer_scope);
  }

 private:
  [[nodiscard]] std::string_view view(Range range) const { return text_.substr(range.begin, range.size()); }

  [[nodiscard]] Range locate(std::string_view name) const {
    const auto begin = static_cast<std::uint32_t>(name.data() - copy_) + bytes_left_out_;
    return {begin, begin + static_cast<std::uint32_t>(name.size())};
  }

  std::string_view take_prefix(Range& name) const {
    for (std::uint32_t at = name.begin; at < name.end; ++at) {
      if (text_[at] != ':') continue;
      const std::string_view prefix = view({name.begin, at});
      name.begin = at + 1;
      return prefix;
    }
    return {};
  }

  void add_attribute(Range name) {
    std::uint32_t quote = name.end + 1;
    while (text_[quote] != '"' && text_[quote] != '\'') ++quote;
    Range value{quote + 1, quote + 1};
    if (!left_out_.empty() && left_out_.front().begin == value.begin) {
      value = std::exchange(left_out_, left_out_.subspan(1)).front();
      bytes_left_out_ += value.end - value.begin;
    } else {
      value.end = static_cast<std::uint32_t>(text_.find(text_[quote], value.begin));
    }
    if (const std::string_view full = view(name); full == "xmlns" || full.starts_with("xmlns:")) {
      return scope_.bind(full.substr(std::min<std::size_t>(full.size(), 6)), view(value));
    }
    if (next_reference_ < value.begin) next_reference_ = text_.find('&', value.begin);
    if (next_reference_ < value.end) {
      const std::uint32_t begin = next_index(text_) + next_index(document_.decoded_);
      document_.decoded_ += decode_references(view(value));
      value = {begin, next_index(text_) + next_index(document_.decoded_)};
    }
    document_.attributes_.push_back({name, value});
  }

  Document& document_;
  std::string_view text_;
  const std::vector<std::uint32_t>& ends_;
  std::span<const Range> left_out_;  ///< Those still to come.
  std::uint32_t bytes_left_out_ = 0;
  const char* copy_;
  std::size_t next_reference_;
  NamespaceScope scope_;
};

Document::Document(std::string text, Diagnostics& diagnostics) {
  PreparedText prepared = prepare(std::move(text), diagnostics);
  source_ = std::move(prepared.source);
  const Parser parser(std::exchange(prepared.skeleton, {}));
  Builder(*this, prepared, *parser.RootElement()).add(*parser.RootElement(), 0, 0);
}

std::optional<std::string_view> Element::attribute(std::string_view name, Namespace space) const {
  for (const Attribute& candidate : attributes()) {
    if (candidate.space == space && text_at(candidate.name) == name) return text_at(candidate.value);
  }
  return std::nullopt;
}

std::string Element::content() const {
  const Parser parser(text_at(extent()));
  std::string text;
  for (const auto* node = parser.RootElement()->FirstChild(); node != nullptr; node = node->NextSibling()) {
    if (const auto* piece = node->ToText())
      text += piece->CData() ? piece->Value() : decode_references(piece->Value());
  }
  return text;
}

}  // namespace pathflat::xml
