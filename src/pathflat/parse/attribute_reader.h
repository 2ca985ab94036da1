#pragma once

#include <map>

#include "pathflat/parse/xml/document.h"
#include "pathflat/scene/attributes.h"

namespace pathflat {

/// Collects what --attributes asks for from the elements that are drawn.
class AttributeReader {
 public:
  explicit AttributeReader(Attributes& table) : table_(table) {}

  /// The set for an element that is drawn inside one with the set `outer`.
  std::uint32_t read(xml::Element element, std::uint32_t outer) {
    return table_.wanted().empty() ? outer : table_.add_set(outer, own_entries(element));
  }

 private:
  Range own_entries(xml::Element element);

  Attributes& table_;
  /// An element may be drawn many times.
  std::map<const xml::Document*, std::map<std::uint32_t, Range>> known_;
};

/// Whether the element has a wanted attribute, or begins with a child that stands for one.
bool shows_wanted_attribute(xml::Element element, std::span<const std::string> wanted);

}  // namespace pathflat
