#include "pathflat/geometry/lines/compact.h"

#include <optional>

#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/lines/corners.h"
#include "pathflat/geometry/lines/thinning.h"
#include "pathflat/geometry/paths/backwards.h"

namespace pathflat {
namespace {

/// Follows the segments of a contour along its dense line, and thins that from corner to corner.
class Compactor {
 public:
  Compactor(std::span<const Point> dense, double tolerance, std::vector<Point>& out)
      : dense_(dense), tolerance_(tolerance), out_(out) {
    out.push_back(dense.front());
    ends_.reserve(std::min<std::size_t>(dense.size(), 64));
  }

  template <class Curve>
  void add(const Curve& curve) {
    constexpr bool kStraight = std::is_same_v<Curve, Line>;
    const TangentCone tangents = tangent_cone(curve);
    const std::size_t start = reached_;
    if (tangents[0] != Vector{}) {
      const bool between_lines = kStraight && after_line_;
      if (!between_lines && is_sharp(heading_, tangents[0])) thin_up_to(start);
      if (between_lines && start > first_) line_joints_.push_back(start - first_);
      if (kStraight && dot(tangents[0], tangents[0]) > square(kLongStraightEdge * tolerance_)) {
        straight_edges_.push_back(start - first_);
      }
      has_curves_ = has_curves_ || !kStraight;
      after_line_ = kStraight;
      heading_ = tangents[2];
    }
    while (reached_ + 1 < dense_.size() && dense_[++reached_] != curve.end) {
    }
  }

  void thin_up_to(std::size_t last) {
    if (last == first_ + 1) {
      out_.push_back(dense_[last]);
    } else if (last > first_) {
      thin_line({dense_.subspan(first_, last + 1 - first_), straight_edges_, line_joints_},
                has_curves_ ? (1 - kDenseShare) * tolerance_ : tolerance_, ends_);
      for (const ChordEnd& end : std::span(ends_).subspan(1)) out_.push_back(end.at);
    }
    first_ = last;
    line_joints_.clear();
    straight_edges_.clear();
    has_curves_ = false;
  }

 private:
  std::span<const Point> dense_;
  double tolerance_;
  std::vector<Point>& out_;
  std::size_t first_ = 0;  ///< The last corner.
  std::size_t reached_ = 0;
  // Counted from that corner.
  std::vector<std::size_t> line_joints_;
  std::vector<std::size_t> straight_edges_;
  std::vector<ChordEnd> ends_;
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
  constexpr std::size_t kPointsPerSegment = 8;
  std::vector<Point> dense;
  dense.reserve(kPointsPerSegment * (std::min<std::size_t>(contour.verbs.size(), 256) + 1));
  append_chords(contour, m, kDenseShare * tolerance, dense);
  Compactor compactor(dense, tolerance, out);
  contour.for_each_segment([&](const auto& curve) { compactor.add(curve.transformed(m)); });
  compactor.thin_up_to(dense.size() - 1);
}

}  // namespace pathflat
