#pragma once

#include <cstdint>

namespace pathflat {

enum class LineCap : std::uint8_t { butt, round, square };
enum class LineJoin : std::uint8_t { miter, round, bevel };

struct Pen {
  double width = 1;
  double miter_limit = 4;
  LineCap cap = LineCap::butt;
  LineJoin join = LineJoin::miter;

  friend bool operator==(const Pen&, const Pen&) = default;
};

}  // namespace pathflat
