#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>

namespace pathflat {

enum class LineCap : std::uint8_t { butt, round, square };
enum class LineJoin : std::uint8_t { miter, round, bevel };
/// What becomes of a miter past its limit. SVG drops it; WPF and XPS cut it off square at the limit.
enum class LongMiter : std::uint8_t { bevel, cut };

/// XAML's caps, which may differ at the two ends of a line.
enum class EndCap : std::uint8_t { butt, round, square, triangle };
/// What must become geometry, since the program that takes the output cannot draw it with a pen.
enum class PenLack : std::uint8_t { none, dashes, whole_stroke };

/// The caps of a pen for which one LineCap does not say it all.
struct EndCaps {
  EndCap start = EndCap::butt;
  EndCap end = EndCap::butt;
  EndCap dash = EndCap::butt;  ///< Where a dash ends and its line does not.

  friend bool operator==(const EndCaps&, const EndCaps&) = default;
};

struct Pen {
  double width = 1;
  double miter_limit = 4;
  LineCap cap = LineCap::butt;
  LineJoin join = LineJoin::miter;
  LongMiter long_miter = LongMiter::bevel;
  PenLack lack = PenLack::none;
  std::optional<EndCaps> ends{};  ///< If they are set, `cap` stands in for them on a centre line.

  /// How far each edge runs on past the corner, at a miter that is cut. The cut lies `miter_limit` half
  /// widths from the corner, so this is half the width times (limit - cos(turn / 2)) / sin(turn / 2).
  [[nodiscard]] double cut_miter_run(double turn_cosine) const {
    return width / 2 * (miter_limit - std::sqrt(std::max(1 + turn_cosine, 0.0) / 2)) /
           std::sqrt((1 - turn_cosine) / 2);
  }

  friend bool operator==(const Pen&, const Pen&) = default;
};

}  // namespace pathflat
