#pragma once

#include "pathflat/emit/text_buffer.h"
#include "pathflat/scene/flat_scene.h"

// What JSON and GeoJSON share.
namespace pathflat {

/// An array of at least one number, each to so many significant digits.
void write_json_numbers(std::span<const double> numbers, int digits, TextBuffer& out);

/// Writes the members that give a shape's names and paint, without braces.
class JsonProperties {
 public:
  explicit JsonProperties(const FlatScene& scene) : scene_(scene) {}

  void write(const FlatShape& shape, TextBuffer& out);

 private:
  const FlatScene& scene_;
  // Neighbours mostly share their group or their style, so the text of each is kept.
  const FlatShape* previous_ = nullptr;
  TextBuffer membership_;
  TextBuffer style_;
};

}  // namespace pathflat
