#include "pathflat/geometry/cleaning/contour_parts.h"

#include <algorithm>
#include <type_traits>
#include <variant>

#include "pathflat/geometry/paths/ruler.h"

namespace pathflat {
namespace {

/// Of the line's length: a place this near to a segment's end is that end.
constexpr double kSamePlace = 1e-9;

/// The parameter near `t` whose point is nearest to `p`. Only steps that come nearer are taken.
template <class Curve>
double slide_towards(const Curve& curve, Point p, double t) {
  constexpr int kSteps = 8;
  for (int i = 0; i < kSteps; ++i) {
    const Vector heading = curve.derivative(t);
    if (!(dot(heading, heading) > 0)) break;
    const double next = std::clamp(t + dot(p - curve.point(t), heading) / dot(heading, heading), 0.0, 1.0);
    if (!(distance(curve.point(next), p) < distance(curve.point(t), p))) break;
    t = next;
  }
  return t;
}

}  // namespace

std::optional<ContourParts> ContourParts::of(const Contour& contour, const Affine& m, Polyline line) {
  ContourParts result;
  const std::span points = result.points_ = line.points;
  std::size_t at = 0;
  contour.for_each_segment([&](const auto& curve) {
    const auto placed = curve.transformed(m);
    if (at >= points.size() || tangent_cone(placed).front() == Vector{}) return;
    const std::size_t first = at++;
    while (at < points.size() && points[at] != placed.end) ++at;
    result.parts_.push_back({placed, first, at});
  });
  if (at >= points.size() || result.parts_.empty()) return std::nullopt;
  result.places_.assign(1, 0);
  for (std::size_t i = 1; i < points.size(); ++i) {
    result.places_.push_back(result.places_.back() + distance(points[i - 1], points[i]));
  }
  return result;
}

ContourParts::Position ContourParts::locate(double place) const {
  const double noise = kSamePlace * places_.back();
  const auto part = std::partition_point(parts_.begin(), parts_.end() - 1, [&](const Part& other) {
    return places_[other.last_point] + noise < place;
  });
  const auto index = static_cast<std::size_t>(part - parts_.begin());
  const double from = places_[part->first_point];
  const double to = places_[part->last_point];
  if (place >= to - noise) return {index, 1};
  if (place <= from + noise) return {index, 0};
  const double share = (place - from) / (to - from);
  if (std::holds_alternative<Line>(part->segment)) return {index, share};

  const auto after = static_cast<std::size_t>(std::ranges::upper_bound(places_, place) - places_.begin());
  const Point p = lerp(points_[after - 1], points_[after],
                       (place - places_[after - 1]) / (places_[after] - places_[after - 1]));
  const Ruler ruler(part->segment);
  const double estimate = ruler.parameter_at(share * ruler.length());
  return {index,
          std::visit([&](const auto& curve) { return slide_towards(curve, p, estimate); }, part->segment)};
}

Point ContourParts::point_at(double place) const {
  const Position at = locate(place);
  return std::visit([&](const auto& curve) { return curve.point(at.t); }, parts_[at.part].segment);
}

void ContourParts::append(LineStretch stretch, Path& out) const {
  if (stretch.to < stretch.from) {
    append({stretch.from, places_.back()}, out);
    return append({0, stretch.to}, out);
  }
  const Position from = locate(stretch.from);
  const Position to = locate(stretch.to);
  for (std::size_t i = from.part; i <= to.part; ++i) {
    const double t0 = i == from.part ? from.t : 0;
    const double t1 = i == to.part ? to.t : 1;
    if (t0 >= t1) continue;
    std::visit([&](const auto& curve) { out.append(t0 == 0 && t1 == 1 ? curve : curve.part(t0, t1)); },
               parts_[i].segment);
  }
}

}  // namespace pathflat
