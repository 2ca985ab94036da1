#include "pathflat/convert/finish/seen_bounds.h"

#include <unordered_map>

#include "pathflat/geometry/areas/stroke.h"
#include "pathflat/geometry/areas/stroked_bounds.h"
#include "pathflat/geometry/paths/noise.h"

namespace pathflat {
namespace {

class SeenBounds {
 public:
  explicit SeenBounds(const FlatScene& scene) : scene_(scene), fine_(scene.tolerance / 10) {}

  Box of(std::span<const FlatShape> shapes) {
    Box all;
    for (const FlatShape& shape : shapes) {
      const Path path = path_of(shape);
      const Style& style = scene_.palette.styles[shape.style];
      Box box = stroked_bounds(PathView(path), style.stroke ? style.pen : Pen{.width = 0});
      std::vector<const Polylines*> clips;
      for (std::uint32_t i = shape.group; i != kNone; i = scene_.hierarchy.groups[i].parent) {
        const Group& group = scene_.hierarchy.groups[i];
        if (group.mask != kNone) box = box.intersection(of_mask(group.mask));
        if (group.clip == kNone) continue;
        clips.push_back(&rings_of_clip(group.clip));
        box = box.intersection(bounds_of(clips.back()->points));
      }
      const Box known = all.intersection(box);
      if (known.min == box.min && known.max == box.max) continue;
      const bool has_area = style.stroke || style.fill;
      all.include(clips.empty() || !has_area ? box : box.intersection(of_cut(path, style, clips)));
    }
    return all;
  }

 private:
  [[nodiscard]] Path path_of(const FlatShape& shape) const {
    Path path;
    if (scene_.kind != CurveKind::lines) path.add({scene_.curves, shape.contours});
    for (std::uint32_t i = shape.contours.begin; scene_.kind == CurveKind::lines && i < shape.contours.end;
         ++i) {
      path.add_polyline(scene_.lines[i].points, scene_.lines[i].closure);
    }
    return path;
  }

  const Polylines& rings_of_clip(std::uint32_t index) {
    const auto [entry, is_new] = clips_.try_emplace(index);
    if (!is_new) return entry->second;
    const FlatClip& clip = scene_.clips[index];
    return entry->second =
               Region{clip.rings.empty() ? clip.curves : to_path(clip.rings), clip.rule}.to_polygons({},
                                                                                                     fine_);
  }

  Box of_mask(std::uint32_t index) {
    if (const auto known = masks_.find(index); known != masks_.end()) return known->second;
    const FlatMask& mask = scene_.masks[index];
    const Box box = mask.box.intersection(of(scene_.contents[mask.content]));
    return masks_[index] = box;
  }

  [[nodiscard]] Box of_cut(const Path& path, const Style& style,
                           std::span<const Polylines* const> clips) const {
    const double grid = grid_for(fine_ / 100);
    Box box;
    const auto include = [&](Polylines area) {
      for (const Polylines* clip : clips) {
        area = combine(area, FillRule::nonzero, BooleanOp::intersect, *clip, grid);
      }
      box.include(bounds_of(area.points));
    };
    if (style.fill) include(Region{path, style.fill_rule}.to_polygons({}, fine_));
    if (style.stroke) {
      include(stroke_area(path, style.pen, {}, without_noise(fine_, magnitude(path, {})), grid));
    }
    return box;
  }

  const FlatScene& scene_;
  double fine_;
  std::unordered_map<std::uint32_t, Polylines> clips_;
  std::unordered_map<std::uint32_t, Box> masks_;
};

}  // namespace

Box seen_bounds(const FlatScene& scene) { return SeenBounds(scene).of(scene.shapes); }

}  // namespace pathflat
