#include "pathflat/convert/shapes/paint/idle_clips.h"

#include <unordered_map>

#include "pathflat/geometry/areas/stroke.h"
#include "pathflat/geometry/areas/stroked_bounds.h"
#include "pathflat/geometry/areas/window.h"
#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/paths/noise.h"

namespace pathflat {
namespace {

/// Of the tolerance, how far a shape may reach past a clip and still count as inside.
constexpr double kIdleClipShare = 0.02;
/// A more intricate clip stays, since finding out would take longer than writing it.
constexpr std::size_t kMostIdleClipSegments = 200;
/// The same for the shape, where its box does not settle the matter.
constexpr std::size_t kMostOverlaidSegments = 200;

/// In slacks. A larger clip would take too many points, or more digits than a double has.
constexpr double kLargestIdleClip = 1e8;
/// For all clips of a drawing, in points of their polygons each time they are used. Past it, they stay.
constexpr std::size_t kIdleClipWork = 2'000'000;
constexpr std::size_t kWorkPerShape = 100;

double reach_of_clip(const Region& region, const Affine& m) {
  double reach = length(magnitude(region.path, m));
  for (const Region& operand : region.operands) reach = std::max(reach, reach_of_clip(operand, m));
  return reach;
}

/// Tells whether shapes lie wholly inside one clip.
class ClipInterior {
 public:
  ClipInterior(const Region& region, const Affine& m, double slack)
      : slack_(slack),
        rings_(region.to_polygons(m, slack)),
        bounds_(bounds_of(rings_.points)),
        window_(rings_, 0) {}

  [[nodiscard]] bool holds(PathView path, const Style& style, const Affine& m) const {
    const Pen pen = style.stroke ? style.pen : Pen{.width = 0};
    const Box course = path.tight_bounds(m);
    if (course.empty() ||
        holds(course.grown(pen.width * std::max(pen.miter_limit, 2.0) / 2 * m.max_scale()))) {
      return true;
    }
    if (!may_hold(course)) return false;
    const Box painted = stroked_bounds(path, pen, m);
    if (holds(painted)) return true;
    if (!may_hold(painted) || path.segment_count() > kMostOverlaidSegments) return false;
    const double fine = without_noise(slack_, magnitude(path, m));
    const auto is_inside = [&](const Polylines& area, FillRule rule) {
      return combine(area, rule, BooleanOp::subtract, rings_, grid_for(fine)).empty();
    };
    if (!style.stroke) return style.fill && is_inside(flatten(path, m, fine), style.fill_rule);
    return (!style.fill || is_inside(flatten(path, m, fine), style.fill_rule)) &&
           is_inside(stroke_area(path, pen, m, in_shape_units(fine, m), grid_for(fine)), FillRule::nonzero);
  }

  [[nodiscard]] std::size_t point_count() const { return rings_.points.size(); }

 private:
  /// A shape may share an edge with its clip.
  [[nodiscard]] bool holds(const Box& box) const {
    const Vector inset{std::min(slack_, box.size().x / 2), std::min(slack_, box.size().y / 2)};
    return window_.visibility({box.min + inset, box.max - inset}) == Visibility::whole;
  }
  [[nodiscard]] bool may_hold(const Box& box) const {
    const Box outer = bounds_.grown(2 * slack_);
    return outer.min.x <= box.min.x && outer.min.y <= box.min.y && box.max.x <= outer.max.x &&
           box.max.y <= outer.max.y;
  }

  double slack_;
  Polylines rings_;
  Box bounds_;
  Window window_;
};

}  // namespace

std::vector<bool> find_cutting_clips(std::span<const Shape> shapes, const ShapeContext& context) {
  const Scene& scene = context.scene;
  const std::vector<Group>& groups = scene.hierarchy.groups;
  std::vector<bool> cuts(groups.size());
  std::unordered_map<std::uint32_t, ClipInterior> interiors;
  std::size_t work = 0;
  const auto holds = [&](std::uint32_t index, const Shape& shape) {
    const Clip& clip = scene.clips[index];
    const Region& region = scene.regions[clip.region];
    if (work > kIdleClipWork || shape.region != kNone || region.element_count() > kMostIdleClipSegments) {
      return false;
    }
    const Affine m = context.to_output * clip.transform;
    const double slack = kIdleClipShare * context.accuracy.for_curves;
    if (!interiors.contains(index) && !(reach_of_clip(region, m) < kLargestIdleClip * slack)) return false;
    const ClipInterior& interior = interiors.try_emplace(index, region, m, slack).first->second;
    work += kWorkPerShape + interior.point_count();
    return interior.holds(scene.path_of(shape), scene.palette.styles[shape.style],
                          context.to_output * shape.transform);
  };
  for (const Shape& shape : shapes) {
    if (!context.draws(shape)) continue;
    blame_line(shape.line, [&] {
      bool blends = false;
      for (std::uint32_t i = shape.group; i != kNone; i = groups[i].parent) {
        if (groups[i].clip != kNone && !cuts[i]) cuts[i] = blends || !holds(groups[i].clip, shape);
        blends = blends || groups[i].blend != BlendMode::normal;
      }
    });
  }
  return cuts;
}

}  // namespace pathflat
