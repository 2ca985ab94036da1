#include "pathflat/geometry/polygons.h"

#include <polyclipping/clipper.hpp>

#include "pathflat/base/error.h"

namespace pathflat {
namespace {

namespace clipper = ClipperLib;

/// Rounding to the grid and rounding crossings take 0.71 steps each. The rest of kGridSteps goes to dropping
/// the vertices and slivers that this rounding leaves behind.
constexpr double kNoiseSteps = 2;

/// A slope that drawings have no reason to share.
constexpr double kSlant = 0.8763;

void add_ring(clipper::Clipper& engine, std::span<const Point> ring, clipper::PolyType role, double grid) {
  constexpr double kLargestCoordinate = 4e18;  // Clipper's is 2^62
  clipper::Path path;
  path.reserve(ring.size());
  for (const Point p : ring) {
    if (!(std::abs(p.x) + std::abs(p.y) < kLargestCoordinate * grid)) {
      throw Error("the tolerance is too fine to cut or outline a shape this large; raise it");
    }
    path.emplace_back(std::llround(p.x / grid), std::llround(p.y / grid));
  }
  engine.AddPath(path, role, true);
}

/// Adds the ring without the vertices that lie on a straight line, unless it is a mere sliver.
void add_cleaned(std::span<const Point> closed_ring, double noise, Polylines& out) {
  constexpr std::size_t kLongestDrop = 8;  // keeps the time linear
  double perimeter = 0;
  for (std::size_t i = 1; i < closed_ring.size(); ++i)
    perimeter += distance(closed_ring[i - 1], closed_ring[i]);
  if (2 * std::abs(signed_area(closed_ring)) <= noise * perimeter / 2) return;
  for (std::size_t kept = 0; kept + 1 < closed_ring.size();) {
    out.points.push_back(closed_ring[kept]);
    const auto can_reach = [&](std::size_t next) {
      return std::ranges::all_of(closed_ring.subspan(kept + 1, next - kept - 1), [&](Point p) {
        return distance_to_segment(p, closed_ring[kept], closed_ring[next]) <= noise;
      });
    };
    std::size_t next = kept + 1;
    while (next + 1 < closed_ring.size() && next - kept <= kLongestDrop && can_reach(next + 1)) ++next;
    kept = next;
  }
  out.finish(Closure::closed);
}

void execute(clipper::Clipper& engine, clipper::ClipType type, FillRule rule, double grid, Polylines& out) {
  clipper::Paths solution;
  const auto fill = rule == FillRule::evenodd ? clipper::pftEvenOdd : clipper::pftNonZero;
  // Clipper also returns false when it has nothing to do, which leaves its bounds empty.
  const clipper::IntRect bounds = engine.GetBounds();
  if (bounds.top != bounds.bottom && !engine.Execute(type, solution, fill, clipper::pftNonZero)) {
    throw Error("the polygons of this shape could not be combined; try another tolerance");
  }
  std::vector<Point> ring;
  for (const clipper::Path& path : solution) {
    ring.clear();
    for (const auto& p : path)
      ring.push_back({static_cast<double>(p.X) * grid, static_cast<double>(p.Y) * grid});
    // The first vertex always stays, so make it an extreme one, which no straight line passes through.
    const auto height = [](Point p) { return kSlant * p.x + p.y; };
    std::rotate(ring.begin(), std::ranges::min_element(ring, {}, height), ring.end());
    ring.push_back(ring.front());
    add_cleaned(ring, kNoiseSteps * grid, out);
  }
}

struct BoxedRing {
  Box box;
  std::span<const Point> points;
};

/// Clipper's time grows with the square of the rings that a scan line meets, as along a dashed line. So rings
/// are parted at every gap in one coordinate, then in the other, and each cluster is done alone.
void simplify_clusters(std::span<BoxedRing> rings, double Point::*axis, int tries, FillRule rule, double grid,
                       Polylines& out) {
  constexpr std::size_t kFewRings = 16;
  if (rings.size() <= kFewRings || tries == 0) {
    clipper::Clipper engine;
    for (const BoxedRing& ring : rings) add_ring(engine, ring.points, clipper::ptSubject, grid);
    return execute(engine, clipper::ctUnion, rule, grid, out);
  }
  std::ranges::stable_sort(rings, {}, [axis](const BoxedRing& ring) { return ring.box.min.*axis; });
  while (!rings.empty()) {
    std::size_t count = 0;
    for (double reach = rings[0].box.max.*axis;
         count < rings.size() && rings[count].box.min.*axis <= reach + grid; ++count) {
      reach = std::max(reach, rings[count].box.max.*axis);
    }
    simplify_clusters(rings.first(count), axis == &Point::x ? &Point::y : &Point::x, tries - 1, rule, grid,
                      out);
    rings = rings.subspan(count);
  }
}

}  // namespace

double grid_for(double allowed_error) {
  return std::pow(10.0, std::floor(std::log10(allowed_error / kGridSteps)));
}

Polylines simplify(const Polylines& rings, FillRule rule, double grid) {
  constexpr int kPartings = 4;
  std::vector<BoxedRing> boxed;
  for (const Polyline ring : rings) boxed.push_back({bounds_of(ring.points), ring.points});
  Polylines out;
  simplify_clusters(boxed, &Point::x, kPartings, rule, grid, out);
  return out;
}

Polylines combine(const Polylines& rings, FillRule rule, Operation operation, const Polylines& simple,
                  double grid) {
  constexpr clipper::ClipType kTypes[] = {clipper::ctUnion, clipper::ctIntersection, clipper::ctXor,
                                          clipper::ctDifference};
  const bool within_rings = operation == Operation::intersect || operation == Operation::subtract;
  const Box relevant = bounds_of(rings.points);
  clipper::Clipper engine;
  for (const Polyline ring : rings) add_ring(engine, ring.points, clipper::ptSubject, grid);
  for (const Polyline ring : simple) {
    if (!within_rings || relevant.touches(bounds_of(ring.points)))
      add_ring(engine, ring.points, clipper::ptClip, grid);
  }
  Polylines out;
  execute(engine, kTypes[static_cast<std::size_t>(operation)], rule, grid, out);
  return out;
}

}  // namespace pathflat
