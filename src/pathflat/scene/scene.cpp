#include "pathflat/scene/scene.h"

#include "pathflat/geometry/areas/stroked_bounds.h"

namespace pathflat {

std::uint32_t Scene::add(Region region) {
  regions.push_back(std::move(region));
  return next_index(regions) - 1;
}

std::uint32_t Scene::add(const Clip& clip) {
  if (clips.empty() || clips.back().region != clip.region || clips.back().transform != clip.transform) {
    clips.push_back(clip);
  }
  return next_index(clips) - 1;
}

std::uint32_t Scene::add(const Mask& mask) {
  masks.push_back(mask);
  return next_index(masks) - 1;
}

std::uint32_t Scene::add_content(std::vector<Shape> content) {
  contents.push_back(std::move(content));
  return next_index(contents) - 1;
}

Box Scene::painted_bounds(std::span<const Shape> run, const Affine& m) const {
  Box all;
  for (const Shape& shape : run) {
    const Style& style = palette.styles[shape.style];
    const Affine placed = m * shape.transform;
    const Pen pen = style.stroke ? style.pen : Pen{.width = 0};
    Box box = shape.region == kNone ? stroked_bounds(path_of(shape), pen, placed)
                                    : stroked_bounds(regions[shape.region], pen, placed);
    for (std::uint32_t group = shape.group; group != kNone; group = hierarchy.groups[group].parent) {
      const std::uint32_t clip = hierarchy.groups[group].clip;
      if (clip != kNone) {
        box = box.intersection(regions[clips[clip].region].bounds(m * clips[clip].transform));
      }
      if (const std::uint32_t mask = hierarchy.groups[group].mask; mask != kNone) {
        box = box.intersection(m * masks[mask].transform * masks[mask].box);
      }
    }
    all.include(box);
  }
  return all;
}

}  // namespace pathflat
