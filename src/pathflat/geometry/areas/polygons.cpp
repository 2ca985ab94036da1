#include "pathflat/geometry/areas/polygons.h"

#include "pathflat/geometry/areas/overlay/trace.h"
#include "pathflat/geometry/elementary.h"
#include "pathflat/geometry/index/box_tree.h"

namespace pathflat {
namespace {

/// A ring that is on average thinner than this many steps of the grid comes from edges that should coincide.
constexpr double kSliverSteps = 1;

Lattice lattice_for(double grid, double reach) { return {grid < 1 ? std::round(1 / grid) : 1 / grid, reach}; }

Polylines without_slivers(const PlanarMap& map, const Lattice& lattice, double grid) {
  const std::vector<Polygons> traced = trace(map, 1, lattice, Vertices::true_corners);
  Polylines out;
  out.points.reserve(traced.front().rings.points.size());
  for (const Polyline ring : traced.front().rings) {
    if (2 * std::abs(signed_area(ring.points)) > kSliverSteps * grid * polyline_length(ring.points)) {
      out.add(ring);
    }
  }
  return out;
}

bool is_in_result(BooleanOp operation, bool in_first, bool in_second) {
  if (operation == BooleanOp::unite) return in_first || in_second;
  if (operation == BooleanOp::exclusive_or) return in_first != in_second;
  return in_first && in_second == (operation == BooleanOp::intersect);
}

Label where_wound(const Windings& windings) { return windings[0] != 0 ? 1 : 0; }

class UnionCascade {
 public:
  UnionCascade(const Parts& parts, const Lattice& lattice)
      : parts_(parts), lattice_(lattice), longest_run_(parts.count) {}

  /// Inner results are rounded only to the finest pixels.
  PlanarMap unite(Range run, Pixels pixels) {
    constexpr std::uint32_t kBranches = 4;
    if (run.size() <= 1) return overlay(borders_of(run), pixels, where_wound);
    if (run.size() <= longest_run_) {
      if (auto map = overlay_if_sparse(borders_of(run), pixels, where_wound)) return std::move(*map);
      longest_run_ = run.size() / 2;
    }
    const auto step = static_cast<std::uint32_t>((run.size() + kBranches - 1) / kBranches);
    std::vector<Border> borders;
    for (std::uint32_t begin = run.begin; begin < run.end; begin += step) {
      unite({begin, std::min(begin + step, run.end)}, Pixels{}).add_borders(0, borders);
    }
    return overlay(std::move(borders), pixels, where_wound);
  }

 private:
  [[nodiscard]] std::vector<Border> borders_of(Range run) const {
    std::vector<Border> borders;
    lattice_.add_borders(parts_.rings(run), 0, borders);
    return borders;
  }

  const Parts& parts_;
  const Lattice& lattice_;
  std::size_t longest_run_;  ///< That is still worth trying at once.
};

}  // namespace

double perimeter_of(const Polylines& rings) {
  double sum = 0;
  for (const Polyline ring : rings) sum += polyline_length(ring.points);
  return sum;
}

double grid_for(double allowed_error) {
  return math::pow(10.0, std::floor(math::log10(allowed_error / kGridSteps)));
}

Polylines simplify(const Polylines& rings, FillRule rule, double grid) {
  return combine(rings, rule, BooleanOp::unite, {}, grid);
}

Polylines combine(const Polylines& rings, FillRule rule, BooleanOp operation, const Polylines& other,
                  double grid) {
  const Lattice lattice = lattice_for(grid, std::max(reach_of(rings.points), reach_of(other.points)));
  std::vector<Border> borders;
  lattice.add_borders(rings, 0, borders);
  lattice.add_borders(other, 1, borders);
  const auto label = [&](const Windings& windings) {
    return is_in_result(operation, is_filled(rule, windings[0]), windings[1] != 0) ? 1 : 0;
  };
  return without_slivers(overlay(std::move(borders), lattice.grid(), label), lattice, grid);
}

Polylines unite(const Parts& parts, double grid) {
  const Lattice lattice = lattice_for(grid, parts.reach);
  return without_slivers(UnionCascade(parts, lattice).unite({0, parts.count}, lattice.grid()), lattice, grid);
}

Polylines unite(std::span<const Polylines> areas, double grid) {
  double reach = 0;
  std::vector<Box> boxes;
  for (const Polylines& area : areas) {
    reach = std::max(reach, reach_of(area.points));
    boxes.push_back(bounds_of(area.points));
  }
  const std::vector<std::uint32_t> order = nearby_order(boxes);
  const auto rings_of = [&](Range run) {
    Polylines rings;
    for (const std::uint32_t index : run.of(order)) {
      for (const Polyline ring : areas[index]) rings.add(ring);
    }
    return rings;
  };
  return unite({next_index(areas), reach, rings_of}, grid);
}

}  // namespace pathflat
