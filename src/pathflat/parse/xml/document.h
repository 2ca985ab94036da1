#pragma once

#include <optional>
#include <span>

#include "pathflat/base/diagnostics.h"
#include "pathflat/parse/xml/namespaces.h"
#include "pathflat/parse/xml/source_text.h"

namespace pathflat::xml {

/// Ranges are offsets into the document's text.
struct Attribute {
  Range name;   ///< Without its prefix.
  Range value;  ///< Between the quotes, or of a copy if XML gives it another value.
  Namespace space = Namespace::none;
  std::uint16_t prefix_size = 0;  ///< With the colon.

  [[nodiscard]] Range prefixed_name() const { return {name.begin - prefix_size, name.end}; }
};

class Document;

/// A handle to an element. The default one is no element, and converts to false.
class Element {
 public:
  Element() = default;
  Element(const Document& document, std::uint32_t index) : document_(&document), index_(index) {}

  explicit operator bool() const { return document_ != nullptr; }
  bool operator==(const Element&) const = default;

  [[nodiscard]] const Document& document() const { return *document_; }
  /// Elements are numbered in document order, from 0 for the root.
  [[nodiscard]] std::uint32_t index() const { return index_; }
  [[nodiscard]] std::string_view name() const;
  [[nodiscard]] Namespace space() const;
  [[nodiscard]] int line() const;
  /// From its '<' to just past its end tag.
  [[nodiscard]] Range extent() const;

  [[nodiscard]] Element parent() const;
  [[nodiscard]] Element first_child() const;
  [[nodiscard]] Element next_sibling() const;
  [[nodiscard]] Element previous_sibling() const;

  [[nodiscard]] std::span<const Attribute> attributes() const;
  [[nodiscard]] std::string_view text_at(Range range) const;
  [[nodiscard]] std::optional<std::string_view> attribute(std::string_view name,
                                                          Namespace space = Namespace::none) const;
  /// The text and CDATA directly inside it.
  [[nodiscard]] std::string content() const;
  /// The part of that before its first child.
  [[nodiscard]] std::string leading_text() const;
  /// The part of its parent's between this element and the next.
  [[nodiscard]] std::string trailing_text() const;

 private:
  [[nodiscard]] Element relative(std::uint32_t index) const {
    return index == 0 ? Element() : Element(*document_, index);
  }

  const Document* document_ = nullptr;
  std::uint32_t index_ = 0;
};

/// An XML document as tinyxml2 parses it, kept in a compact form that points into the text.
class Document {
 public:
  /// Throws Error unless the UTF-8 text is well-formed and within the limits.
  Document(std::string text, Diagnostics& diagnostics, unsigned threads = 1);
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;

  [[nodiscard]] Element root() const { return {*this, 0}; }
  [[nodiscard]] std::uint32_t size() const { return next_index(nodes_); }
  [[nodiscard]] const SourceText& source() const { return source_; }
  /// Even if no element is in that namespace.
  [[nodiscard]] bool declares_xaml() const { return declares_xaml_; }

 private:
  friend class Element;
  class Builder;

  /// As a child or sibling, index 0 means none.
  struct Node {
    Range extent;
    Range name;
    Range attributes;
    std::uint32_t parent = 0;
    std::uint32_t previous = 0;
    std::uint32_t next = 0;
    int line = 0;
    Namespace space = Namespace::none;
  };

  SourceText source_;
  std::string decoded_;  ///< Its offsets follow on from those of the text.
  std::vector<Node> nodes_;
  std::vector<Attribute> attributes_;
  bool declares_xaml_ = false;
};

inline std::string_view Element::text_at(Range range) const {
  const std::string& text = document_->source_.text;
  return {range.begin < text.size() ? &text[range.begin] : &document_->decoded_[range.begin - text.size()],
          range.size()};
}
inline std::string_view Element::name() const { return text_at(document_->nodes_[index_].name); }
inline Namespace Element::space() const { return document_->nodes_[index_].space; }
inline int Element::line() const { return document_->nodes_[index_].line; }
inline Range Element::extent() const { return document_->nodes_[index_].extent; }
inline Element Element::parent() const {
  return index_ == 0 ? Element() : Element(*document_, document_->nodes_[index_].parent);
}
inline Element Element::next_sibling() const { return relative(document_->nodes_[index_].next); }
inline Element Element::previous_sibling() const { return relative(document_->nodes_[index_].previous); }
inline Element Element::first_child() const {
  return relative(
      index_ + 1 < document_->size() && document_->nodes_[index_ + 1].parent == index_ ? index_ + 1 : 0);
}
inline std::span<const Attribute> Element::attributes() const {
  return document_->nodes_[index_].attributes.of(document_->attributes_);
}

}  // namespace pathflat::xml
