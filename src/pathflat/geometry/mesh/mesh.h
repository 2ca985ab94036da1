#pragma once

#include <span>
#include <vector>

#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// Faces that tile some polygons, in flat arrays. Each face has a positive area, as an outer ring has.
struct Mesh {
  std::vector<Point> vertices;           ///< Those of the rings, in their order, and each once.
  std::vector<std::uint32_t> corners;    ///< Indices of vertices, for one face after another.
  std::vector<std::uint32_t> face_ends;  ///< In `corners`.

  [[nodiscard]] std::span<const std::uint32_t> face(std::size_t index) const {
    return Range{index == 0 ? 0 : face_ends[index - 1], face_ends[index]}.of(corners);
  }
};

}  // namespace pathflat
