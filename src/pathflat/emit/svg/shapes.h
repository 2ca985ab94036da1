#pragma once

#include "pathflat/emit/svg/group_walk.h"
#include "pathflat/emit/text_buffer.h"
#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// What the text of some shapes takes from the rest of its document.
struct SvgSurroundings {
  std::string_view prefix;  ///< Of the definitions' ids.
  GroupWalk walk;
  /// What to write for each group and shape that has an id, in the order of writing.
  std::vector<std::string> ids{};
  /// If the geometry is bare, the width of the stroke that shows it.
  std::optional<double> bare_width{};
};

/// Writes paths in their groups. The last one's groups stay open.
void write_svg_shapes(const FlatScene& scene, std::span<const FlatShape> shapes,
                      const SvgSurroundings& around, TextBuffer& out);
/// Writes the empty layers that are left, and closes all groups.
void close_svg_groups(const FlatScene& scene, const SvgSurroundings& around, TextBuffer& out);
/// Writes what a mask or a pattern draws.
void write_svg_content(const FlatScene& scene, std::span<const FlatShape> shapes, std::string_view prefix,
                       TextBuffer& out);

void write_layer_attributes(const Hierarchy& hierarchy, const Group& group, TextBuffer& out);
/// A `style` with the group's blend mode or isolation, if it has any.
void write_blending(const Group& group, TextBuffer& out);
std::string_view rendering_keyword(ShapeRendering rendering);

}  // namespace pathflat
