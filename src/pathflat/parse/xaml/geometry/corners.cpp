#include "pathflat/parse/xaml/geometry/corners.h"

namespace pathflat::xaml {

std::optional<Corners> to_corners(std::span<const double> radii, const Markup& markup) {
  const auto pick = [&](std::array<std::size_t, 4> order) {
    Corners corners;
    std::ranges::transform(order, corners.begin(), [&](std::size_t i) {
      return std::max(radii[i], 0.0) * Vector{1, 1};
    });
    return corners;
  };
  if (radii.size() == 1) return pick({0, 0, 0, 0});
  if (radii.size() == 2) return pick({0, 0, 1, 1});
  if (radii.size() == 4) return markup.is_maui() ? pick({0, 1, 3, 2}) : pick({0, 1, 2, 3});
  return std::nullopt;
}

Corners read_corners(Markup& markup, xml::Element element) {
  const auto radii = markup.numbers(element, "CornerRadius");
  const auto corners = radii ? to_corners(*radii, markup) : Corners{};
  if (!corners) markup.warn_invalid(markup.get(element, "CornerRadius"), "CornerRadius");
  return corners.value_or(Corners{});
}

void add_rounded_box(const Box& box, const Corners& corners, Path& out) {
  if (std::ranges::count(corners, corners[0]) == 4) return out.add_rectangle(box, corners[0]);
  Corners fitted = corners;
  for (std::size_t side = 0; side < 4; ++side) {
    const auto axis = side % 2 == 0 ? &Vector::x : &Vector::y;
    double& first = fitted[side].*axis;
    double& second = fitted[(side + 1) % 4].*axis;
    const double scale = first + second > box.size().*axis ? box.size().*axis / (first + second) : 1;
    first *= scale;
    second *= scale;
  }
  const std::array<Point, 4> tips{box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
  Vector arriving{0, -1};
  for (std::size_t i = 0; i < 4; ++i, arriving = perpendicular(arriving)) {
    const Vector radii = fitted[i].x > 0 && fitted[i].y > 0 ? fitted[i] : Vector{};
    const Affine stretch = Affine::scale(radii.x, radii.y);
    const Point from = tips[i] - stretch * arriving;
    if (i == 0) out.move_to(from);
    if (from != out.current_point()) out.line_to(from);
    if (radii == Vector{}) continue;
    out.arc_to({from, tips[i] + stretch * perpendicular(arriving), radii.x, radii.y, 0, ArcSize::small,
                Direction::clockwise});
  }
  out.close();
}

void warn_of_large_radii(Markup& markup, xml::Element element, Vector radii, Vector size) {
  constexpr double kUnseenExcess = 1.01;
  if (markup.is_avalonia() &&
      (2 * radii.x > kUnseenExcess * size.x || 2 * radii.y > kUnseenExcess * size.y)) {
    markup.warn(element, "a rectangle's radius was cut to half its side; Avalonia draws loops there instead");
  }
}

}  // namespace pathflat::xaml
