#include "pathflat/geometry/fit/to_arcs.h"

#include "pathflat/geometry/fit/greedy_arcs.h"
#include "pathflat/geometry/fit/polyline_joints.h"
#include "pathflat/geometry/fit/true_arcs.h"
#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/lines/corners.h"

namespace pathflat {
namespace {

/// Curves are first flattened to this share of the tolerance.
constexpr double kDenseShareForArcs = 1.0 / 25;
/// A line beside a curve stays as it is from this length on, in tolerances.
constexpr double kShortestKeptLine = 4;
/// The dense line is fitted at the next joint once it is this long, which bounds its memory.
constexpr std::size_t kLongestDenseRun = std::size_t{1} << 20;

/// Also for a curve that only pretends.
bool runs_straight(const TangentCone& tangents) {
  constexpr double kParallel = 1e-9;
  const auto is_parallel = [&](Vector v) {
    return std::abs(cross(tangents[0], v)) <= kParallel * dot(tangents[0], v);
  };
  return is_parallel(tangents[1]) && is_parallel(tangents[2]);
}

}  // namespace

void ArcFitter::append(const Contour& contour, const Affine& m, double tolerance, Path& out) {
  tolerance_ = tolerance;
  out_ = &out;
  dense_.assign(1, m * contour.start());
  contour.for_each_segment([&](const auto& curve) { add(curve.transformed(m)); });
  flush_true_arc();
  flush_run();
}

template <class Curve>
void ArcFitter::add(const Curve& curve) {
  const TangentCone tangents = tangent_cone(curve);
  if (tangents[0] == Vector{}) return;
  if constexpr (std::is_same_v<Curve, ChordArc>) {
    if (const auto arc = as_true_arc(curve, tolerance_ + rounding_.error(), rounding_)) {
      return add_true_arc(*arc);
    }
  }
  flush_true_arc();
  const std::optional<double> line =
      runs_straight(tangents) ? std::optional(distance(curve.start, curve.end)) : std::nullopt;
  const bool between_lines = line && last_line_;
  if (dense_.size() > kLongestDenseRun ||
      (!between_lines && (is_sharp(heading_, tangents[0]) ||
                          line.value_or(last_line_.value_or(0)) > kShortestKeptLine * tolerance_))) {
    flush_run();
  }
  if (between_lines && dense_.size() > 1) line_joints_.push_back(dense_.size() - 1);
  append_chords(curve, kDenseShareForArcs * tolerance_, dense_);
  has_curves_ = has_curves_ || !std::is_same_v<Curve, Line>;
  heading_ = tangents[2];
  last_line_ = line;
}

void ArcFitter::add_true_arc(const ChordArc& arc) {
  flush_run();
  dense_.back() = arc.end;
  const auto joined =
      true_arc_ ? joined_true_arcs(*true_arc_, arc, tolerance_ + rounding_.error(), rounding_) : std::nullopt;
  if (!joined) flush_true_arc();
  true_arc_ = joined.value_or(arc);
}

void ArcFitter::flush_true_arc() {
  if (true_arc_) append_true_arc(*true_arc_, rounding_, *out_);
  true_arc_.reset();
}

void ArcFitter::flush_run() {
  if (dense_.size() < 2) return;
  const std::span<const Point> line = dense_;
  const double tolerance = (has_curves_ ? 1 - kDenseShareForArcs : 1) * tolerance_ + rounding_.error();
  std::size_t corner = 0;
  for (const std::size_t joint : true_joints_among(line_joints_, line, tolerance_)) {
    append_greedy_arcs(line.subspan(corner, joint + 1 - corner), tolerance, rounding_, *out_);
    corner = joint;
  }
  append_greedy_arcs(line.subspan(corner), tolerance, rounding_, *out_);
  dense_.erase(dense_.begin(), dense_.end() - 1);
  line_joints_.clear();
  has_curves_ = false;
}

}  // namespace pathflat
