#pragma once

#include "pathflat/parse/svg/source.h"

namespace pathflat::svg {

/// Where a pattern's first tile lies on one painted element.
struct Tile {
  xml::Element holder;  ///< The pattern of the chain whose children are drawn; none if none has any.
  Vector size;
  Affine content;    ///< From the children's user space to the tile's, whose corner is the origin.
  Affine placement;  ///< From the tile's space to the painted element's user space.
};

/// `box` is the painted element's bounding box. Nothing if the tile has no area.
std::optional<Tile> read_tile(Source& source, xml::Element pattern, const Box& box, Vector viewport);

}  // namespace pathflat::svg
