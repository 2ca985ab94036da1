#include "pathflat/geometry/flatten.h"

#include "pathflat/base/error.h"
#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/lines/kernel/cubic_kernel.h"
#include "pathflat/geometry/paths/noise.h"

namespace pathflat {

void flatten(const Cubic& cubic, double tolerance, std::vector<Point>& out) {
  append_chords(cubic, without_noise(tolerance, magnitude(cubic)), out);
}

void flatten(std::span<const Cubic> cubics, double tolerance, std::vector<Point>& out) {
  append_planned_chords(cubics, tolerance, best_vector_level(), out);
}

void flatten(const Conic& conic, double tolerance, std::vector<Point>& out) {
  if (!(conic.weight > 0 && std::isfinite(conic.weight))) {
    throw Error("the weight of a conic must be positive");
  }
  append_chords(conic, without_noise(tolerance, magnitude(conic)), out);
}

void flatten(const Arc& arc, double tolerance, std::vector<Point>& out) {
  const ChordArc chord_form = ChordArc::from_center_form(arc.normalized());
  append_chords(chord_form, without_noise(tolerance, magnitude(chord_form)), out);
  out.back() = arc.point(1);
}

}  // namespace pathflat
