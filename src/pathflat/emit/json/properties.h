#pragma once

#include "pathflat/emit/text_buffer.h"
#include "pathflat/scene/flat_scene.h"

// What JSON and GeoJSON share.
namespace pathflat {

/// An array of at least one number, each to so many significant digits.
void write_json_numbers(std::span<const double> numbers, int digits, TextBuffer& out);

/// Whether the carried attributes have an object of their own, or stand among the other members.
enum class AttributePlace { nested, alongside };

/// Writes the members that give a shape's names, paint and attributes, without braces.
class JsonProperties {
 public:
  JsonProperties(const FlatScene& scene, AttributePlace place) : scene_(scene), place_(place) {}

  void write(const FlatShape& shape, TextBuffer& out);

 private:
  void write_attributes(std::uint32_t set, TextBuffer& out) const;

  const FlatScene& scene_;
  AttributePlace place_;
  // Neighbours mostly share their group or their style, so the text of each is kept.
  const FlatShape* previous_ = nullptr;
  TextBuffer membership_;
  TextBuffer style_;
};

}  // namespace pathflat
