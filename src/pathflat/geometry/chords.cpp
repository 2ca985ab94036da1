#include "pathflat/geometry/chords.h"

#include "pathflat/geometry/chord_error.h"
#include "pathflat/geometry/cubic_kernel.h"
#include "pathflat/geometry/greedy.h"

namespace pathflat {
namespace {

template <class Curve>
void append_greedy_chords(const Curve& curve, double tolerance, std::vector<Point>& out) {
  for_each_longest_piece(
      {tolerance}, [&](double t0, double t1) { return chord_error(curve, t0, t1); },
      [&](double /*t0*/, double t1) { out.push_back(curve.point(t1)); });
}

/// How many equal chords an arc of a circle needs: each has the error radius (1 - cos h).
std::size_t circle_chord_count(double radius, double half_angle, double tolerance) {
  if (tolerance >= 2 * radius) return 1;
  return piece_count(half_angle / (2 * std::asin(std::sqrt(tolerance / (2 * radius)))));
}

}  // namespace

void append_chords(const Conic& conic, double tolerance, std::vector<Point>& out) {
  if (conic.weight == 1) {
    append_chords(elevated(conic), tolerance, out);
  } else if (conic.weight < 1) {
    append_chords(ChordArc::from_conic(conic), tolerance, out);
  } else {
    append_greedy_chords(conic, tolerance, out);
  }
}

void append_chords(const Cubic& cubic, double tolerance, std::vector<Point>& out) {
  if (!append_planned_chords(cubic, tolerance, best_vector_level(), out)) {
    append_greedy_chords(cubic, tolerance, out);
  }
}

void append_chords(const ChordArc& arc, double tolerance, std::vector<Point>& out) {
  // An ellipse is its major circle pressed flat, so that circle's equal steps always do. They are symmetric,
  // and so preferred unless adapting to the curvature saves a point.
  const std::size_t equal = circle_chord_count(arc.axes().max_scale(), arc.half_angle, tolerance);
  if (equal > circle_chord_count(arc.axes().min_scale(), arc.half_angle, tolerance)) {
    const std::size_t before = out.size();
    append_greedy_chords(arc, tolerance, out);
    if (out.size() - before < equal) return;
    out.resize(before);
  }
  for (std::size_t i = 1; i <= equal; ++i) out.push_back(arc.point(fraction(i, equal)));
}

void append_chords(const Contour& contour, const Affine& m, double tolerance, std::vector<Point>& out) {
  out.push_back(m * contour.start());
  contour.for_each_segment([&](const auto& curve) { append_chords(curve.transformed(m), tolerance, out); });
}

Polylines flatten(PathView path, const Affine& m, double tolerance) {
  Polylines lines;
  for (const Contour contour : path) {
    if (contour.is_drawn()) append_chords(contour, m, tolerance, lines.points);
    lines.finish(contour.closure);
  }
  return lines;
}

}  // namespace pathflat
