#include "pathflat/convert/shapes/paint/definitions.h"

#include "pathflat/convert/common/restoring.h"
#include "pathflat/convert/shapes/paint/content.h"
#include "pathflat/convert/shapes/paint/idle_clips.h"
#include "pathflat/geometry/paths/noise.h"

namespace pathflat {
namespace {

/// A tile is drawn at least this many tolerances large, since its errors add up to a tint over the shape.
constexpr double kLeastTileTolerances = 100;

template <class Make>
std::uint32_t find_or_make(std::unordered_map<std::uint32_t, std::uint32_t>& made, std::uint32_t index,
                           Make&& make) {
  if (index == kNone) return kNone;
  const auto found = made.find(index);
  return found != made.end() ? found->second : made.emplace(index, make()).first->second;
}

template <class T>
std::uint32_t push_item(std::vector<T>& items, T item) {
  items.push_back(std::move(item));
  return next_index(items) - 1;
}

FlatClip flatten_clip(const Region& region, const Affine& m, ShapeContext& context) {
  context.limit.count_clip(region, m);
  const double tolerance = context.accuracy.for_curves;
  FlatClip flat{{}, region.is_plain() ? region.rule : FillRule::nonzero};
  if (context.plan.writes_curves) {
    const Curves outline = region.is_plain() ? Curves{region.path, m, {}, tolerance}
                                             : outline_of_region(region, m, tolerance, kRestoredStepShare);
    context.curves.convert(outline.path, m, without_noise(outline.tolerance, magnitude(outline.path, m)),
                           flat.curves);
  } else if (region.is_plain()) {
    context.lines.flatten_and_finish(region.path, m, without_noise(tolerance, magnitude(region.path, m)),
                                     flat.rings);
  } else {
    const Polylines rings = region.to_polygons(m, tolerance);
    for (const Polyline ring : rings) context.lines.finish(ring, flat.rings);
  }
  return flat;
}

/// SVG's masks are upright, so the content of a turned one is put in a group that is clipped to its box.
void clip_content(std::uint32_t content, const Polylines& ring, ShapeContext& context) {
  FlatScene& out = context.out;
  FlatClip flat;
  if (context.plan.writes_curves) {
    context.curves.convert(to_path(ring), {}, context.accuracy.for_curves, flat.curves);
  } else {
    context.lines.finish(ring[0], flat.rings);
  }
  const std::uint32_t clip = push_item(out.clips, std::move(flat));
  std::unordered_map<std::uint32_t, std::uint32_t> moved;
  const std::uint32_t root = push_item(out.hierarchy.groups, Group{.clip = clip});
  const auto move_group = [&](auto& self, std::uint32_t index) -> std::uint32_t {
    if (index == kNone) return root;
    return find_or_make(moved, index, [&] {
      Group group = out.hierarchy.groups[index];
      group.parent = self(self, group.parent);
      return push_item(out.hierarchy.groups, group);
    });
  };
  for (FlatShape& shape : out.contents[content]) shape.group = move_group(move_group, shape.group);
}

}  // namespace

void Definitions::add_those_of(std::span<const Shape> shapes) {
  const Scene& scene = context_.scene;
  const bool has_regions =
      context_.plan.options.clip == ClipMode::keep && !(scene.clips.empty() && scene.masks.empty());
  if (!has_regions && scene.palette.gradients.empty() && scene.palette.patterns.empty()) return;
  std::vector<bool> is_done(scene.hierarchy.groups.size(), !has_regions);
  const std::vector<bool> clip_cuts =
      has_regions ? find_cutting_clips(shapes, context_) : std::vector<bool>();
  for (const Shape& shape : shapes) {
    if (!context_.draws(shape)) continue;
    blame_line(shape.line, [&] {
      Style style = scene.palette.styles[shape.style];
      if (style.fill) place(*style.fill);
      if (style.stroke) place(*style.stroke);
      for (std::uint32_t i = shape.group; i != kNone && !is_done[i]; i = scene.hierarchy.groups[i].parent) {
        is_done[i] = true;
        const std::uint32_t flat_clip = clip_cuts[i] ? clip(scene.hierarchy.groups[i].clip) : kNone;
        const std::uint32_t flat_mask = mask(scene.hierarchy.groups[i].mask);
        context_.out.hierarchy.groups[i].clip = flat_clip;
        context_.out.hierarchy.groups[i].mask = flat_mask;
      }
    });
  }
}

std::uint32_t Definitions::copy_group(std::uint32_t group) {
  return find_or_make(groups_, group, [&] {
    const Group& original = context_.scene.hierarchy.groups[group];
    const Group copy{.parent = copy_group(original.parent),
                     .clip = clip(original.clip),
                     .opacity = original.opacity,
                     .mask = mask(original.mask),
                     .blend = original.blend,
                     .is_isolated = original.is_isolated};
    return push_item(context_.out.hierarchy.groups, copy);
  });
}

std::uint32_t Definitions::gradient(std::uint32_t index) {
  return find_or_make(gradients_, index, [&] {
    Gradient placed = context_.scene.palette.gradients[index];
    placed.transform = context_.to_output * placed.transform;
    return push_item(context_.out.palette.gradients, placed);
  });
}

std::uint32_t Definitions::pattern(std::uint32_t index) {
  if (context_.plan.options.clip != ClipMode::keep) return index;
  return find_or_make(patterns_, index, [&] {
    // The content is converted at the size at which it is seen, so that the tolerance and the rounding hold.
    const Pattern& original = context_.scene.palette.patterns[index];
    const Affine m = context_.to_output * original.transform;
    const double scale = std::max(m.max_scale(), kLeastTileTolerances * context_.accuracy.tolerance /
                                                     std::max(original.size.x, original.size.y));
    auto& [made_at, content] = tiles_[original.content];
    if (made_at != scale) {
      content = keep_content(original.content, Affine::scale(scale, scale), context_);
      made_at = scale;
    }
    const Pattern placed{
        content, scale * original.size, {m.a / scale, m.b / scale, m.c / scale, m.d / scale, m.e, m.f}};
    std::vector<Pattern>& patterns = context_.out.palette.patterns;
    return !patterns.empty() && patterns.back() == placed ? next_index(patterns) - 1
                                                          : push_item(patterns, placed);
  });
}

std::uint32_t Definitions::clip(std::uint32_t index) {
  return find_or_make(clips_, index, [&] {
    const Clip& original = context_.scene.clips[index];
    return push_item(context_.out.clips, flatten_clip(context_.scene.regions[original.region],
                                                      context_.to_output * original.transform, context_));
  });
}

std::uint32_t Definitions::mask(std::uint32_t index) {
  if (index == kNone) return kNone;
  const Mask& original = context_.scene.masks[index];
  if (const auto last = masks_.find(original.content);
      last != masks_.end() && last->second.first == original) {
    return last->second.second;
  }
  const Affine m = context_.to_output * original.transform;
  const std::uint32_t content = keep_content(original.content, m, context_);
  const bool is_upright = (m.b == 0 && m.c == 0) || (m.a == 0 && m.d == 0);
  const Box box = original.box.has_area() ? m * original.box : Box{{0, 0}, {0, 0}};
  if (!is_upright && box.has_area()) clip_content(content, ring_around(original.box, m), context_);
  const std::uint32_t flat = push_item(context_.out.masks, FlatMask{original.kind, content, box});
  masks_[original.content] = {original, flat};
  return flat;
}

}  // namespace pathflat
