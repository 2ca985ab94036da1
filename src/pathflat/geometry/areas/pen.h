#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace pathflat {

enum class LineCap : std::uint8_t { butt, round, square };
enum class LineJoin : std::uint8_t { miter, round, bevel };
/// What becomes of a miter past its limit. SVG drops it; WPF and XPS cut it off square at the limit.
enum class LongMiter : std::uint8_t { bevel, cut };

struct Pen {
  double width = 1;
  double miter_limit = 4;
  LineCap cap = LineCap::butt;
  LineJoin join = LineJoin::miter;
  LongMiter long_miter = LongMiter::bevel;

  /// How far each edge runs on past the corner, at a miter that is cut. The cut lies `miter_limit` half
  /// widths from the corner, so this is half the width times (limit - cos(turn / 2)) / sin(turn / 2).
  [[nodiscard]] double cut_miter_run(double turn_cosine) const {
    return width / 2 * (miter_limit - std::sqrt(std::max(1 + turn_cosine, 0.0) / 2)) /
           std::sqrt((1 - turn_cosine) / 2);
  }

  friend bool operator==(const Pen&, const Pen&) = default;
};

}  // namespace pathflat
