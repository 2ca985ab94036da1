#pragma once

#include "pathflat/parse/xaml/markup/markup.h"

namespace pathflat::xaml {

/// How a DrawingBrush or VisualBrush lays its content over an area.
struct Tiling {
  enum class Mode { none, tile, flip_x, flip_y, flip_both };

  Mode mode = Mode::none;
  Box viewport;      ///< The first tile.
  Affine fit;        ///< From the content to that tile.
  Affine transform;  ///< From the tiles to the area.

  /// Nothing if the brush shows nothing.
  static std::optional<Tiling> read(Markup& markup, xml::Element brush, const Box& content, const Box& area);
  static Mode read_mode(Markup& markup, xml::Element brush);
};

inline bool is_tile_brush(const Value& brush) {
  return brush.object && is_one_of(brush.object.name(), {"DrawingBrush", "VisualBrush"});
}

/// The part of its content that a brush shows.
Box read_brush_viewbox(Markup& markup, xml::Element brush, const Box& content);

}  // namespace pathflat::xaml
