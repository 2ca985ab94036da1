#include "support/distance.h"

#include <complex>

namespace pathflat::test {
namespace {

double squared_distance(Point p, Point start, Point end) {
  const std::complex<double> step(end.x - start.x, end.y - start.y);
  const std::complex<double> offset(p.x - start.x, p.y - start.y);
  const double along = offset.real() * step.real() + offset.imag() * step.imag();
  return std::norm(offset - (along <= 0 ? 0 : std::min(along / std::norm(step), 1.0)) * step);
}

}  // namespace

Points sample(const std::function<Point(double)>& curve, std::size_t steps) {
  Points points;
  for (std::size_t i = 0; i <= steps; ++i) {
    points.push_back(curve(static_cast<double>(i) / static_cast<double>(steps)));
  }
  return points;
}

Points sample(const Cubic& cubic, double error) {
  const Cubic& c = cubic;
  const double bend = 6 * std::max(length(c.control2 - c.control1 - (c.control1 - c.start)),
                                   length(c.end - c.control2 - (c.control2 - c.control1)));
  const auto at = [&c](double t) {
    const double s = 1 - t;
    const auto mix = [&](double Point::*axis) {
      return s * s * s * c.start.*axis + 3 * s * s * t * c.control1.*axis + 3 * s * t * t * c.control2.*axis +
             t * t * t * c.end.*axis;
    };
    return Point{mix(&Point::x), mix(&Point::y)};
  };
  return sample(at, 1 + static_cast<std::size_t>(std::sqrt(bend / (8 * error))));
}

double farthest(std::span<const Point> points, std::span<const Point> polyline) {
  const std::size_t last = polyline.size() - 1;
  double worst = 0;
  std::size_t nearest = 0;
  for (const Point p : points) {
    if (!is_finite(p)) return std::numeric_limits<double>::infinity();
    const auto to_segment = [&](std::size_t i) {
      return squared_distance(p, polyline[i], polyline[std::min(i + 1, last)]);
    };
    // Following the line from the last nearest segment mostly shows at once that this point is no worse.
    double best = to_segment(nearest);
    while (nearest < last && to_segment(nearest + 1) <= best) best = to_segment(++nearest);
    for (std::size_t i = 0; i < last && best > worst; ++i) {
      if (const double found = to_segment(i); found < best) {
        best = found;
        nearest = i;
      }
    }
    worst = std::max(worst, best);
  }
  return std::sqrt(worst);
}

double hausdorff(std::span<const Point> dense, std::span<const Point> polyline) {
  Points along{polyline.front()};
  for (std::size_t i = 1; i < polyline.size(); ++i) {
    for (const double t : {0.25, 0.5, 0.75, 1.0}) along.push_back(lerp(polyline[i - 1], polyline[i], t));
  }
  return std::max(farthest(dense, polyline), farthest(along, dense));
}

}  // namespace pathflat::test
