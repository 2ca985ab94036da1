#pragma once

#include "pathflat/geometry/areas/polygons.h"
#include "support/random.h"

// Awkward polygons, and answers about them by brute force.
namespace pathflat::test {

/// Rings on few whole coordinates, which share vertices and run along each other. By `kind`, they are then
/// slanted, shaken a little, or both; rings of one kind are slanted alike.
inline Polylines awkward_rings(Random& random, int kind) {
  const Affine slant = kind % 2 == 0 ? Affine{} : Affine{0.8, 0.6 + 0.01 * (kind % 7), -1.0 / 3, 0.9, 2, -1};
  const double shake = kind % 4 < 2 ? 0 : random.log_between(1e-15, 1e-2);
  const auto whole = [&] { return static_cast<double>(random.below(8)); };
  Polylines rings;
  for (std::uint64_t count = 1 + random.below(5); count > 0; --count) {
    const Point a{whole(), whole()};
    const Point b{whole(), whole()};
    std::vector<Point> ring{a, {b.x, a.y}, b, {a.x, b.y}};
    if (random.below(2) == 0) {
      ring.resize(3 + random.below(4));
      for (Point& p : ring) p = {whole(), whole()};
    }
    for (const Point p : ring) rings.points.push_back(slant * p + shake * (random.point(1) - Point{}));
    rings.finish(Closure::closed);
  }
  return rings;
}

inline Point point_among_rings(Random& random) { return {random.between(-1, 8), random.between(-1, 10)}; }

inline int winding_at(Point p, const Polylines& rings) {
  double angle = 0;
  for (const Polyline ring : rings) {
    for (std::size_t i = 1; i < ring.points.size(); ++i) {
      angle += angle_between(ring.points[i - 1] - p, ring.points[i] - p);
    }
  }
  return static_cast<int>(std::lround(angle / kTurn));
}

inline bool fills(const Polylines& rings, FillRule rule, Point p) {
  const int winding = winding_at(p, rings);
  return rule == FillRule::nonzero ? winding != 0 : std::abs(winding) % 2 == 1;
}

inline double clearance(Point p, const Polylines& lines) {
  double least = kInfinity;
  for (const Polyline line : lines) {
    for (std::size_t i = 1; i < line.points.size(); ++i) {
      least = std::min(least, distance_to_segment(p, line.points[i - 1], line.points[i]));
    }
  }
  return least;
}

inline double area_of(const Polylines& rings) {
  double area = 0;
  for (const Polyline ring : rings) area += signed_area(ring.points);
  return area;
}

inline Polylines ring_through(std::initializer_list<Point> points) {
  Polylines ring;
  ring.add({points, Closure::closed});
  return ring;
}

}  // namespace pathflat::test
