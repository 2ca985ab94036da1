#pragma once

#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// The colours of a shape, without those that cannot be seen.
struct SeenPaint {
  std::optional<Color> fill{};
  std::optional<Color> stroke{};
};

inline SeenPaint seen_paint(const FlatScene& scene, const FlatShape& shape) {
  if (scene.hierarchy.opacity_of(shape.group) == 0) return {};
  const auto seen = [&](const std::optional<Paint>& paint) {
    return scene.palette.is_visible(paint) ? std::optional(paint->color) : std::nullopt;
  };
  const Style& style = scene.palette.styles[shape.style];
  return {seen(style.fill), seen(style.stroke)};
}

}  // namespace pathflat
