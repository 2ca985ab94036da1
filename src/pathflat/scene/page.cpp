#include "pathflat/scene/page.h"

namespace pathflat {

Affine Fit::map(const Box& content, const Box& viewport) const {
  Vector scale{viewport.size().x / content.size().x, viewport.size().y / content.size().y};
  if (mode == Mode::meet) scale.x = scale.y = std::min(scale.x, scale.y);
  if (mode == Mode::slice) scale.x = scale.y = std::max(scale.x, scale.y);
  const Affine scaling = Affine::scale(scale.x, scale.y);
  const Vector spare = viewport.size() - scaling * content.size();
  const Point corner = viewport.min + Vector{alignment.x * spare.x, alignment.y * spare.y};
  return Affine::translate(corner - scaling * content.min) * scaling;
}

Page Page::around(const Box& content, double dpi) {
  return {.view_box = content.empty() ? Box{{0, 0}, {0, 0}} : content, .size = content.size(), .dpi = dpi};
}

Affine Page::to_pixels() const {
  if (!view_box.has_area()) return Affine::translate(Point{} - view_box.min);
  return fit.map(view_box, Box::at({}, size));
}

Box Page::visible_box() const {
  const std::optional<Affine> from_pixels = to_pixels().inverse();
  return from_pixels && view_box.has_area() ? *from_pixels * Box::at({}, size) : view_box;
}

}  // namespace pathflat
