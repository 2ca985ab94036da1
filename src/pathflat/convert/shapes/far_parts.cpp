#include "pathflat/convert/shapes/far_parts.h"

namespace pathflat {
namespace {

Point nearest_in(const Box& box, Point p) {
  return {std::clamp(p.x, box.min.x, box.max.x), std::clamp(p.y, box.min.y, box.max.y)};
}

void append_pressed_into(const Box& box, const Line& line, Path& out) {
  // The line is cross(p, step) = moment. Unlike start + t step, that stays accurate near the box.
  const Vector step = line.end - line.start;
  const double moment = Affine{line.start.x, line.start.y, line.end.x, line.end.y}.determinant();
  const auto is_between = [](double value, double a, double b) {
    return std::min(a, b) < value && value < std::max(a, b);
  };
  std::vector<Point> stops;
  for (const Point corner : {box.min, box.max}) {
    if (is_between(corner.x, line.start.x, line.end.x)) {
      stops.push_back(nearest_in(box, {corner.x, (corner.x * step.y - moment) / step.x}));
    }
    if (is_between(corner.y, line.start.y, line.end.y)) {
      stops.push_back(nearest_in(box, {(corner.y * step.x + moment) / step.y, corner.y}));
    }
  }
  const Vector heading{std::copysign(1.0, step.x), std::copysign(1.0, step.y)};
  std::ranges::stable_sort(stops, {}, [&](Point p) { return dot(p - box.min, heading); });
  stops.push_back(nearest_in(box, line.end));
  for (const Point stop : stops) out.line_to(stop);
}

}  // namespace

Path without_far_parts(PathView path, const Box& box) {
  Path near;
  for (const Contour contour : path) {
    near.move_to(nearest_in(box, contour.start()));
    contour.for_each_segment([&]<class Curve>(const Curve& curve) {
      if (std::is_same_v<Curve, Line> || !tight_bounds(curve).touches(box)) {
        return append_pressed_into(box, {curve.start, curve.end}, near);
      }
      if (near.current_point() != curve.start) near.line_to(curve.start);
      near.append(curve);
      if (const Point end = nearest_in(box, curve.end); end != curve.end) near.line_to(end);
    });
    if (contour.closure == Closure::closed) near.close();
  }
  return near;
}

}  // namespace pathflat
