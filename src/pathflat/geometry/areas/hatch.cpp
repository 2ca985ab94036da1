#include "pathflat/geometry/areas/hatch.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <tuple>
#include <vector>

#include "pathflat/geometry/areas/polygons.h"
#include "pathflat/geometry/areas/window_cut.h"
#include "pathflat/geometry/index/point_tree.h"
#include "pathflat/geometry/numeric/numeric.h"

namespace pathflat {
namespace {

constexpr std::uint32_t kNoRun = std::numeric_limits<std::uint32_t>::max();

/// Coordinates in which x runs along the lines, and line k is y = k.
class HatchFrame {
 public:
  explicit HatchFrame(const Hatching& hatching) : hatching_(hatching) {}

  [[nodiscard]] Point local(Point p) const {
    const double y = cross(hatching_.direction, p - Point{}) / hatching_.spacing - 0.5;
    const double row = std::round(y);
    const bool is_on_row = std::abs(y - row) <= std::min(hatching_.noise / hatching_.spacing, 0.25);
    return {dot(hatching_.direction, p - Point{}), is_on_row ? row : y};
  }
  [[nodiscard]] Point world(double x, double row) const {
    return Point{} + x * hatching_.direction +
           (row + 0.5) * hatching_.spacing * perpendicular(hatching_.direction);
  }

  /// Calls `visit(low, high, winding)` for each edge that does not run along the lines.
  template <class Visit>
  void for_each_edge(const Polylines& rings, Visit&& visit) const {
    for (const Polyline ring : rings) {
      Point from = local(ring.points.front());
      for (const Point p : ring.points.subspan(1)) {
        const Point to = local(p);
        if (from.y < to.y) visit(from, to, 1);
        if (from.y > to.y) visit(to, from, -1);
        from = to;
      }
    }
  }

 private:
  Hatching hatching_;
};

/// The winding number is followed on both sides of a line, which tells the border from the inside.
struct HatchCrossing {
  double row;
  double x;
  int above;
  int below;
};

/// A stretch of a line inside the area.
struct HatchRun {
  double row;
  double from;
  double to;
  std::uint32_t next = kNoRun;  ///< The run that continues its strip in the next row.
};

std::vector<HatchCrossing> sorted_crossings(const Polylines& rings, const HatchFrame& frame) {
  std::vector<HatchCrossing> crossings;
  frame.for_each_edge(rings, [&](Point low, Point high, int winding) {
    const double first = std::ceil(low.y);
    const auto count = static_cast<std::size_t>(std::floor(high.y) + 1 - first);
    for (std::size_t i = 0; i < count; ++i) {
      const double row = first + static_cast<double>(i);
      const double x = row == high.y ? high.x : lerp(low, high, (row - low.y) / (high.y - low.y)).x;
      crossings.push_back({row, x, row < high.y ? winding : 0, row > low.y ? winding : 0});
    }
  });
  std::sort(crossings.begin(), crossings.end(), [](const HatchCrossing& a, const HatchCrossing& b) {
    return std::tie(a.row, a.x, a.above, a.below) < std::tie(b.row, b.x, b.above, b.below);
  });
  return crossings;
}

std::vector<HatchRun> runs_inside(std::span<const HatchCrossing> crossings, FillRule rule, double noise) {
  std::vector<HatchRun> runs;
  int above = 0;
  int below = 0;
  for (std::size_t i = 0; i + 1 < crossings.size(); ++i) {
    const HatchCrossing& at = crossings[i];
    above += at.above;
    below += at.below;
    if (!is_filled(rule, above) || !is_filled(rule, below)) continue;
    if (runs.empty() || runs.back().row != at.row || at.x - runs.back().to > noise) {
      runs.push_back({at.row, at.x, 0});
    }
    runs.back().to = crossings[i + 1].x;
  }
  std::erase_if(runs, [&](const HatchRun& run) { return run.to - run.from <= noise; });
  return runs;
}

/// Links runs that overlap in neighbouring rows, and returns the strips that they make, row by row.
std::vector<std::vector<std::uint32_t>> strips_of(std::vector<HatchRun>& runs) {
  std::vector<bool> is_continuation(runs.size());
  std::uint32_t upper = 0;
  for (HatchRun& run : runs) {
    const auto is_behind = [&](const HatchRun& other) {
      return other.row <= run.row || (other.row == run.row + 1 && other.to < run.from);
    };
    while (upper < runs.size() && is_behind(runs[upper])) ++upper;
    if (upper == runs.size() || runs[upper].row != run.row + 1 || runs[upper].from > run.to) continue;
    is_continuation[upper] = true;
    run.next = upper++;
  }
  std::vector<std::vector<std::uint32_t>> strips;
  for (std::uint32_t first = 0; first < runs.size(); ++first) {
    if (is_continuation[first]) continue;
    std::vector<std::uint32_t>& strip = strips.emplace_back();
    for (std::uint32_t i = first; i != kNoRun; i = runs[i].next) strip.push_back(i);
  }
  return strips;
}

bool stays_inside(const Window& area, Point from, Point to) {
  Polylines link;
  link.points = {from, to};
  link.finish(Closure::open);
  Polylines seen;
  return cut_lines(area, link, seen) == Visibility::whole;
}

}  // namespace

double count_crossings(const Polylines& rings, const Hatching& hatching) {
  double count = 0;
  HatchFrame(hatching).for_each_edge(rings, [&](Point low, Point high, int /*winding*/) {
    count += std::floor(high.y) + 1 - std::ceil(low.y);
  });
  return count;
}

void append_hatch(const Polylines& rings, FillRule rule, const Hatching& hatching, Polylines& out) {
  const HatchFrame frame(hatching);
  std::vector<HatchRun> runs = runs_inside(sorted_crossings(rings, frame), rule, hatching.noise);
  std::vector<std::vector<std::uint32_t>> strips = strips_of(runs);
  if (strips.empty()) return;

  // A strip is entered at one of its four corners. Bit 0 of the corner is the side, and bit 1 the row.
  std::vector<Point> corners;
  for (const std::vector<std::uint32_t>& strip : strips) {
    for (const HatchRun& run : {runs[strip.front()], runs[strip.back()]}) {
      for (const double x : {run.from, run.to}) {
        corners.push_back(frame.world(x, run.row));
      }
    }
  }
  Point at = out.points.empty() ? corners.front() : out.points.back();
  PointTree open(corners);
  std::optional<Window> area;
  // The end of a line may have been moved by the noise.
  if (hatching.links == HatchLinks::inside) {
    area.emplace(simplify(rings, rule, grid_for(hatching.noise / 4)), 1.5 * hatching.noise);
  }
  while (const auto corner = open.nearest(at, kInfinity, {kNoRun, kNoRun})) {
    std::vector<std::uint32_t>& strip = strips[corner->id / 4];
    for (std::uint32_t i = 0; i < 4; ++i) open.remove(corner->id / 4 * 4 + i);
    if ((corner->id & 2U) != 0) std::ranges::reverse(strip);
    bool is_backward = (corner->id & 1U) != 0;
    for (const std::uint32_t index : strip) {
      const HatchRun& run = runs[index];
      const Point start = frame.world(is_backward ? run.to : run.from, run.row);
      if (!area || index == strip.front() || !stays_inside(*area, at, start)) out.finish(Closure::open);
      out.points.push_back(start);
      out.points.push_back(at = frame.world(is_backward ? run.from : run.to, run.row));
      is_backward = !is_backward;
    }
  }
  out.finish(Closure::open);
}

}  // namespace pathflat
