#include "pathflat/scene/style.h"

#include "pathflat/base/format.h"

namespace pathflat {

std::string hex_of(Color color) {
  return fmt::format("#{:02x}{:02x}{:02x}", color.red, color.green, color.blue);
}

std::uint32_t Palette::add(const Style& style) {
  if (styles.empty() || styles.back() != style) styles.push_back(style);
  return next_index(styles) - 1;
}

std::uint32_t Palette::add(DashPattern pattern) {
  if (pattern.lengths.empty()) return kNone;
  if (dashes.empty() || dashes.back() != pattern) dashes.push_back(std::move(pattern));
  return next_index(dashes) - 1;
}

std::optional<Paint> Palette::add_paint(const Gradient& gradient, double opacity) {
  const auto colors = gradient.stops.of(stops);
  if (colors.empty()) return std::nullopt;
  const bool has_extent =
      gradient.kind == Gradient::Kind::linear ? gradient.start != gradient.end : gradient.end_radius > 0;
  if (colors.size() == 1 || !has_extent || !gradient.transform.inverse()) {
    Paint solid{.color = colors.back().color, .theme = colors.back().theme};
    solid.color.alpha *= static_cast<float>(opacity);
    return solid;
  }
  Paint paint{colors.front().color, next_index(gradients)};
  paint.color.alpha = static_cast<float>(opacity);
  gradients.push_back(gradient);
  return paint;
}

std::optional<Paint> Palette::add_paint(const Pattern& pattern, double opacity) {
  if (!(pattern.size.x > 0 && pattern.size.y > 0) || !pattern.transform.inverse()) return std::nullopt;
  Paint paint{.color = kPlaceholderColor, .pattern = next_index(patterns)};
  paint.color.alpha = static_cast<float>(opacity);
  patterns.push_back(pattern);
  return paint;
}

bool Palette::is_visible(const std::optional<Paint>& paint) const {
  if (!paint || paint->color.alpha == 0) return false;
  return paint->gradient == kNone ||
         std::ranges::any_of(gradients[paint->gradient].stops.of(stops),
                             [](const GradientStop& stop) { return stop.color.alpha > 0; });
}

}  // namespace pathflat
