#pragma once

#include "pathflat/emit/numbers.h"
#include "pathflat/geometry/paths/chord_arc.h"

// The numbers that formats give for a circular arc with rounded ends. Read back, they are within `slack` of
// it; docs/how/arcs.md has the bounds.
namespace pathflat {

class CenterSpelling {
 public:
  struct Form {
    Point center;
    Decimal degrees;  ///< Signed, and at most 180.
  };

  CenterSpelling(const Rounding& rounding, double slack);

  /// That of the centres. It is finer than that of the ends where the slack needs it.
  [[nodiscard]] const Rounding& rounding() const { return rounding_; }
  Form operator()(const ChordArc& arc) const;

 private:
  Rounding rounding_;
};

/// DXF's measure: the tangent of a quarter of the signed angle.
Decimal bulge_of(const ChordArc& arc, double slack);

/// As an A of SVG path data.
void write_arc_command(const ChordArc& arc, const Rounding& rounding, double slack, TextBuffer& out);

}  // namespace pathflat
