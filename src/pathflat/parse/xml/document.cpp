#include "pathflat/parse/xml/document.h"

#include <tinyxml2.h>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/limits.h"
#include "pathflat/base/text.h"
#include "pathflat/base/turnstile.h"
#include "pathflat/parse/byte_block.h"
#include "pathflat/parse/xml/skeleton.h"

namespace pathflat::xml {
namespace {

std::string_view describe(tinyxml2::XMLError error) {
  return error == tinyxml2::XML_ERROR_PARSING_ATTRIBUTE
             ? "an attribute is repeated, or lacks its quoted value"
             : "a tag cannot be read";
}

struct ParsedChunk {
  ParsedChunk(const PreparedText& prepared, std::size_t chunk) : skeleton(make_skeleton(prepared, chunk)) {
    tree.Parse(skeleton.text.data(), skeleton.text.size());
    // The last chunk's lines do not matter, and most files have no other.
    if (chunk + 2 < prepared.cuts.size()) {
      line_feeds = static_cast<int>(std::ranges::count(skeleton.text, '\n'));
    }
  }

  Skeleton skeleton;
  /// tinyxml2 corrupts unknown entities, so references are left to `decode_references`.
  tinyxml2::XMLDocument tree{/*processEntities=*/false};
  int line_feeds = 0;
};

/// Whether a part of the text holds a reference, or white space other than spaces.
bool needs_normalizing(std::string_view text, Range part) {
  std::size_t at = part.begin;
  for (; at < part.end && at + ByteBlock::kSize <= text.size(); at += ByteBlock::kSize) {
    if (const unsigned found = ByteBlock(&text[at]).controls_and_ampersands(); found != 0) {
      return at + static_cast<std::size_t>(std::countr_zero(found)) < part.end;
    }
  }
  return at < part.end && text.substr(at, part.end - at).find_first_of("&\t\n\r") != kNotFound;
}

/// In these all white space means the same, and they are most of a file, so they are not copied for its sake.
bool is_number_list(std::string_view name) { return name == "d" || name == "points"; }

}  // namespace

/// tinyxml2 parses its copy of a skeleton in place, so its names give offsets into our text. Values are taken
/// from there, which spares tinyxml2 a second pass over each and lets --keep-document splice the source.
class Document::Builder {
 public:
  Builder(Document& document, const PreparedText& prepared)
      : document_(document),
        text_(prepared.source.text),
        ends_(prepared.element_ends),
        omissions_(prepared.omissions),
        lists_(prepared.source.attribute_lists),
        first_line_(line_at(text_, prepared.cuts.front().offset)) {
    document.nodes_.reserve(ends_.size());
    document.attributes_.reserve(prepared.attribute_count);
  }

  void add(const ParsedChunk& chunk) {
    const Skeleton& skeleton = chunk.skeleton;
    const tinyxml2::XMLElement* root = chunk.tree.RootElement();
    if (chunk.tree.Error() || root == nullptr) {
      throw Error(fmt::format("the XML is malformed: {}", describe(chunk.tree.ErrorID())),
                  first_line_ - 1 + chunk.tree.ErrorLineNum());
    }
    copy_ = root->Name() - 1 + skeleton.reopened_bytes;
    shift_ = skeleton.covered.begin;
    to_skip_ = skeleton.reopened;
    add_tree(*root, 0);
    first_line_ += chunk.line_feeds;
  }

 private:
  struct OpenElement {
    std::uint32_t index;
    std::size_t outer_scope;
    std::uint32_t last_child = 0;
  };

  void add_tree(const tinyxml2::XMLElement& element, std::size_t depth) {
    if (to_skip_ > 0) {
      --to_skip_;
    } else {
      for (; open_.size() > depth; open_.pop_back()) scope_.restore(open_.back().outer_scope);
      add_element(element);
    }
    for (const auto* child = element.FirstChildElement(); child != nullptr;
         child = child->NextSiblingElement()) {
      add_tree(*child, depth + 1);
    }
  }

  void add_element(const tinyxml2::XMLElement& element) {
    const OpenElement opened{document_.size(), scope_.mark()};
    const std::uint32_t first_attribute = next_index(document_.attributes_);
    const Range name = locate(element.Name());
    const auto list = lists_.find(view(name));
    rules_ = list == lists_.end() ? std::span<const AttributeRule>() : list->second;
    for (const auto* attribute = element.FirstAttribute(); attribute != nullptr;
         attribute = attribute->Next()) {
      add_attribute(locate(attribute->Name()));
    }
    for (const AttributeRule& rule : rules_) {
      charge_default(1, element);
      if (rule.default_value && element.FindAttribute(rule.name.c_str()) == nullptr) {
        add_default(rule, element);
      }
    }
    for (Attribute& attribute : std::span(document_.attributes_).subspan(first_attribute)) {
      if (const auto prefix = take_prefix(attribute.name); !prefix.empty()) {
        attribute.space = scope_.resolve(prefix);
        attribute.prefix_size = static_cast<std::uint16_t>(std::min<std::size_t>(prefix.size() + 1, 0xFFFF));
        if (attribute.space == Namespace::compatibility && view(attribute.name) == "Ignorable") {
          for (const std::string_view hidden : split(view(attribute.value), " ")) {
            scope_.mark_ignorable(hidden);
          }
        }
      }
    }
    if (!omissions_.empty() && omissions_.front().content_of == opened.index) pass_omission();
    Node node{
        {name.begin - 1, ends_.at(opened.index)}, name, {first_attribute, next_index(document_.attributes_)}};
    node.line = first_line_ - 1 + element.GetLineNum();
    node.space = scope_.resolve(take_prefix(node.name));
    if (!open_.empty()) {
      node.parent = open_.back().index;
      node.previous = std::exchange(open_.back().last_child, opened.index);
      if (node.previous != 0) document_.nodes_[node.previous].next = opened.index;
    }
    document_.nodes_.push_back(node);
    open_.push_back(opened);
  }

