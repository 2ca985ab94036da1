#pragma once

#include <array>
#include <span>

#include "pathflat/emit/text_buffer.h"
#include "pathflat/geometry/arc.h"
#include "pathflat/geometry/numeric/rounding.h"

namespace pathflat {

/// A command of path data, before it is settled whether it is absolute or relative.
struct PathCommand {
  char letter = 'L';  ///< One of M L C S Q T A Z.
  Point end{};
  Point control1{};  ///< For C and Q.
  Point control2{};  ///< For C and S.
  Vector radii{};    ///< This and the rest for A. They are written with all their digits.
  double degrees = 0;
  ArcSize size = ArcSize::small;
  Direction direction = Direction::clockwise;

  static PathCommand of(const EndpointArc& arc) {
    return {'A',      arc.end,      {}, {}, {arc.radius_x, arc.radius_y}, arc.rotation_degrees,
            arc.size, arc.direction};
  }
};

// Every point must lie on the grid. Steps are then differences of whole numbers, and no error adds up.

/// The length of a command by itself, in the shorter of its two forms.
std::size_t spelled_size(const PathCommand& command, Point from, const Rounding& grid);
/// Writes the commands in the mix of forms that gives the shortest text.
void write_shortest(std::span<const PathCommand> commands, const Rounding& grid, TextBuffer& out);

}  // namespace pathflat
