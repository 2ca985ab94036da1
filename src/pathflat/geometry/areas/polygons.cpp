#include "pathflat/geometry/areas/polygons.h"

#include <polyclipping/clipper.hpp>

#include "pathflat/base/error.h"
#include "pathflat/base/limits.h"

namespace pathflat {
namespace {

namespace clipper = ClipperLib;

using Ring = std::span<const Point>;

/// Rounding to the grid and rounding crossings take 0.71 steps each. The rest of kGridSteps goes to dropping
/// the vertices and slivers that this rounding leaves behind.
constexpr double kNoiseSteps = 2;
/// A slope that drawings have no reason to share.
constexpr double kSlant = 0.8763;

/// How many edges of the rings a line meets on average, as it sweeps across them along x, and along y.
Vector edges_met(std::span<const Ring> rings) {
  Box box;
  Vector travel;
  for (const Ring ring : rings) {
    box.include(bounds_of(ring));
    for (std::size_t i = 1; i < ring.size(); ++i) {
      travel = travel + Vector{std::abs(ring[i].x - ring[i - 1].x), std::abs(ring[i].y - ring[i - 1].y)};
    }
  }
  return box.has_area() ? Vector{travel.x / box.size().x, travel.y / box.size().y} : Vector{};
}

double vertex_count(std::span<const Ring> rings) {
  std::size_t count = 0;
  for (const Ring ring : rings) count += ring.size();
  return static_cast<double>(count);
}

/// Maps rings onto Clipper's integers and back. Clipper sweeps a line down the y axis, and its time grows
/// with the edges that the line meets. So a drawing that is better swept sideways is given a quarter turn.
class Grid {
 public:
  Grid(double step, std::span<const Ring> subject, std::span<const Ring> other) : step_(step) {
    const Vector met = edges_met(subject) + edges_met(other);
    is_turned_ = met.y > 2 * met.x;
    if ((vertex_count(subject) + vertex_count(other)) * (is_turned_ ? met.x : met.y) > limits::kSweepSteps) {
      throw_too_complex();
    }
  }

  [[nodiscard]] clipper::Path to_integers(Ring ring) const {
    constexpr double kLargestCoordinate = 4e18;  // Clipper's is 2^62
    clipper::Path path;
    path.reserve(ring.size());
    for (const Point p : ring) {
      if (!(std::abs(p.x) + std::abs(p.y) < kLargestCoordinate * step_)) {
        throw Error("the tolerance is too fine to cut or outline a shape this large; raise it");
      }
      path.emplace_back(std::llround((is_turned_ ? -p.y : p.x) / step_),
                        std::llround((is_turned_ ? p.x : p.y) / step_));
    }
    return path;
  }

  [[nodiscard]] Point to_point(const clipper::IntPoint& p) const {
    return {static_cast<double>(is_turned_ ? p.Y : p.X) * step_,
            static_cast<double>(is_turned_ ? -p.X : p.Y) * step_};
  }

 private:
  double step_;
  bool is_turned_;
};

/// Adds the ring without the vertices that lie on a straight line, unless it is a mere sliver.
void add_cleaned(Ring closed_ring, double noise, Polylines& out) {
  constexpr std::size_t kLongestDrop = 8;  // keeps the time linear
  if (4 * std::abs(signed_area(closed_ring)) <= noise * polyline_length(closed_ring)) return;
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

void execute(std::span<const Ring> subject, FillRule rule, Operation operation, std::span<const Ring> other,
             double step, Polylines& out) {
  constexpr clipper::ClipType kTypes[] = {clipper::ctUnion, clipper::ctIntersection, clipper::ctXor,
                                          clipper::ctDifference};
  const Grid grid(step, subject, other);
  clipper::Clipper engine;
  bool has_area = false;
  for (const Ring ring : subject) {
    has_area = engine.AddPath(grid.to_integers(ring), clipper::ptSubject, true) || has_area;
  }
  for (const Ring ring : other) {
    has_area = engine.AddPath(grid.to_integers(ring), clipper::ptClip, true) || has_area;
  }
  clipper::Paths solution;
  const auto fill = rule == FillRule::evenodd ? clipper::pftEvenOdd : clipper::pftNonZero;
  if (has_area &&
      !engine.Execute(kTypes[static_cast<std::size_t>(operation)], solution, fill, clipper::pftNonZero)) {
    throw Error("the polygons of this shape could not be combined; try another tolerance");
  }
  std::vector<Point> ring;
  for (const clipper::Path& path : solution) {
    ring.clear();
    for (const clipper::IntPoint& p : path) ring.push_back(grid.to_point(p));
    // The first vertex always stays, so make it an extreme one, which no straight line passes through.
    const auto height = [](Point p) { return kSlant * p.x + p.y; };
    std::rotate(ring.begin(), std::ranges::min_element(ring, {}, height), ring.end());
    ring.push_back(ring.front());
    add_cleaned(ring, kNoiseSteps * step, out);
  }
}

std::vector<Ring> rings_of(const Polylines& lines) {
  std::vector<Ring> rings;
  rings.reserve(lines.size());
  for (const Polyline line : lines) rings.push_back(line.points);
  return rings;
}

struct BoxedRing {
  Box box;
  Ring points;
};

/// Rings are parted at every gap in one coordinate, then in the other, and each cluster is swept alone. That
/// keeps the time linear for many dashes.
void simplify_clusters(std::span<BoxedRing> rings, double Point::*axis, int partings, FillRule rule,
                       double grid, Polylines& out) {
  constexpr std::size_t kFewRings = 16;
  if (rings.size() <= kFewRings || partings == 0) {
    std::vector<Ring> cluster(rings.size());
    std::ranges::transform(rings, cluster.begin(), &BoxedRing::points);
    return execute(cluster, rule, Operation::unite, {}, grid, out);
  }
  std::ranges::stable_sort(rings, {}, [axis](const BoxedRing& ring) { return ring.box.min.*axis; });
  while (!rings.empty()) {
    std::size_t count = 1;
    for (double reach = rings[0].box.max.*axis;
         count < rings.size() && rings[count].box.min.*axis <= reach + grid; ++count) {
      reach = std::max(reach, rings[count].box.max.*axis);
    }
    simplify_clusters(rings.first(count), axis == &Point::x ? &Point::y : &Point::x, partings - 1, rule, grid,
                      out);
    rings = rings.subspan(count);
  }
}

}  // namespace

void throw_too_complex() {
  throw Error(
      "a shape or its clip is past the limit of complexity for cutting or outlining; split it, or raise the "
      "tolerance");
}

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

Polylines combine(const Polylines& rings, FillRule rule, Operation operation, const Polylines& other,
                  double grid) {
  Polylines out;
  execute(rings_of(rings), rule, operation, rings_of(other), grid, out);
  return out;
}

}  // namespace pathflat
