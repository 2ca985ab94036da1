#include "pathflat/convert/shapes/paint/mask_fills.h"

#include "pathflat/convert/shapes/paint/clip_stack.h"
#include "pathflat/geometry/elementary.h"

namespace pathflat {
namespace {

/// With the weights of CSS Masking's luminanceToAlpha.
double mask_value(const Color& color, MaskKind kind) {
  if (kind == MaskKind::alpha) return 1;
  const auto channel = [&](std::uint8_t byte) {
    const double value = byte / 255.0;
    if (kind == MaskKind::luminance) return value;
    return value <= 0.04045 ? value / 12.92 : math::pow((value + 0.055) / 1.055, 2.4);
  };
  return 0.2125 * channel(color.red) + 0.7154 * channel(color.green) + 0.0721 * channel(color.blue);
}

/// Where a gradient's parameter is at most `t`, as far as the box goes.
Polylines area_up_to(double t, const Gradient& gradient, const Box& box, double tolerance) {
  const Vector step = gradient.end - gradient.start;
  if (gradient.kind == Gradient::Kind::radial) {
    if (t == kInfinity) return ring_around(box);
    const double radius = std::lerp(gradient.start_radius, gradient.end_radius, std::max(t, 0.0));
    Region disc;
    if (t >= 0 && radius > 0) disc.path.add_ellipse(gradient.start + t * step, {radius, radius});
    return disc.to_polygons(gradient.transform, tolerance);
  }
  const Affine m =
      gradient.transform * Affine{step.x, step.y, -step.y, step.x, gradient.start.x, gradient.start.y};
  Box part = m.inverse().value_or(Affine{}) * box;
  part.max.x = std::min(part.max.x, t);
  return part.has_area() ? ring_around(part, m) : Polylines();
}

/// Whether each point has one parameter, which grows outwards.
bool is_plain_ramp(const Gradient& gradient) {
  return gradient.spread == Gradient::Spread::pad &&
         (gradient.kind == Gradient::Kind::linear ||
          distance(gradient.start, gradient.end) < gradient.end_radius - gradient.start_radius);
}

struct ClearPart {
  Polylines rings;  ///< Under the even-odd rule.
  double alpha = 1;
};

/// Where a gradient adds nothing to a mask: between stops that are both black, or both transparent.
ClearPart clear_part(const Gradient& gradient, std::span<const GradientStop> stops, MaskKind kind,
                     const Box& box, double tolerance) {
  ClearPart clear;
  bool was_clear = false;
  for (std::size_t i = 0; i <= stops.size() + 1; ++i) {
    const Color& from = stops[std::clamp<std::size_t>(i, 1, stops.size()) - 1].color;
    const Color& to = stops[std::min(i, stops.size() - 1)].color;
    const bool is_clear = i <= stops.size() && ((from.alpha == 0 && to.alpha == 0) ||
                                                (mask_value(from, kind) == 0 && mask_value(to, kind) == 0));
    if (is_clear) clear.alpha = std::min<double>({clear.alpha, from.alpha, to.alpha});
    if (is_clear == std::exchange(was_clear, is_clear)) continue;
    const double t = i == 0 ? -kInfinity : i > stops.size() ? kInfinity : stops[i - 1].offset;
    const Polylines edge = area_up_to(t, gradient, box, tolerance);
    for (const Polyline ring : edge) clear.rings.add(ring);
  }
  return clear;
}

}  // namespace

MaskFills mask_fills_of(const Items& items, MaskKind kind, const Palette& palette, double tolerance,
                        double grid) {
  MaskFills all;
  for (const Item& item : items) {
    if (!palette.is_visible(item.style.fill)) continue;
    const Paint& paint = *item.style.fill;
    MaskFill fill{item.rings(), item.style.fill_rule, mask_value(paint.color, kind), paint.color.alpha};
    if (fill.rings.empty()) continue;
    if (paint.gradient != kNone) {
      const Gradient& gradient = palette.gradients[paint.gradient];
      const std::span stops = gradient.stops.of(palette.stops);
      const bool is_even = std::ranges::all_of(stops, [&](const GradientStop& stop) {
        return stop.color.alpha == stops[0].color.alpha && mask_value(stop.color, kind) == fill.value;
      });
      if (is_even) {
        fill.alpha *= stops[0].color.alpha;
      } else {
        all.is_soft = true;
        const Box box = bounds_of(fill.rings.points);
        const ClearPart clear = is_plain_ramp(gradient) ? clear_part(gradient, stops, kind,
                                                                     box.grown(length(box.size())), tolerance)
                                                        : ClearPart();
        const Polylines zone = simplify(clear.rings, FillRule::evenodd, grid);
        if (clear.alpha > 0 && !zone.empty()) {
          all.fills.push_back({combine(fill.rings, fill.rule, BooleanOp::intersect, zone, grid),
                               FillRule::nonzero, 0, fill.alpha * clear.alpha});
        }
        fill = {combine(fill.rings, fill.rule, BooleanOp::subtract, zone, grid), FillRule::nonzero, 1,
                fill.alpha};
      }
    }
    all.fills.push_back(std::move(fill));
  }
  return all;
}

}  // namespace pathflat
