#include "pathflat/parse/xaml/paint/gradients.h"

#include "pathflat/geometry/elementary.h"
#include "pathflat/parse/css/color/color.h"
#include "pathflat/parse/xaml/geometry/transforms.h"

namespace pathflat::xaml {
namespace {

/// As a share of the radius, this moves a colour by a quarter of one of its 255 levels.
constexpr double kFocusNudge = 1e-3;
/// Between two stops in linear light. Mixing each piece in sRGB is then within two levels.
constexpr int kLinearLightPieces = 16;

using Stops = std::vector<GradientStop>;
enum class Light { srgb, linear };

double decode_srgb(double v) { return v <= 0.04045 ? v / 12.92 : math::pow((v + 0.055) / 1.055, 2.4); }
double encode_srgb(double v) { return v <= 0.0031308 ? 12.92 * v : 1.055 * math::pow(v, 1 / 2.4) - 0.055; }

GradientStop stop_between(const GradientStop& a, const GradientStop& b, double offset, Light light) {
  const double t = (offset / 2 - a.offset / 2) / (b.offset / 2 - a.offset / 2);  // halves cannot overflow
  const auto mix = [&](std::uint8_t Color::*channel) {
    const double from = a.color.*channel / 255.0;
    const double to = b.color.*channel / 255.0;
    const double mixed = light == Light::srgb ? std::lerp(from, to, t)
                                              : encode_srgb(std::lerp(decode_srgb(from), decode_srgb(to), t));
    return static_cast<std::uint8_t>(std::lround(255 * mixed));
  };
  return {offset,
          {mix(&Color::red), mix(&Color::green), mix(&Color::blue),
           std::lerp(a.color.alpha, b.color.alpha, static_cast<float>(t))}};
}

/// The part of sorted stops from 0 to 1, with the colours that they have there.
Stops within_unit_range(const Stops& stops, Light light) {
  Stops kept;
  for (std::size_t i = 0; i < stops.size(); ++i) {
    for (const double end : {0.0, 1.0}) {
      if (i > 0 && stops[i - 1].offset < end && end < stops[i].offset) {
        kept.push_back(stop_between(stops[i - 1], stops[i], end, light));
      }
    }
    if (stops[i].offset >= 0 && stops[i].offset <= 1) kept.push_back(stops[i]);
  }
  if (kept.empty() && !stops.empty()) {
    kept.push_back({0, (stops[0].offset > 1 ? stops[0] : stops.back()).color});
  }
  return kept;
}

/// The pieces are shorter near the stops, where a channel may be dark and sRGB is steep.
Stops in_linear_light(const Stops& stops) {
  Stops fine;
  for (std::size_t i = 0; i < stops.size(); ++i) {
    const bool blends =
        i > 0 && stops[i - 1].offset < stops[i].offset && stops[i - 1].color != stops[i].color;
    for (int piece = 1; blends && piece < kLinearLightPieces; ++piece) {
      const double share = (1 - math::cos(kPi * piece / kLinearLightPieces)) / 2;
      fine.push_back(stop_between(stops[i - 1], stops[i],
                                  std::lerp(stops[i - 1].offset, stops[i].offset, share), Light::linear));
    }
    fine.push_back(stops[i]);
  }
  return fine;
}

Stops read_gradient_stops(Markup& markup, xml::Element brush) {
  Stops stops;
  for (const xml::Element stop : markup.items(brush, "GradientStops")) {
    const auto scope = markup.guard().enter(stop);
    stops.push_back({markup.number(stop, "Offset").value_or(0),
                     read_color(markup, markup.get_paint(stop, "Color")).value_or(kXamlTransparent)});
  }
  std::ranges::stable_sort(stops, {}, &GradientStop::offset);
  if (!markup.get(brush, "ColorInterpolationMode").is("ScRgbLinearInterpolation")) {
    return within_unit_range(stops, Light::srgb);
  }
  markup.guard().charge(stops.size() * kLinearLightPieces, brush.line());
  return in_linear_light(within_unit_range(stops, Light::linear));
}

Vector read_radii(Markup& markup, xml::Element brush, const Box& frame) {
  const Vector size = frame.size();
  if (markup.is_maui()) {
    return markup.number(brush, "Radius").value_or(0.5) * std::max(size.x, size.y) * Vector{1, 1};
  }
  const auto radius = [&](std::string_view name, double side) {
    if (!markup.is_avalonia()) return markup.number(brush, name).value_or(0.5) * side;
    const auto given = read_percentages(markup, brush, name, {side, side});
    return given && !given->empty() ? given->front() : markup.number(brush, "Radius").value_or(0.5) * side;
  };
  return {radius("RadiusX", size.x), radius("RadiusY", size.y)};
}

Gradient read_gradient_geometry(Markup& markup, xml::Element brush, const Box& bounds) {
  // WPF's numbers are shares of the bounds, unless the brush says that they are absolute.
  const bool is_wpf = markup.dialect() == Dialect::wpf;
  const bool is_relative = is_wpf && !markup.get(brush, "MappingMode").is("Absolute");
  const Affine onto = is_relative ? Affine::onto(bounds) : Affine{};
  const Box frame = is_wpf ? Box{{0, 0}, {1, 1}} : bounds;
  const auto point = [&](std::string_view name, Point otherwise) {
    return read_relative_point(markup, brush, name, frame).value_or(Affine::onto(frame) * otherwise);
  };
  Gradient gradient;
  gradient.spread = markup
                        .choice<Gradient::Spread>(brush, "SpreadMethod",
                                                  {{"Pad", Gradient::Spread::pad},
                                                   {"Reflect", Gradient::Spread::reflect},
                                                   {"Repeat", Gradient::Spread::repeat}})
                        .value_or(Gradient::Spread::pad);
  if (brush.name() == "LinearGradientBrush") {
    // Only the points are stretched, so the bands stay at right angles to the line between them.
    gradient.start = onto * point("StartPoint", {0, 0});
    gradient.end = onto * point("EndPoint", {1, 1});
  } else {
    const Vector radii = read_radii(markup, brush, frame);
    gradient.kind = Gradient::Kind::radial;
    gradient.end = point("Center", {0.5, 0.5});
    gradient.end_radius = radii.y > 0 ? radii.x : 0;
    if (gradient.end_radius > 0) gradient.transform = Affine::scale(1, radii.y / radii.x).about(gradient.end);
    gradient.start = markup.is_maui() ? gradient.end
                                      : gradient.transform.inverse().value_or(Affine{}) *
                                            point("GradientOrigin", {0.5, 0.5});
    gradient.transform = onto * gradient.transform;
  }
  gradient.transform = read_brush_transform(markup, brush, bounds) * gradient.transform;
  return gradient;
}

/// Whether the box lies between the tangents from a focus that is outside its circle.
bool is_inside_cone(const Gradient& gradient, const Box& box) {
  const Affine back = gradient.transform.inverse().value_or(Affine{});
  const Vector axis = gradient.end - gradient.start;
  const double tangent = std::sqrt(dot(axis, axis) - square(gradient.end_radius));
  return std::ranges::all_of(
      std::array{box.min, box.max, Point{box.min.x, box.max.y}, Point{box.max.x, box.min.y}},
      [&](Point corner) {
        const Vector ray = back * corner - gradient.start;
        return dot(ray, axis) >= length(ray) * tangent - 1e-9 * dot(axis, axis);
      });
}

/// With the focus outside, two circles of the gradient pass through each point. XAML shows the smaller and
/// SVG the later one, so the gradient is made to run from the rim to the focus.
void run_backwards(Gradient& gradient, Stops& stops) {
  const Point focus = std::exchange(gradient.start, gradient.end);
  gradient.start_radius = gradient.end_radius;
  gradient.end = lerp(focus, gradient.start, kFocusNudge);
  gradient.end_radius *= kFocusNudge;
  std::ranges::reverse(stops);
  for (GradientStop& stop : stops) stop.offset = 1 - stop.offset;
}

/// XAML paints the last colour outside the cone, where an SVG gradient paints nothing.
std::optional<Paint> backdrop_for(Markup& markup, xml::Element brush, const Stops& stops, float opacity) {
  if (stops.back().color.alpha == 0) return std::nullopt;
  if (opacity == 1 && std::ranges::all_of(stops, [](const auto& stop) { return stop.color.alpha == 1; })) {
    markup.note(brush, "a GradientOrigin is outside its ellipse, so its shape is drawn over a plain copy");
    return Paint{stops.back().color};
  }
  markup.warn(brush,
              "a translucent gradient has its GradientOrigin outside its ellipse, and paints only the cone "
              "between them; move the origin inside");
  return std::nullopt;
}

}  // namespace

BrushPaint read_gradient(Markup& markup, xml::Element brush, const PaintedArea& area, Palette& palette) {
  Gradient gradient = read_gradient_geometry(markup, brush, area.bounds);
  Stops stops = read_gradient_stops(markup, brush);
  if (stops.empty()) return {};
  const float opacity = read_opacity(markup, brush);
  const Color first = stops.front().color;
  // Some renderers blend the last stop into the first across a repeat, unless both ends have one.
  if (gradient.spread == Gradient::Spread::repeat && stops.size() > 1) {
    if (stops.front().offset > 0) stops.insert(stops.begin(), {0, first});
    if (stops.back().offset < 1) stops.push_back({1, stops.back().color});
  }
  BrushPaint result;
  if (gradient.end_radius > 0 && stops.size() > 1 && gradient.transform.inverse()) {
    const double reach = distance(gradient.start, gradient.end) / gradient.end_radius;
    if (reach > 1 + kFocusNudge) {
      if (!is_inside_cone(gradient, area.bounds)) {
        result.backdrop = backdrop_for(markup, brush, stops, opacity);
      }
      run_backwards(gradient, stops);
    } else if (reach > 1 - kFocusNudge) {
      gradient.start =
          lerp(gradient.end, gradient.start, (1 - kFocusNudge) / reach);  // so it covers the plane
    }
  }
  gradient.stops.begin = next_index(palette.stops);
  palette.stops.insert(palette.stops.end(), stops.begin(), stops.end());
  gradient.stops.end = next_index(palette.stops);
  gradient.transform = area.transform * gradient.transform;
  result.paint = palette.add_paint(gradient, opacity);
  if (result.paint && result.paint->gradient != kNone) {
    result.paint->color = {first.red, first.green, first.blue, opacity};
  }
  return result;
}

}  // namespace pathflat::xaml
