#include "pathflat/geometry/lines/compact.h"

#include <optional>

#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/lines/corners.h"
#include "pathflat/geometry/lines/fewest_chords.h"
#include "pathflat/geometry/lines/sleeve.h"
#include "pathflat/geometry/paths/backwards.h"

namespace pathflat {
namespace {

/// The dense line is thinned at the next joint once it is this long, which bounds its memory.
constexpr std::size_t kLongestRun = std::size_t{1} << 20;

/// Gathers segments into a dense line, and thins it from corner to corner.
class Compactor {
 public:
  Compactor(Point start, double tolerance, std::vector<Point>& out)
      : tolerance_(tolerance), out_(out), dense_{start} {
    out.push_back(start);
  }

  template <class Curve>
  void add(const Curve& curve) {
    constexpr bool kStraight = std::is_same_v<Curve, Line>;
    const TangentCone tangents = tangent_cone(curve);
    if (tangents[0] == Vector{}) return;
    const bool between_lines = kStraight && after_line_;
    if (dense_.size() > kLongestRun || (!between_lines && is_sharp(heading_, tangents[0]))) flush();
    if (between_lines && dense_.size() > 1) line_joints_.push_back(dense_.size() - 1);
    append_chords(curve, kDenseShare * tolerance_, dense_);
    has_curves_ = has_curves_ || !kStraight;
    after_line_ = kStraight;
    heading_ = tangents[2];
  }

  void flush() {
    if (dense_.size() < 2) return;
    const std::span<const Point> line = dense_;
    const double radius = has_curves_ ? (1 - kDenseShare) * tolerance_ : tolerance_;
    const std::vector<std::size_t> corners = corners_among(line_joints_, line, tolerance_);
    if (2 * line_joints_.size() + 2 >= line.size() && !line_joints_.empty()) {
      const std::vector<ChordEnd> ends = fewest_chords(line, corners, radius);
      for (const ChordEnd& end : std::span(ends).subspan(1)) out_.push_back(end.at);
    } else {
      // Along smooth curves the longest chord is the best.
      std::size_t first = 0;
      for (const std::size_t corner : corners) {
        append_thinned(line.subspan(first, corner + 1 - first), radius, out_);
        first = corner;
      }
      append_thinned(line.subspan(first), radius, out_);
    }
    dense_.erase(dense_.begin(), dense_.end() - 1);
    line_joints_.clear();
    has_curves_ = false;
  }

 private:
  double tolerance_;
  std::vector<Point>& out_;
  std::vector<Point> dense_;
  std::vector<std::size_t> line_joints_;
  Vector heading_;
  bool after_line_ = false;
  bool has_curves_ = false;
};

/// Flattens from the same end whichever way the curve runs. No drawing has chords square to this direction.
template <class Curve>
void append_undirected_chords(const Curve& curve, double tolerance, std::vector<Point>& out) {
  constexpr Vector kSkew{1, 0.5772156649};
  if (dot(curve.end - curve.start, kSkew) >= 0) return append_chords(curve, tolerance, out);
  const auto first = static_cast<std::ptrdiff_t>(out.size());
  append_chords(backwards(curve), tolerance, out);
  out.pop_back();
  std::reverse(out.begin() + first, out.end());
  out.push_back(curve.end);
}

}  // namespace

void append_dense_chords(const Contour& contour, const Affine& m, double tolerance, std::vector<Point>& out) {
  out.push_back(m * contour.start());
  contour.for_each_segment(
      [&](const auto& curve) { append_undirected_chords(curve.transformed(m), tolerance, out); });
}

void append_curve_corners(const Contour& contour, const Affine& m, std::vector<Point>& out) {
  struct Arm {
    Vector heading;
    bool is_curved;
  };
  const auto add_if_corner = [&](const Arm& in, const Arm& on, Point joint) {
    if ((in.is_curved || on.is_curved) && is_sharp(in.heading, on.heading)) out.push_back(joint);
  };
  std::optional<Arm> first;
  Arm last{};
  contour.for_each_segment([&]<class Curve>(const Curve& exact) {
    const Curve curve = exact.transformed(m);
    const TangentCone tangents = tangent_cone(curve);
    if (tangents[0] == Vector{}) return;
    const Arm arm{tangents[0], !std::is_same_v<Curve, Line>};
    if (first) add_if_corner(last, arm, curve.start);
    first = first.value_or(arm);
    last = {tangents[2], arm.is_curved};
  });
  if (first && contour.closure == Closure::closed) add_if_corner(last, *first, m * contour.start());
}

void append_compact_chords(const Contour& contour, const Affine& m, double tolerance,
                           std::vector<Point>& out) {
  Compactor compactor(m * contour.start(), tolerance, out);
  contour.for_each_segment([&](const auto& curve) { compactor.add(curve.transformed(m)); });
  compactor.flush();
}

}  // namespace pathflat
