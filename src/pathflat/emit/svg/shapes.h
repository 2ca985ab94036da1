#pragma once

#include "pathflat/emit/text_buffer.h"
#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// Goes from one group to another: calls `close` with each that is left, and then `open` with each that is
/// entered.
template <class Close, class Open>
void move_between_groups(const std::vector<Group>& groups, std::uint32_t from, std::uint32_t to,
                         Close&& close, Open&& open) {
  // A parent comes before its children, so of two groups the later cannot hold the other.
  for (; from != to && from != kNone && (to == kNone || from > to); from = groups[from].parent) {
    close(groups[from]);
  }
  if (from == to) return;
  move_between_groups(groups, from, groups[to].parent, close, open);
  open(groups[to]);
}

/// What the text of some shapes takes from the rest of its document.
struct SvgSurroundings {
  std::string_view prefix;  ///< Of the definitions' ids.
  std::uint32_t open_group = kNone;
  /// For each id in the order of writing: 1, or the number that follows it to make it unique.
  std::vector<std::size_t> id_numbers{};
  /// If the geometry is bare, the width of the stroke that shows it.
  std::optional<double> bare_width{};
};

/// Writes paths in their groups. The last one's groups stay open.
void write_svg_shapes(const FlatScene& scene, std::span<const FlatShape> shapes,
                      const SvgSurroundings& around, TextBuffer& out);
/// Closes a group and those around it.
void close_svg_groups(const Hierarchy& hierarchy, std::uint32_t group, TextBuffer& out);

}  // namespace pathflat
