#include "pathflat/geometry/areas/region.h"

#include "pathflat/geometry/index/chord_book.h"
#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/paths/noise.h"

namespace pathflat {
namespace {

/// The share of the tolerance that goes to the polygon grid.
constexpr double kGridShare = 0.002;

/// The most operations that any one edge goes through.
std::size_t operation_depth(const Region& region) {
  std::size_t deepest = 0;
  for (const Region& operand : region.operands) deepest = std::max(deepest, operation_depth(operand));
  return deepest + (region.operation && region.operation != BooleanOp::unite ? region.operands.size() : 1);
}

Box operand_bounds(const Region& region, const Affine& m) {
  Box box = PathView(region.path).tight_bounds(m);
  for (const Region& operand : region.operands) box.include(operand_bounds(operand, m));
  return box;
}

Polylines resolve(const Region& region, const Affine& m, double tolerance, double grid, ChordBook* book) {
  if (region.operation && region.operation != BooleanOp::unite && !region.operands.empty()) {
    Polylines result = resolve(region.operands.front(), m, tolerance, grid, book);
    for (const Region& operand : std::span(region.operands).subspan(1)) {
      result = combine(result, FillRule::nonzero, *region.operation,
                       resolve(operand, m, tolerance, grid, book), grid);
    }
    return result;
  }
  Polylines rings = flatten(region.path, m, without_noise(tolerance, magnitude(region.path, m)));
  if (book != nullptr) book->add(region.path, m, rings);
  std::vector<Polylines> areas;
  for (const Region& operand : region.operands) areas.push_back(resolve(operand, m, tolerance, grid, book));
  if (region.operation && rings.empty()) return unite(areas, grid);
  for (const Polylines& area : areas) {
    for (const Polyline ring : area) rings.add(ring);
  }
  return simplify(rings, region.operation ? FillRule::nonzero : region.rule, grid);
}

}  // namespace

Region Region::of(BooleanOp operation, Region first, Region second) {
  Region combined{.operation = operation};
  combined.operands.push_back(std::move(first));
  combined.operands.push_back(std::move(second));
  return combined;
}

Region Region::transformed(const Affine& m) const {
  Region mapped{.rule = rule, .operation = operation};
  mapped.path.add(path, m);
  for (const Region& operand : operands) mapped.operands.push_back(operand.transformed(m));
  return mapped;
}

Box Region::bounds(const Affine& m) const {
  constexpr double kRelativeTolerance = 1e-6;
  const Box outer = operand_bounds(*this, m);
  if (is_plain() || !outer.has_area()) return outer;
  return bounds_of(to_polygons(m, kRelativeTolerance * length(outer.size())).points);
}

std::size_t Region::element_count() const {
  std::size_t count = 1 + PathView(path).segment_count();
  for (const Region& operand : operands) count += operand.element_count();
  return count;
}

Polylines Region::to_polygons(const Affine& m, double tolerance, ChordBook* book) const {
  const double grid = grid_for(kGridShare * tolerance / static_cast<double>(operation_depth(*this)));
  return resolve(*this, m, (1 - kGridShare) * tolerance, grid, book);
}

}  // namespace pathflat
