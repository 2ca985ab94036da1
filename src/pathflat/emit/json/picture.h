#pragma once

#include "pathflat/emit/text_buffer.h"
#include "pathflat/scene/flat_scene.h"

// The members of JSON that hold the rest of the picture. Each is written only where it makes a difference,
// and comes with a comma in front.
namespace pathflat {

/// Of the drawing: how its page is fitted and painted, and its metadata.
void write_json_page_extras(const FlatScene& scene, TextBuffer& out);

/// How many gradient stops and group effects the shapes' members will hold.
std::size_t json_repeats_of(const FlatScene& scene);

/// Of a shape: gradients, themes, the miter limit, the order of painting and the effects of its groups.
class JsonShapeExtras {
 public:
  explicit JsonShapeExtras(const FlatScene& scene) : scene_(scene) {}

  void write(const FlatShape& shape, TextBuffer& out);

 private:
  const FlatScene& scene_;
  std::uint32_t group_ = kNone;
  TextBuffer effects_;  ///< Of that group, since neighbours mostly share one.
};

}  // namespace pathflat
