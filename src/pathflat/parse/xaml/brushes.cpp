#include "pathflat/parse/xaml/brushes.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/color.h"
#include "pathflat/parse/scanner.h"
#include "pathflat/parse/xaml/transforms.h"

namespace pathflat::xaml {
namespace {

/// A colour that cannot be read must not make its shape invisible.
std::optional<Color> read_color(Markup& markup, const Value& value) {
  if (!value) return std::nullopt;
  if (const auto color = parse_xaml_color(value.text.value_or(""))) return color;
  if (!value.text && value.object.name() == "Color") {
    const auto channel = [&](std::string_view name, double otherwise) {
      return std::clamp(markup.number(value.object, name).value_or(otherwise), 0.0, 255.0);
    };
    const auto byte = [&](std::string_view name) { return static_cast<std::uint8_t>(channel(name, 0)); };
    return Color{byte("R"), byte("G"), byte("B"), static_cast<float>(channel("A", 255) / 255)};
  }
  markup.warn(value.owner, fmt::format("the colour {} is invalid or not supported, and became grey",
                                       quote(value.text ? *value.text : value.object.name())));
  return kPlaceholderColor;
}

Range read_stops(Markup& markup, xml::Element brush, Palette& palette) {
  const std::uint32_t begin = next_index(palette.stops);
  for (const xml::Element stop : markup.items(brush, "GradientStops")) {
    const auto scope = markup.guard().enter(stop);
    palette.stops.push_back(
        {std::clamp(markup.number(stop, "Offset").value_or(0), 0.0, 1.0),
         read_color(markup, markup.get_paint(stop, "Color")).value_or(Color{0, 0, 0, 0})});
  }
  std::ranges::stable_sort(std::span(palette.stops).subspan(begin), {}, &GradientStop::offset);
  return {begin, next_index(palette.stops)};
}

Vector read_radii(Markup& markup, xml::Element brush, const Box& frame) {
  const Vector size = frame.size();
  const auto radius = [&](std::string_view name, double side) {
    if (!markup.is_avalonia()) return markup.number(brush, name).value_or(0.5) * side;
    const auto given = read_percentages(markup, brush, name, {side, side});
    return given && !given->empty() ? given->front() : markup.number(brush, "Radius").value_or(0.5) * side;
  };
  return {radius("RadiusX", size.x), radius("RadiusY", size.y)};
}

Gradient read_gradient(Markup& markup, xml::Element brush, const Box& bounds) {
  // WPF lays a relative gradient out in the unit square and stretches it; Avalonia only finds its points
  // there.
  const Box frame = markup.is_avalonia() ? bounds : Box{{0, 0}, {1, 1}};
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
    gradient.start = point("StartPoint", {0, 0});
    gradient.end = point("EndPoint", {1, 1});
  } else {
    const Vector radii = read_radii(markup, brush, frame);
    gradient.kind = Gradient::Kind::radial;
    gradient.end = point("Center", {0.5, 0.5});
    gradient.end_radius = radii.y > 0 ? radii.x : 0;
    if (gradient.end_radius > 0) gradient.transform = Affine::scale(1, radii.y / radii.x).about(gradient.end);
    gradient.start = gradient.transform.inverse().value_or(Affine{}) * point("GradientOrigin", {0.5, 0.5});
  }
  const bool is_absolute =
      markup.is_avalonia() ||
      equals_ignoring_case(markup.get(brush, "MappingMode").text.value_or(""), "Absolute");
  gradient.transform = read_brush_transform(markup, brush, bounds) *
                       (is_absolute ? Affine{} : Affine::onto(bounds)) * gradient.transform;
  return gradient;
}

/// A Shape names its pen's properties with "Stroke" in front.
Stroke read_stroke(Markup& markup, xml::Element element, const std::string& prefix, Value brush,
                   std::vector<double> dashes, double offset) {
  const bool is_shape = !prefix.empty();
  const double width =
      markup.number(element, prefix + "Thickness").value_or(is_shape && markup.is_avalonia() ? 0 : 1);
  if (!brush || width <= 0) return {};
  const auto cap = [&](const char* name) {
    const Value value = markup.get(element, prefix + name);
    if (value.text && equals_ignoring_case(trim(*value.text), "Triangle")) {
      markup.warn(element, "a Triangle cap was drawn round");
    }
    return markup.choice<LineCap>(element, prefix + name,
                                  {{"Flat", LineCap::butt},
                                   {"Square", LineCap::square},
                                   {"Round", LineCap::round},
                                   {"Triangle", LineCap::round}});
  };
  Pen pen{width, std::max(markup.number(element, prefix + "MiterLimit").value_or(10), 1.0)};
  if (markup.is_avalonia()) {
    pen.cap = cap("LineCap").value_or(LineCap::butt);
  } else if (!dashes.empty()) {
    pen.cap = cap("DashCap").value_or(is_shape ? LineCap::butt : LineCap::square);
  } else {
    pen.cap = cap("StartLineCap").value_or(LineCap::butt);
    if (cap("EndLineCap").value_or(LineCap::butt) != pen.cap) {
      markup.warn(element, "a stroke with two different caps got its start cap at both ends");
    }
  }
  pen.join = markup
                 .choice<LineJoin>(
                     element, is_shape && markup.is_avalonia() ? "StrokeJoin" : prefix + "LineJoin",
                     {{"Miter", LineJoin::miter}, {"Round", LineJoin::round}, {"Bevel", LineJoin::bevel}})
                 .value_or(LineJoin::miter);
  for (double& dash : dashes) dash = std::abs(dash) * width;
  return {brush, pen, make_dash_pattern(std::move(dashes), offset * width)};
}

}  // namespace

