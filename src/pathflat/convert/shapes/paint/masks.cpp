#include "pathflat/convert/shapes/paint/masks.h"

#include <map>

#include "pathflat/convert/common/limits.h"
#include "pathflat/convert/shapes/paint/content.h"
#include "pathflat/convert/shapes/paint/mask_fills.h"

namespace pathflat {
namespace {

/// Levels that a picture of 8 bits cannot tell apart are one.
int level_key(double value) { return static_cast<int>(std::lround(255 * value)); }

/// The areas of a mask by how much they let through, as coats are painted on it.
class MaskLevels {
 public:
  struct Level {
    double value = 0;
    Polylines area;
  };

  explicit MaskLevels(double grid) : grid_(grid) {}

  void paint(const MaskCoat& coat) {
    const Polylines area = simplify(coat.rings, coat.rule, grid_);
    const Box box = bounds_of(area.points);
    std::map<int, Level> before = std::exchange(levels_, {});
    Polylines bare = area;
    for (auto& [key, level] : before) {
      const double painted = coat.alpha * coat.value + (1 - coat.alpha) * level.value;
      if (!box.touches(bounds_of(level.area.points)) || (coat.alpha == 1 && level_key(painted) == key)) {
        add(level.value, std::move(level.area));
        continue;
      }
      if (coat.alpha < 1) {
        add(painted, apply(level.area, Operation::intersect, area));
        bare = apply(bare, Operation::subtract, level.area);
      }
      add(level.value, apply(level.area, Operation::subtract, area));
    }
    add(coat.alpha * coat.value, std::move(bare));
  }

  [[nodiscard]] const std::map<int, Level>& levels() const { return levels_; }

 private:
  void add(double value, Polylines area) {
    if (level_key(value) == 0 || area.empty()) return;
    Level& level = levels_[level_key(value)];
    level.value = level_key(value) == level_key(1) ? 1 : value;
    level.area = level.area.empty() ? std::move(area) : apply(level.area, Operation::unite, area);
  }

  Polylines apply(const Polylines& a, Operation operation, const Polylines& b) {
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

/// Opaque coats of one value that follow each other are one coat, which saves an operation on all levels.
std::vector<MaskCoat> merge_alike(std::vector<MaskCoat> coats, double grid) {
  std::vector<MaskCoat> merged;
  for (MaskCoat& coat : coats) {
    coat.rings = simplify(coat.rings, std::exchange(coat.rule, FillRule::nonzero), grid);
    if (merged.empty() || coat.alpha < 1 || merged.back().alpha < 1 || merged.back().value != coat.value) {
      merged.push_back(std::move(coat));
    } else {
      for (const Polyline ring : coat.rings) merged.back().rings.add(ring);
    }
  }
  return merged;
}

}  // namespace

Stencil make_mask_stencil(const Mask& mask, int line, Canvas& canvas) {
  constexpr double kOperationsPerCoat = 4;
  if (!mask.box.has_area()) return {};
  const Affine m = canvas.to_output * mask.transform;
  const double tolerance = canvas.for_flattening(canvas.accuracy.for_curves);
  const Figures figures = flatten_content(mask.content, m, StrokeMode::outline, tolerance, canvas);
  // A figure gives at most two coats.
  const double grid = grid_for(kGridSteps * canvas.stencils.grid() /
                               (2 * kOperationsPerCoat * static_cast<double>(figures.size() + 1)));
  MaskCoats coats = coats_of(figures, mask.kind, canvas.out.palette, tolerance, grid);
  if (coats.is_soft) {
    canvas.diagnostics.warn(line,
                            "a soft mask cuts only where it is wholly transparent; use --clip keep with "
                            "SVG output to keep its fading");
  }
  MaskLevels levels(grid);
  for (const MaskCoat& coat : merge_alike(std::move(coats.coats), grid)) levels.paint(coat);

  const Window box = canvas.stencils.make_window(ring_around(mask.box, m));
  Stencil stencil;
  for (const auto& [key, level] : levels.levels()) {
    const Box bounds = bounds_of(level.area.points);
    const Polylines area =
        box.visibility(bounds) == Visibility::whole
            ? level.area
            : combine(level.area, FillRule::nonzero, Operation::intersect, box.rings_within(bounds), grid);
    if (!area.empty()) {
      stencil.push_back({canvas.stencils.make_window(area), static_cast<float>(level.value)});
    }
  }
  return stencil;
}

}  // namespace pathflat
