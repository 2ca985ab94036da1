#include "pathflat/convert/shapes/paint/masks.h"

#include <map>

#include "pathflat/convert/common/limits.h"
#include "pathflat/convert/shapes/paint/content.h"
#include "pathflat/convert/shapes/paint/mask_fills.h"

namespace pathflat {
namespace {

/// Levels that a picture of 8 bits cannot tell apart are one.
int level_key(double value) { return static_cast<int>(std::lround(255 * value)); }

/// The areas of a mask by how much they let through, as fills are painted on it.
class MaskLevels {
 public:
  struct Level {
    double value = 0;
    Polylines area;
  };

  explicit MaskLevels(double grid) : grid_(grid) {}

  void paint(const MaskFill& fill) {
    const Polylines area = simplify(fill.rings, fill.rule, grid_);
    const Box box = bounds_of(area.points);
    std::map<int, Level> before = std::exchange(levels_, {});
    Polylines bare = area;
    for (auto& [key, level] : before) {
      const double painted = fill.alpha * fill.value + (1 - fill.alpha) * level.value;
      if (!box.touches(bounds_of(level.area.points)) || (fill.alpha == 1 && level_key(painted) == key)) {
        add(level.value, std::move(level.area));
        continue;
      }
      if (fill.alpha < 1) {
        add(painted, apply(level.area, BooleanOp::intersect, area));
        bare = apply(bare, BooleanOp::subtract, level.area);
      }
      add(level.value, apply(level.area, BooleanOp::subtract, area));
    }
    add(fill.alpha * fill.value, std::move(bare));
  }

  [[nodiscard]] const std::map<int, Level>& levels() const { return levels_; }

 private:
  void add(double value, Polylines area) {
    if (level_key(value) == 0 || area.empty()) return;
    Level& level = levels_[level_key(value)];
    level.value = level_key(value) == level_key(1) ? 1 : value;
    level.area = level.area.empty() ? std::move(area) : apply(level.area, BooleanOp::unite, area);
  }

  Polylines apply(const Polylines& a, BooleanOp operation, const Polylines& b) {
    vertices_ += a.points.size() + b.points.size();
    if (vertices_ > limits::kMaskVertices) {
      throw Error("a mask is too complex to cut by; use --clip ignore, or --clip keep with SVG output");
    }
    return combine(a, FillRule::nonzero, operation, b, grid_);
  }

  double grid_;
  std::size_t vertices_ = 0;
  std::map<int, Level> levels_;
};

/// Opaque fills of one value that follow each other are one fill, which saves an operation on all levels.
std::vector<MaskFill> merge_alike(std::vector<MaskFill> fills, double grid) {
  std::vector<MaskFill> merged;
  for (MaskFill& fill : fills) {
    fill.rings = simplify(fill.rings, std::exchange(fill.rule, FillRule::nonzero), grid);
    if (merged.empty() || fill.alpha < 1 || merged.back().alpha < 1 || merged.back().value != fill.value) {
      merged.push_back(std::move(fill));
    } else {
      for (const Polyline ring : fill.rings) merged.back().rings.add(ring);
    }
  }
  return merged;
}

}  // namespace

ClipRegion mask_as_region(const Mask& mask, int line, ShapeContext& context) {
  constexpr double kOperationsPerFill = 4;
  ClipRegion region{{}, context.new_book()};
  if (!mask.box.has_area()) return region;
  const Affine m = context.to_output * mask.transform;
  const double tolerance = context.plan.shares.flattening * context.accuracy.for_curves;
  const Items items =
      flatten_content(mask.content, m, StrokeMode::outline, tolerance, region.chords, context);
  // An item gives at most two fills.
  const double grid = grid_for(kGridSteps * context.clips.grid() /
                               (2 * kOperationsPerFill * static_cast<double>(items.size() + 1)));
  MaskFills fills = mask_fills_of(items, mask.kind, context.out.palette, tolerance, grid);
  if (fills.is_soft) {
    context.diagnostics.warn(line,
                             "a soft mask cuts only where it is wholly transparent; use --clip keep with "
                             "SVG output to keep its fading");
  }
  MaskLevels levels(grid);
  for (const MaskFill& fill : merge_alike(std::move(fills.fills), grid)) levels.paint(fill);

  const Window box = context.clips.make_window(ring_around(mask.box, m));
  for (const auto& [key, level] : levels.levels()) {
    const Box bounds = bounds_of(level.area.points);
    const Polylines area =
        box.visibility(bounds) == Visibility::whole
            ? level.area
            : combine(level.area, FillRule::nonzero, BooleanOp::intersect, box.rings_within(bounds), grid);
    if (!area.empty()) {
      region.levels.push_back({context.clips.make_window(area), static_cast<float>(level.value)});
    }
  }
  return region;
}

}  // namespace pathflat
