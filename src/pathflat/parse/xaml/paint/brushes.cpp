#include "pathflat/parse/xaml/paint/brushes.h"

#include "pathflat/base/format.h"
#include "pathflat/geometry/areas/end_caps.h"
#include "pathflat/parse/css/color/color.h"
#include "pathflat/parse/scanner.h"
#include "pathflat/parse/xaml/geometry/transforms.h"

namespace pathflat::xaml {
namespace {

void set_caps(Markup& markup, xml::Element element, const std::string& prefix, const DashPattern& dashes,
              Pen& pen) {
  const auto cap = [&](const char* name, EndCap otherwise) {
    return markup
        .choice<EndCap>(element, prefix + name,
                        {{"Flat", EndCap::butt},
                         {"Square", EndCap::square},
                         {"Round", EndCap::round},
                         {"Triangle", EndCap::triangle}})
        .value_or(otherwise);
  };
  if (markup.dialect() != Dialect::wpf) {
    pen.cap = nearest_plain_cap(cap("LineCap", EndCap::butt));
    return;
  }
  EndCaps ends{cap("StartLineCap", EndCap::butt), cap("EndLineCap", EndCap::butt)};
  ends.dash =
      dashes.lengths.empty() ? ends.start : cap("DashCap", prefix.empty() ? EndCap::square : EndCap::butt);
  pen.cap = nearest_plain_cap(ends.dash);
  if (ends != EndCaps{ends.dash, ends.dash, ends.dash} || ends.dash == EndCap::triangle) pen.ends = ends;
}

/// A Shape names its pen's properties with "Stroke" in front.
Stroke read_stroke(Markup& markup, xml::Element element, const std::string& prefix, Value brush,
                   std::vector<double> dashes, double offset) {
  const bool is_shape = !prefix.empty();
  const double width =
      markup.number(element, prefix + "Thickness").value_or(is_shape && markup.is_avalonia() ? 0 : 1);
  if (!brush || width <= 0) return {};
  for (double& dash : dashes) dash = std::abs(dash) * width;
  Stroke stroke{brush,
                {width, std::max(markup.number(element, prefix + "MiterLimit").value_or(10), 1.0)},
                make_dash_pattern(std::move(dashes), offset * width)};
  set_caps(markup, element, prefix, stroke.dashes, stroke.pen);
  stroke.pen.join =
      markup
          .choice<LineJoin>(
              element, is_shape && markup.is_avalonia() ? "StrokeJoin" : prefix + "LineJoin",
              {{"Miter", LineJoin::miter}, {"Round", LineJoin::round}, {"Bevel", LineJoin::bevel}})
          .value_or(markup.is_avalonia() && !is_shape ? LineJoin::bevel : LineJoin::miter);
  if (markup.dialect() == Dialect::wpf) stroke.pen.long_miter = LongMiter::cut;
  return stroke;
}

/// Each channel of a Color element is a byte, such as R, or a share in linear light, such as ScR.
Color read_channels(Markup& markup, xml::Element element) {
  const auto share = [&](std::string_view name, double otherwise) {
    return markup.number(element, name).value_or(otherwise);
  };
  Color color = color_from_linear_light({share("ScR", 0), share("ScG", 0), share("ScB", 0)},
                                        share("ScA", share("A", 255) / 255));
  for (const auto& [name, channel] :
       {std::pair("R", &Color::red), {"G", &Color::green}, {"B", &Color::blue}}) {
    color.*channel = static_cast<std::uint8_t>(std::clamp(share(name, color.*channel), 0.0, 255.0));
  }
  return color;
}

}  // namespace

float read_opacity(Markup& markup, xml::Element element) {
  return static_cast<float>(std::clamp(markup.number(element, "Opacity").value_or(1), 0.0, 1.0));
}

Affine read_brush_transform(Markup& markup, xml::Element brush, const Box& bounds) {
  const Affine onto = Affine::onto(bounds);
  const auto from = onto.inverse();
  const Affine relative = read_transform(markup, brush, "RelativeTransform");
  const Point origin =
      markup.is_avalonia()
          ? read_relative_point(markup, brush, "TransformOrigin", bounds).value_or(bounds.min)
          : Point{};
  const Affine absolute = read_transform(markup, brush, "Transform");
  return (absolute == Affine{} ? absolute : absolute.about(origin)) *
         (from && relative != Affine{} ? onto * relative * *from : Affine{});
}

std::optional<Color> read_color(Markup& markup, const Value& value) {
  if (!value || value.color) return value.color;
  if (const auto color = parse_xaml_color(value.text.value_or(""))) return color;
  if (!value.text && value.object.name() == "Color") return read_channels(markup, value.object);
  markup.warn(value.owner, fmt::format("the colour {} is invalid or not supported, and became grey",
                                       quote(value.text ? *value.text : value.object.name())));
  return kPlaceholderColor;
}

std::optional<Color> read_plain_brush(Markup& markup, const Value& brush) {
  const std::string_view type = brush.object ? brush.object.name() : "Color";
  std::optional<Color> color = kPlaceholderColor;
  if (brush.text || type == "Color") {
    color = read_color(markup, brush);
  } else if (type == "SolidColorBrush") {
    color = read_color(markup, markup.get_paint(brush.object, "Color"));
  } else {
    markup.warn(brush.owner, fmt::format("the brush {} became plain grey", quote(type)));
  }
  if (color && brush.object) color->alpha *= read_opacity(markup, brush.object);
  return color;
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
