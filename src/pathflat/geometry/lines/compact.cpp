#include "pathflat/geometry/lines/compact.h"

#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/lines/corners.h"
#include "pathflat/geometry/lines/sleeve.h"

namespace pathflat {
namespace {

/// Curves are first flattened to this share of the tolerance: five times the points, for 2% more in the
/// result.
constexpr double kDenseShare = 1.0 / 25;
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
    std::size_t corner = 0;
    for (const std::size_t joint : line_joints_) {
      if (!is_polyline_corner(line, joint, tolerance_)) continue;
      append_thinned(line.subspan(corner, joint + 1 - corner), radius, out_);
      corner = joint;
    }
    append_thinned(line.subspan(corner), radius, out_);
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

}  // namespace

void append_compact_chords(const Contour& contour, const Affine& m, double tolerance,
                           std::vector<Point>& out) {
  Compactor compactor(m * contour.start(), tolerance, out);
  contour.for_each_segment([&](const auto& curve) { compactor.add(curve.transformed(m)); });
  compactor.flush();
}

}  // namespace pathflat