  [[nodiscard]] std::string_view view(Range range) const {
    const bool is_copy = range.begin >= text_.size();
    return {is_copy ? &document_.decoded_[range.begin - text_.size()] : &text_[range.begin], range.size()};
  }

  Range keep(std::string_view text) {
    const std::uint32_t begin = next_index(text_) + next_index(document_.decoded_);
    document_.decoded_ += text;
    return {begin, begin + next_index(text)};
  }

  [[nodiscard]] Range locate(std::string_view name) const {
    const auto begin = static_cast<std::uint32_t>(name.data() - copy_) + shift_;
    return {begin, begin + static_cast<std::uint32_t>(name.size())};
  }

  Range pass_omission() {
    const Omission omission = std::exchange(omissions_, omissions_.subspan(1)).front();
    shift_ += omission.range.end - omission.range.begin - omission.line_feeds;
    return omission.range;
  }

  std::string_view take_prefix(Range& name) const {
    const std::string_view full = view(name);
    for (std::uint32_t at = 1; at < full.size(); ++at) {
      if (full[at] != ':') continue;
      name.begin += at + 1;
      return full.substr(0, at);
    }
    return {};
  }

  void add_attribute(Range name) {
    std::uint32_t quote = name.end + 1;
    while (text_[quote] != '"' && text_[quote] != '\'') ++quote;
    Range value{quote + 1, quote + 1};
    if (!omissions_.empty() && omissions_.front().range.begin == value.begin) {
      value = pass_omission();
    } else {
      value.end = static_cast<std::uint32_t>(text_.find(text_[quote], value.begin));
    }
    const std::string_view full(&text_[name.begin], name.size());
    AttributeRule::Type type = AttributeRule::Type::text;
    for (const AttributeRule& rule : rules_) type = rule.name == full ? rule.type : type;
    const bool differs =
        is_number_list(full) ? view(value).find('&') != kNotFound : needs_normalizing(text_, value);
    if (differs || type != AttributeRule::Type::text) value = keep(normalized_value(view(value), type));
    store(full, {name, value});
  }

  void charge_default(std::size_t bytes, const tinyxml2::XMLElement& element) {
    if ((default_bytes_ += bytes) <= limits::kEntityBytes + text_.size()) return;
    throw Error(fmt::format("the DTD's attribute defaults are past the entity expansion limit of {} MiB",
                            limits::kEntityBytes >> 20),
                first_line_ - 1 + element.GetLineNum());
  }

  void add_default(const AttributeRule& rule, const tinyxml2::XMLElement& element) {
    const std::string value = normalized_value(rule.default_value.value_or(""), rule.type);
    charge_default(sizeof(Attribute) + rule.name.size() + value.size(), element);
    store(rule.name, {keep(rule.name), keep(value)});
  }

  /// `full_name` must outlive the builder.
  void store(std::string_view full_name, Attribute attribute) {
    if (full_name != "xmlns" && !full_name.starts_with("xmlns:")) {
      return document_.attributes_.push_back(attribute);
    }
    scope_.bind(full_name.substr(std::min<std::size_t>(full_name.size(), 6)), view(attribute.value));
    document_.declares_xaml_ = scope_.has_met_xaml();
  }

  Document& document_;
  std::string_view text_;
  const std::vector<std::uint32_t>& ends_;
  std::span<const Omission> omissions_;  ///< Those still to come.
  const AttributeLists& lists_;
  std::span<const AttributeRule> rules_;  ///< For the current element.
  std::size_t default_bytes_ = 0;
  NamespaceScope scope_;
  std::vector<OpenElement> open_;

  // Of the current chunk: a place in tinyxml2's copy, the offset in our text that it stands for, and its
  // line.
  const char* copy_ = nullptr;
  std::uint32_t shift_ = 0;
  int first_line_;
  std::size_t to_skip_ = 0;
};

Document::Document(std::string text, Diagnostics& diagnostics, unsigned threads) {
  PreparedText prepared = prepare(std::move(text), diagnostics);
  Builder builder(*this, prepared);
  make_and_take_in_order(
      prepared.cuts.size() - 1, threads, [&](std::size_t chunk) { return ParsedChunk(prepared, chunk); },
      [&](const ParsedChunk& chunk) { builder.add(chunk); });
  source_ = std::move(prepared.source);
}

std::optional<std::string_view> Element::attribute(std::string_view name, Namespace space) const {
  for (const Attribute& candidate : attributes()) {
    if (candidate.space == space && text_at(candidate.name) == name) return text_at(candidate.value);
  }
  return std::nullopt;
}

}  // namespace pathflat::xml
