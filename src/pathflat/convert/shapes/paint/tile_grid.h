#pragma once

#include "pathflat/geometry/paths/polylines.h"

namespace pathflat {

/// Tiles in rows and columns. The first runs from (0, 0) to `size`.
struct TileGrid {
  Vector size;
  std::size_t columns = 0;
  std::size_t rows = 0;

  [[nodiscard]] std::size_t count() const { return columns * rows; }
  /// From the first tile to another, counted along the rows.
  [[nodiscard]] Vector shift(std::size_t tile) const {
    const std::size_t row = tile / columns;
    return {static_cast<double>(tile % columns) * size.x, static_cast<double>(row) * size.y};
  }
};

/// Repeats the lines of the first tile in all. A line that runs on in the next tile is one line, and one that
/// lies on the border of two tiles is there once. Ends that are within `reach` count as meeting.
Polylines repeat_lines(const Polylines& lines, const TileGrid& tiling, double reach);

}  // namespace pathflat
