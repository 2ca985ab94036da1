#include "pathflat/geometry/paths/path.h"

namespace pathflat {
namespace {

/// Below this angle an arc is a parabola to the last bit, whatever its radii. So they can shrink to what is
/// safe to square.
ChordArc within_range(const ChordArc& arc) {
  constexpr double kParabolic = 1e-10;
  const double scale = arc.half_angle / kParabolic;
  return scale < 1 ? ChordArc{arc.start, arc.end, scale * arc.along, scale * (scale * arc.across), kParabolic}
                   : arc;
}

}  // namespace

void Path::arc_to(const EndpointArc& arc) {
  if (const auto curved = ChordArc::from_endpoints(arc)) {
    append(within_range(*curved));
  } else if (arc.start != arc.end || starts_.back().verb == verbs_.size()) {
    line_to(arc.end);  // as the first segment, an arc to its own start still makes a dot
  }
}

void Path::append(const ChordArc& arc) {
  points_.push_back(Point{} + arc.along);
  push(Verb::arc, Point{} + arc.across, {arc.half_angle, 0}, arc.end);
}

void Path::add(PathView contours, const Affine& m) {
  for (const Contour contour : contours) {
    move_to(m * contour.start());
    Contour{contour.verbs, contour.points}.for_each_segment(
        [&](const auto& curve) { append(curve.transformed(m)); });
    starts_.back().closure = contour.closure;
  }
}

void Path::add_all(const Path& other) {
  for (const Start& start : other.starts_) {
    starts_.push_back({next_index(verbs_) + start.verb, next_index(points_) + start.point, start.closure});
  }
  verbs_.insert(verbs_.end(), other.verbs_.begin(), other.verbs_.end());
  points_.insert(points_.end(), other.points_.begin(), other.points_.end());
}

void Path::add_polyline(std::span<const Point> points, Closure closure) {
  if (points.empty()) return;
  move_to(points[0]);
  for (const Point p : points.subspan(1)) line_to(p);
  starts_.back().closure = closure;
}

void Path::add_ellipse(Point center, Vector radii) {
  const Point start = center + Vector{radii.x, 0};
  move_to(start);
  append(ChordArc{start, start, {0, -radii.y}, {-radii.x, 0}, kPi});
  close();
}

void Path::add_rectangle(const Box& box, Vector radii) {
  const auto [left, top] = box.min;
  const auto [right, bottom] = box.max;
  const Vector half = box.size() / 2;
  if (!(radii.x > 0 && radii.y > 0)) {
    add_polyline(std::array{box.min, Point{right, top}, box.max, Point{left, bottom}}, Closure::closed);
    return;
  }
  const double rx = std::min(radii.x, half.x);
  const double ry = std::min(radii.y, half.y);
  // Where the corners meet, both must name the very same point.
  const Box inner{{left + rx, top + ry},
                  {rx < half.x ? right - rx : left + rx, ry < half.y ? bottom - ry : top + ry}};
  const auto side_and_corner = [&](Point from, Point to, Vector outward) {
    if (from != current_point()) line_to(from);
    const Affine stretch = Affine::scale(rx / std::numbers::sqrt2, ry / std::numbers::sqrt2);
    append(ChordArc{from, to, stretch * perpendicular(outward), stretch * outward, kPi / 4});
  };
  move_to({inner.min.x, top});
  side_and_corner({inner.max.x, top}, {right, inner.min.y}, {1, -1});
  side_and_corner({right, inner.max.y}, {inner.max.x, bottom}, {1, 1});
  side_and_corner({inner.min.x, bottom}, {left, inner.max.y}, {-1, 1});
  side_and_corner({left, inner.min.y}, {inner.min.x, top}, {-1, -1});
  close();
}

void Path::reserve(std::size_t points) {
  points_.reserve(points);
  verbs_.reserve(points / 2);
}

void Path::clear() {
  starts_.clear();
  verbs_.clear();
  points_.clear();
}

bool PathView::is_drawn() const {
  for (std::uint32_t i = contours_.begin; i < contours_.end; ++i) {
    if (path_->contour(i).is_drawn()) return true;
  }
  return false;
}

Box PathView::tight_bounds(const Affine& m) const {
  Box box;
  for (const Contour contour : *this) {
    if (contour.is_drawn()) box.include(m * contour.start());
    contour.for_each_segment(
        [&](const auto& curve) { box.include(pathflat::tight_bounds(curve.transformed(m))); });
  }
  return box;
}

std::size_t PathView::segment_count() const {
  std::size_t count = 0;
  for (const Contour contour : *this) count += contour.verbs.size();
  return count;
}

std::size_t PathView::curve_count() const {
  std::size_t lines = 0;
  for (const Contour contour : *this) {
    lines += static_cast<std::size_t>(std::ranges::count(contour.verbs, Verb::line));
  }
  return segment_count() - lines;
}

}  // namespace pathflat
