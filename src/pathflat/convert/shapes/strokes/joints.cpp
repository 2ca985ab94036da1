#include "pathflat/convert/shapes/strokes/joints.h"

#include "pathflat/geometry/elementary.h"

namespace pathflat {
namespace {

/// The directions in which a curve leaves its start and reaches its end; zero if it is too short to have any.
template <class Curve>
std::pair<Vector, Vector> end_directions(const Curve& curve, const TangentCone& cone, double least) {
  if constexpr (std::is_same_v<Curve, ChordArc>) return {normalized(cone[0]), normalized(cone[2])};
  const auto first_long = [&](Vector a, Vector b, Vector c) {
    for (const Vector v : {a, b, c}) {
      if (dot(v, v) > least * least) return normalized(v);
    }
    return Vector{};
  };
  const Vector chord = curve.end - curve.start;
  if constexpr (std::is_same_v<Curve, Cubic>) {
    return {first_long(cone[0], curve.control2 - curve.start, chord),
            first_long(cone[2], curve.end - curve.control1, chord)};
  }
  return {first_long(cone[0], chord, chord), first_long(cone[2], chord, chord)};
}

/// Takes the last joint of a closed contour into the first.
void close_joints(std::vector<Joint>& joints, Closure closure) {
  if (joints.size() == 1) joints.clear();
  if (joints.empty() || closure == Closure::open) return;
  joints.front().in = joints.back().in;
  joints.front().arriving = joints.back().arriving;
  joints.pop_back();
}

}  // namespace

double Joint::miter_ratio() const { return is_end() ? 1 : 2 / length(in + out); }

double Joint::departure(const Pen& pen) const {
  if (is_end()) return pen.cap == LineCap::round ? 0 : pen.width / 2;
  if (pen.join == LineJoin::round) return 0;
  if (has_cut_miter(pen)) return math::hypot(pen.width / 2, pen.cut_miter_run(dot(in, out))) - pen.width / 2;
  const double ratio = miter_ratio();
  return pen.width / 2 *
         (pen.join == LineJoin::miter && ratio <= pen.miter_limit ? ratio - 1 : 1 - 1 / ratio);
}

std::array<Point, 2> Joint::corners(const Pen& pen) const {
  const double half = pen.width / 2;
  if (is_end()) {
    const Vector outward = in - out;
    const Point middle = pen.cap == LineCap::square ? point + half * outward : point;
    return {middle + half * perpendicular(outward), middle - half * perpendicular(outward)};
  }
  if (is_mitered(pen)) {
    const Point tip = point + half * miter_ratio() * normalized(in - out);
    return {tip, tip};
  }
  const double outer = cross(in, out) > 0 ? -half : half;
  const double run = has_cut_miter(pen) ? pen.cut_miter_run(dot(in, out)) : 0;
  return {point + outer * perpendicular(in) + run * in, point + outer * perpendicular(out) - run * out};
}

std::vector<Joint> joints_of(const Contour& contour, double least) {
  std::vector<Joint> joints;
  joints.reserve(contour.verbs.size() + 2);
  joints.push_back({contour.start()});
  contour.for_each_segment([&](const auto& curve) {
    const TangentCone cone = tangent_cone(curve);
    const auto [leaving, arriving] = end_directions(curve, cone, least);
    if (leaving == Vector{} || arriving == Vector{}) return;
    joints.back().out = leaving;
    double travelled = joints.back().travelled;
    for (const Vector leg : cone) travelled += std::abs(leg.x) + std::abs(leg.y);
    joints.push_back({.point = curve.end, .in = arriving, .travelled = travelled});
  });
  close_joints(joints, contour.closure);
  return joints;
}

std::vector<Joint> joints_of(Polyline line, const Rounding& rounding) {
  std::vector<Joint> joints;
  joints.reserve(line.points.size());
  joints.push_back({rounding(line.points[0])});
  for (std::uint32_t i = 1; i < line.points.size(); ++i) {
    const Point p = rounding(line.points[i]);
    if (p == joints.back().point) continue;
    const Vector heading = normalized(p - joints.back().point);
    joints.back().out = heading;
    joints.back().leaving = i;
    joints.push_back({p, heading, {}, i, i});
  }
  close_joints(joints, line.closure);
  return joints;
}

}  // namespace pathflat