float read_opacity(Markup& markup, xml::Element element) {
  return static_cast<float>(std::clamp(markup.number(element, "Opacity").value_or(1), 0.0, 1.0));
}

Affine read_brush_transform(Markup& markup, xml::Element brush, const Box& bounds) {
  const Affine onto = Affine::onto(bounds);
  const auto from = onto.inverse();
  const Affine relative = read_transform(markup, brush, "RelativeTransform");
  return read_transform(markup, brush, "Transform") *
         (from && relative != Affine{} ? onto * relative * *from : Affine{});
}

std::optional<Paint> read_paint(Markup& markup, const Value& brush, const PaintedArea& area,
                                Palette& palette) {
  if (!brush) return std::nullopt;
  const std::string_view type = brush.object ? brush.object.name() : "Color";
  const float opacity = brush.object ? read_opacity(markup, brush.object) : 1;
  if (type == "LinearGradientBrush" || type == "RadialGradientBrush") {
    Gradient gradient = read_gradient(markup, brush.object, area.bounds);
    gradient.stops = read_stops(markup, brush.object, palette);
    gradient.transform = area.transform * gradient.transform;
    return palette.add_paint(gradient, opacity);
  }
  std::optional<Color> color = kPlaceholderColor;
  if (brush.text || type == "Color") {
    color = read_color(markup, brush);
  } else if (type == "SolidColorBrush") {
    color = read_color(markup, markup.get_paint(brush.object, "Color"));
  } else {
    markup.warn(brush.owner, fmt::format("the brush {} became plain grey; only colours, gradients and a "
                                         "DrawingBrush as an untiled fill are drawn",
                                         quote(type)));
  }
  if (!color) return std::nullopt;
  color->alpha *= opacity;
  return Paint{*color};
}

Stroke read_shape_stroke(Markup& markup, xml::Element shape) {
  const Value brush = markup.get_paint(shape, "Stroke");
  if (!brush) return {};
  return read_stroke(markup, shape, "Stroke", brush,
                     markup.numbers(shape, "StrokeDashArray").value_or(std::vector<double>()),
                     markup.number(shape, "StrokeDashOffset").value_or(0));
}

Stroke read_pen(Markup& markup, const Value& pen) {
  if (pen.text) return {pen, {.miter_limit = 10}};  // Avalonia takes a colour for a pen
  if (!pen.object) return {};
  const Value style = markup.get(pen.object, "DashStyle");
  std::optional<std::vector<double>> dashes;
  if (style.object) dashes = markup.numbers(style.object, "Dashes");
  if (style.text) {
    dashes = parse_numbers(
        find_keyword<std::string_view>(
            {{"Dash", "2 2"}, {"Dot", "0 2"}, {"DashDot", "2 2 0 2"}, {"DashDotDot", "2 2 0 2 0 2"}},
            *style.text)
            .value_or(""));
  }
  const double offset = style.object          ? markup.number(style.object, "Offset").value_or(0)
                        : style.text == "Dot" ? 0
                                              : 1;
  return read_stroke(markup, pen.object, "", markup.get_paint(pen.object, "Brush"),
                     dashes.value_or(std::vector<double>()), offset);
}

}  // namespace pathflat::xaml
