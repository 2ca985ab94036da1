#include "pathflat/parse/xaml/paint/fading.h"

namespace pathflat::xaml {
namespace {

template <class Visit>
void for_each_shape_of(Scene& scene, const Visit& visit) {
  std::ranges::for_each(scene.shapes, visit);
  for (std::vector<Shape>& content : scene.contents) std::ranges::for_each(content, visit);
}

}  // namespace

void fade_paints_apart(std::span<const std::uint32_t> groups, Scene& scene) {
  if (groups.empty()) return;
  std::vector<Group>& all = scene.hierarchy.groups;
  std::vector<std::size_t> paints(all.size());
  for_each_shape_of(scene, [&](const Shape& shape) {
    const Style& style = scene.palette.styles[shape.style];
    if (shape.group != kNone) paints[shape.group] += (style.fill ? 1U : 0U) + (style.stroke ? 1U : 0U);
  });
  for (std::size_t i = all.size(); i-- > 0;) {
    if (all[i].parent != kNone) paints[all[i].parent] += paints[i];
  }
  std::vector<float> moved(all.size(), 1);
  for (const std::uint32_t i : groups) {
    if (paints[i] > 1 && all[i].opacity > 0) moved[i] = std::exchange(all[i].opacity, 1);
  }
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (all[i].parent != kNone) moved[i] *= moved[all[i].parent];
  }
  for_each_shape_of(scene, [&](Shape& shape) {
    if (shape.group == kNone || moved[shape.group] == 1) return;
    Style style = scene.palette.styles[shape.style];
    if (style.fill) style.fill->color.alpha *= moved[shape.group];
    if (style.stroke) style.stroke->color.alpha *= moved[shape.group];
    shape.style = scene.palette.add(style);
  });
}

}  // namespace pathflat::xaml
