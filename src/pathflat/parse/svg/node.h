#pragma once

#include "pathflat/parse/svg/properties.h"
#include "pathflat/parse/svg/raw_style.h"
#include "pathflat/parse/xml/document.h"

namespace pathflat::css {
struct VariableScope;
}  // namespace pathflat::css

namespace pathflat::svg {

/// An element with its attributes looked up and its style computed.
struct Node {
  xml::Element element;
  Tag tag = Tag::unknown;
  Properties properties;
  std::array<std::string_view, index_of(Key::marker) - kPropertyCount> attributes{};
  std::shared_ptr<const RawStyle> raw{};  ///< Its own, or else the nearest above it, or null.
  bool owns_raw = false;
  std::shared_ptr<css::VariableScope> variables{};
  xml::Element copy_root{};  ///< What the nearest use above it draws, if there is one.

  /// What this very element declares for text and HTML boxes.
  [[nodiscard]] std::span<const RawProperty> own_raw() const {
    return owns_raw ? raw->declarations : std::span<const RawProperty>();
  }

  [[nodiscard]] const Value& operator[](Key property) const { return properties[index_of(property)]; }
  /// Without data if it is absent.
  [[nodiscard]] std::string_view attribute(Key key) const {
    return attributes[index_of(key) - kPropertyCount];
  }
  [[nodiscard]] bool has(Key key) const { return attribute(key).data() != nullptr; }
  [[nodiscard]] int line() const { return element.line(); }

  [[nodiscard]] bool is_displayed() const { return (*this)[Key::display].choice == 0; }
  [[nodiscard]] bool is_visible() const { return (*this)[Key::visibility].choice == 0; }
  [[nodiscard]] bool has_transform() const {
    return (*this)[Key::transform].is_set() || (*this)[Key::translate].is_set() ||
           (*this)[Key::rotate].is_set() || (*this)[Key::scale].is_set();
  }
  /// Of the shapes, only those with vertices take markers.
  [[nodiscard]] bool has_markers() const {
    const bool has_vertices = tag != Tag::rect && tag != Tag::circle && tag != Tag::ellipse;
    return has_vertices && names_markers();
  }
  [[nodiscard]] bool names_markers() const {
    return (*this)[Key::marker_start].is_set() || (*this)[Key::marker_mid].is_set() ||
           (*this)[Key::marker_end].is_set();
  }
  /// For an element that sets up a viewport.
  [[nodiscard]] bool clips_overflow() const { return (*this)[Key::overflow].choice == 0; }
  [[nodiscard]] Color color_of(const Value& value) const {
    return value.kind == Value::Kind::current_color ? (*this)[Key::color].color : value.color;
  }
};

}  // namespace pathflat::svg
