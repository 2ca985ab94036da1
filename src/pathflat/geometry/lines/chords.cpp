#include "pathflat/geometry/lines/chords.h"

#include <memory>
#include <utility>

#include "pathflat/geometry/elementary.h"
#include "pathflat/geometry/lines/greedy_chords.h"
#include "pathflat/geometry/lines/kernel/cubic_kernel.h"

namespace pathflat {
namespace {

/// How many equal chords an arc of a circle needs: each has the error radius (1 - cos h).
std::size_t circle_chord_count(double radius, double half_angle, double tolerance) {
  if (tolerance >= 2 * radius) return 1;
  return piece_count(half_angle / (2 * math::asin(std::sqrt(tolerance / (2 * radius)))));
}

/// The points of `ChordArc::point` at equal steps. Those at t and 1 - t take the same two angles, t h and
/// h - t h, so one sine and cosine serve both.
void append_equal_chords(const ChordArc& arc, std::size_t count, std::vector<Point>& out) {
  out.resize(out.size() + count, arc.end);
  if (count == 1) return;
  const std::span vertices = std::span(out).last(count);
  const Vector half = unit_vector(arc.half_angle);
  for (std::size_t i = 1; 2 * i <= count; ++i) {
    const Vector near = unit_vector(fraction(i, count) * arc.half_angle);
    const Vector far{dot(near, half), cross(near, half)};
    vertices[count - i - 1] = arc.start + 2 * far.y * (near.x * arc.along + near.y * arc.across);
    vertices[i - 1] = arc.start + 2 * near.y * (far.x * arc.along + far.y * arc.across);
  }
}

/// Gathers cubics for the kernel. Lines between them ride along, since a short batch costs more than they do.
class CubicRun {
 public:
  explicit CubicRun(std::vector<Point>& out) : out_(out) {}

  void add(const Cubic& cubic, double tolerance) {
    std::construct_at(cubics_ + count_, cubic);
    tolerances_[count_] = tolerance;
    if (++count_ == kCubicsAtOnce) flush();
  }
  void add_line_to(Point end) {
    if (count_ == 0) return out_.push_back(end);
    add({end, end, end, end}, kInfinity);
  }
  void flush() {
    if (count_ > 0) {
      append_planned_chords({cubics_, std::exchange(count_, 0)}, tolerances_, best_vector_level(), out_);
    }
  }

 private:
  std::vector<Point>& out_;
  std::size_t count_ = 0;
  union {
    Cubic cubics_[kCubicsAtOnce];  // in a union, so that they are not cleared for every contour
  };
  double tolerances_[kCubicsAtOnce];
};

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
  append_planned_chords({&cubic, 1}, {&tolerance, 1}, best_vector_level(), out);
}

void append_chords(const ChordArc& arc, double tolerance, std::vector<Point>& out) {
  // An ellipse is its major circle pressed flat, so that circle's equal steps always do. They are symmetric,
  // and so preferred unless adapting to the curvature saves a point.
  const std::size_t equal = circle_chord_count(arc.axes().max_scale(), arc.half_angle, tolerance);
  if (equal > 1 && equal > circle_chord_count(arc.axes().min_scale(), arc.half_angle, tolerance)) {
    const std::size_t before = out.size();
    append_greedy_chords(arc, tolerance, out);
    if (out.size() - before < equal) return;
    out.resize(before);
  }
  append_equal_chords(arc, equal, out);
}

void append_chords(const Contour& contour, const Affine& m, double tolerance, std::vector<Point>& out) {
  out.push_back(m * contour.start());
  CubicRun run(out);
  contour.for_each_segment([&]<class Curve>(const Curve& curve) {
    if constexpr (std::is_same_v<Curve, Cubic>) {
      run.add(curve.transformed(m), tolerance);
    } else if constexpr (std::is_same_v<Curve, Line>) {
      run.add_line_to(m * curve.end);
    } else {
      run.flush();
      append_chords(curve.transformed(m), tolerance, out);
    }
  });
  run.flush();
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
