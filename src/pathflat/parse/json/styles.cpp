#include "pathflat/parse/json/styles.h"

#include <array>

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/css/color/color.h"
#include "pathflat/parse/css/theme_text.h"

// A script that sets "fill" expects to see that colour. So a theme or a gradient counts only while the plain
// colour beside it is still the one that it stands for.
namespace pathflat::json {
namespace {

bool has_same_channels(Color a, Color b) { return a.red == b.red && a.green == b.green && a.blue == b.blue; }

/// What a theme's text, or a colour's, comes to without a page.
struct ThemedColor {
  std::vector<std::string_view> variables;
  std::uint32_t end = kNone;
  Color color{};
};

ThemedColor read_themed_color(Value text, const Metadata& metadata) {
  auto [variables, fallback] = css::split_theme(text.text());
  if (fallback == "inherit" || (fallback.empty() && !variables.empty())) {
    return {std::move(variables), Themes::kUnset};
  }
  if (equals_ignoring_case(fallback, "currentColor")) {
    return {std::move(variables), Themes::kCurrentColor, metadata.color.value_or(Color{})};
  }
  const auto color = parse_css_color(fallback);
  if (!color) text.fail(fmt::format("is {}, which is no colour", quote(text.text())));
  return {std::move(variables), kNone, *color};
}

Paint read_solid(Value color, Value opacity, Value theme, Hierarchy& hierarchy) {
  ThemedColor themed = read_themed_color(color, hierarchy.metadata);
  Paint paint{themed.color};
  paint.color.alpha *= static_cast<float>(opacity.number_within(0, 1, 1));
  if (theme && themed.variables.empty() && themed.end == kNone) {
    ThemedColor given = read_themed_color(theme, hierarchy.metadata);
    themed = has_same_channels(given.color, themed.color)
                 ? std::move(given)
                 : ThemedColor{std::move(given.variables), kNone, themed.color};
  }
  paint.theme = css::add_theme(hierarchy.themes, themed.variables, themed.end, themed.color);
  return paint;
}

Gradient read_gradient(Value given, Scene& scene) {
  constexpr std::string_view kKinds[] = {"linear", "radial"};
  constexpr std::string_view kSpreads[] = {"pad", "reflect", "repeat"};
  Gradient gradient{.kind = static_cast<Gradient::Kind>(given.required("type").choice(kKinds)),
                    .spread = static_cast<Gradient::Spread>(given["spread"].choice(kSpreads)),
                    .start = given.required("start").point(),
                    .end = given.required("end").point()};
  if (gradient.kind == Gradient::Kind::radial) {
    gradient.start_radius = given["startRadius"].number_within(0, kInfinity, 0);
    gradient.end_radius = given.required("endRadius").number_within(0, kInfinity, 0);
  }
  if (const Value transform = given["transform"]) {
    std::array<double, 6> m{};
    transform.read_numbers(m);
    gradient.transform = {m[0], m[1], m[2], m[3], m[4], m[5]};
  }
  std::vector<GradientStop>& stops = scene.palette.stops;
  gradient.stops.begin = next_index(stops);
  double offset = 0;
  given.required("stops").for_each_item([&](Value stop) {
    offset = std::max(offset, stop.required("offset").number_within(0, 1, 0));
    const Paint paint = read_solid(stop.required("color"), stop["opacity"], stop["theme"], scene.hierarchy);
    stops.push_back({offset, paint.color, paint.theme == Themes::kUnset ? kNone : paint.theme});
  });
  gradient.stops.end = next_index(stops);
  if (gradient.stops.empty()) given.fail("has no stops");
  return gradient;
}

struct PaintKeys {
  std::string_view color, opacity, theme, gradient;
};

std::optional<Paint> read_paint(Value shape, const PaintKeys& keys, Scene& scene) {
  const Value color = shape[keys.color];
  if (!color || color.text() == "none") return std::nullopt;
  const Paint solid = read_solid(color, shape[keys.opacity], shape[keys.theme], scene.hierarchy);
  const Value given = shape[keys.gradient];
  if (!given) return solid;
  const Gradient gradient = read_gradient(given, scene);
  const Value stand_in = given["color"];
  if (stand_in && !has_same_channels(read_color(stand_in), solid.color)) return solid;
  return scene.palette.add_paint(gradient, solid.color.alpha);
}

DashPattern read_dashes(Value dashes) {
  std::vector<double> lengths;
  dashes["lengths"].for_each_item(
      [&](Value length) { lengths.push_back(length.number_within(0, kInfinity, 0)); });
  return make_dash_pattern(std::move(lengths), dashes["offset"].number_within(-kInfinity, kInfinity, 0));
}

}  // namespace

Color read_color(Value color) { return read_themed_color(color, {}).color; }

Style read_style(Value shape, Scene& scene) {
  constexpr std::string_view kRules[] = {"nonzero", "evenodd"};
  constexpr std::string_view kCaps[] = {"butt", "round", "square"};
  constexpr std::string_view kJoins[] = {"miter", "round", "bevel"};
  constexpr std::string_view kLongMiters[] = {"bevel", "cut"};
  constexpr std::string_view kOrders[] = {"fill", "stroke"};
  Style style{.fill = read_paint(shape, {"fill", "fillOpacity", "fillTheme", "fillGradient"}, scene),
              .pen = {shape["strokeWidth"].number_within(0, kInfinity, Pen{}.width),
                      shape["strokeMiterlimit"].number_within(0, kInfinity, Pen{}.miter_limit),
                      static_cast<LineCap>(shape["strokeLinecap"].choice(kCaps)),
                      static_cast<LineJoin>(shape["strokeLinejoin"].choice(kJoins)),
                      static_cast<LongMiter>(shape["strokeLongMiter"].choice(kLongMiters))},
              .fill_rule = static_cast<FillRule>(shape["fillRule"].choice(kRules)),
              .order = static_cast<PaintOrder>(shape["paintOrder"].choice(kOrders)),
              .rendering = static_cast<ShapeRendering>(shape["shapeRendering"].choice(kShapeRenderingNames))};
  style.pen.miter_limit = std::max(style.pen.miter_limit, 1.0);
  if (style.pen.width > 0) {
    style.stroke = read_paint(shape, {"stroke", "strokeOpacity", "strokeTheme", "strokeGradient"}, scene);
  }
  if (!style.stroke) return style;
  if (style.stroke->theme == Themes::kUnset) style.stroke->theme = kNone;
  style.dashes = scene.palette.add(read_dashes(shape["strokeDashes"]));
  return style;
}

}  // namespace pathflat::json
