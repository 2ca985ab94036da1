#include "pathflat/geometry/areas/valid_polygons.h"

#include <map>
#include <tuple>

#include "pathflat/geometry/areas/polygons.h"

namespace pathflat {
namespace {

/// Edges that are nearer than this, in steps of the output's grid, were meant to coincide.
constexpr double kCoincidence = 1e-3;

/// Starts each ring where a given one starts, if it passes there, and sorts the polygons likewise.
Polygons in_order_of(const Polylines& given, const Polygons& traced, const Lattice& lattice) {
  std::map<IntPoint, std::uint32_t> rank_of;
  const auto place = [&](Point p) { return lattice.grid().center(lattice.to_point(p)); };
  for (std::uint32_t i = 0; i < given.size(); ++i) rank_of.emplace(place(given[i].points.front()), i);
  const auto rank = [&](Point p) {
    const auto found = rank_of.find(place(p));
    return found == rank_of.end() ? given.size() : found->second;
  };
  struct Entry {
    std::pair<std::uint32_t, std::uint32_t> shell;  // its rank and index
    bool is_hole;
    std::uint32_t rank;
    std::uint32_t index;
    std::ptrdiff_t start;
  };
  std::vector<Entry> entries;
  for (std::uint32_t i = 0; i < traced.rings.size(); ++i) {
    const std::span ring = traced.rings[i].points;
    const auto start = std::ranges::min_element(ring, {}, rank);
    const std::pair shell = traced.holes[i] ? entries.back().shell : std::pair(rank(*start), i);
    entries.push_back({shell, traced.holes[i], rank(*start), i, start - ring.begin()});
  }
  std::ranges::sort(entries, {},
                    [](const Entry& e) { return std::tuple(e.shell, e.is_hole, e.rank, e.index); });
  Polygons out;
  for (const Entry& entry : entries) {
    const std::span ring = traced.rings[entry.index].points;
    std::rotate_copy(ring.begin(), ring.begin() + entry.start, ring.end() - 1,
                     std::back_inserter(out.rings.points));
    out.rings.finish(Closure::closed);
    out.holes.push_back(entry.is_hole);
  }
  return out;
}

class Validator {
 public:
  Validator(FillRule rule, const Rounding& rounding, double reach)
      : rule_(rule), rounding_(rounding), lattice_(rounding.scale(), reach) {}

  [[nodiscard]] std::optional<Polygons> if_valid(const Polylines& rings) const {
    Polylines rounded = rings;
    for (Point& p : rounded.points) p = rounding_(p);
    std::vector<Border> borders = borders_of(rounded);
    for (Border& border : borders) {
      border.from = lattice_.grid().center(border.from);
      border.to = lattice_.grid().center(border.to);
    }
    std::erase_if(borders, [](const Border& border) { return border.from == border.to; });
    const std::optional<PlanarMap> map = overlay_if_sparse(std::move(borders), Pixels{}, labeller());
    if (!map || !map->has_input_edges) return std::nullopt;
    // Rounding can open a crack between two rings that lay against each other.
    if (rings.size() > 1 && abut(rings)) return std::nullopt;
    return in_order_of(rounded, trace(*map, 1, lattice_, Vertices::grid_all).front(), lattice_);
  }

  [[nodiscard]] Polygons snapped(const Polylines& rings, Vertices vertices) const {
    return std::move(
        trace(overlay(borders_of(rings), lattice_.grid(), labeller()), 1, lattice_, vertices).front());
  }

 private:
  [[nodiscard]] Labeller labeller() const {
    return [rule = rule_](const Windings& windings) { return is_filled(rule, windings[0]) ? 1 : 0; };
  }

  [[nodiscard]] std::vector<Border> borders_of(const Polylines& rings) const {
    std::vector<Border> borders;
    lattice_.add_borders(rings, 0, borders);
    return borders;
  }

  /// Whether some of their length is no edge of the area.
  [[nodiscard]] bool abut(const Polylines& rings) const {
    const double step = 1 / rounding_.scale();
    return perimeter_of(simplify(rings, rule_, kCoincidence * step)) < perimeter_of(rings) - step;
  }

  FillRule rule_;
  Rounding rounding_;
  Lattice lattice_;
};

}  // namespace

Polygons valid_polygons(const Polylines& rings, FillRule rule, const Rounding& rounding,
                        InlineVertices inline_vertices) {
  const Validator validator(rule, rounding, reach_of(rings.points));
  if (std::optional<Polygons> kept = validator.if_valid(rings)) return std::move(*kept);
  if (inline_vertices == InlineVertices::keep) return validator.snapped(rings, Vertices::grid_all);
  // On a slanted edge, only the unrounded places show which vertices are in line.
  return validator.snapped(simplify(rings, rule, kCoincidence / rounding.scale()), Vertices::grid_corners);
}

}  // namespace pathflat
