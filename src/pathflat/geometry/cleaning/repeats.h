#pragma once

#include <algorithm>
#include <vector>

#include "pathflat/geometry/numeric/numeric.h"
#include "pathflat/geometry/paths/polylines.h"

namespace pathflat {

/// A part of a line, as lengths from its start. The default one is empty, and grows by `include`.
struct LineStretch {
  double from = kInfinity;
  double to = -kInfinity;

  [[nodiscard]] double size() const { return to - from; }
  void include(LineStretch other) { *this = {std::min(from, other.from), std::max(to, other.to)}; }
};

struct Repeats {
  /// A line that lost something.
  struct Cut {
    std::uint32_t line = 0;
    Range pieces;  ///< What is left of it. The piece that runs over a closed line's start comes first.
  };

  std::vector<Cut> cuts;  ///< In the order of the lines.
  Polylines pieces;
  std::vector<LineStretch>
      stretches;  ///< For each piece. One that runs over the start ends before it begins.
  Polylines removed;
  std::vector<double>
      offsets;            ///< For each line, the farthest that a stretch was from it which it stands for.
  std::size_t steps = 0;  ///< The work that it took.
};

/// What a line may be dropped for.
enum class Yielding {
  to_earlier,  ///< What is kept of any earlier line, or of itself.
  to_fixed,
};

struct RepeatSearch {
  std::vector<Polyline> lines{};
  std::vector<double> reaches{};  ///< For each line, how near a stretch must be to count as lying on it.
  std::uint32_t fixed = 0;        ///< So many lines at the front stay whole.
  Yielding yielding = Yielding::to_earlier;

  void add(Polyline line, double reach) {
    lines.push_back(line);
    reaches.push_back(reach);
  }
};

/// Finds the stretches that lie on other lines. Every removed point is within the reach of a kept one. Lines
/// that only cross or touch are not cut. Throws Error at the step limit.
Repeats find_repeats(const RepeatSearch& search);
Repeats find_repeats(std::span<const Polyline> lines, double reach);

}  // namespace pathflat
