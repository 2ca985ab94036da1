#include "pathflat/parse/svg/paint/gradients.h"

#include <numbers>

#include "pathflat/geometry/elementary.h"
#include "pathflat/parse/css/color/color.h"
#include "pathflat/parse/css/color/spaces.h"
#include "pathflat/parse/svg/paint/servers.h"

namespace pathflat::svg {
namespace {

/// The output's gradients run in sRGB, so one in linear light gets stops between its own.
void add_stops_in_linear_light(GradientStop from, GradientStop to, std::vector<GradientStop>& out) {
  constexpr int kSteps = 16;
  const auto light_of = [](Color c) {
    return css::convert_color({c.red / 255.0, c.green / 255.0, c.blue / 255.0}, css::ColorSpace::srgb,
                              css::ColorSpace::srgb_linear);
  };
  for (int step = 1; step < kSteps && from.offset < to.offset; ++step) {
    const double share = (1 - math::cos(std::numbers::pi * step / kSteps)) /
                         2;  // denser at the ends, where a dark one bends most
    css::Channels light = light_of(from.color);
    for (std::size_t i = 0; i < light.size(); ++i) {
      light[i] = std::lerp(light[i], light_of(to.color)[i], share);
    }
    out.push_back(
        {std::lerp(from.offset, to.offset, share),
         color_from_shares(css::convert_color(light, css::ColorSpace::srgb_linear, css::ColorSpace::srgb),
                           std::lerp(double{from.color.alpha}, double{to.color.alpha}, share))});
  }
}

}  // namespace

const GradientTemplate& GradientReader::read(xml::Element element, Vector viewport) {
  const auto [entry, is_new] = templates_.try_emplace(element.index());
  GradientTemplate& found = entry->second;
  if (!is_new && found.viewport == viewport) return found;

  std::vector<xml::Element> chain = source_.template_chain(element);
  found = {.gradient = {}, .viewport = viewport};
  if (inherited_attribute(chain, "gradientUnits") == "userSpaceOnUse") {
    found.units = GradientTemplate::Units::user_space;
  }
  const auto spread = inherited_attribute(chain, "spreadMethod");
  if (spread == "reflect") found.gradient.spread = Gradient::Spread::reflect;
  if (spread == "repeat") found.gradient.spread = Gradient::Spread::repeat;
  found.gradient.transform = read_server_transform(source_, chain, "gradientTransform", viewport);
  for (const xml::Element link : chain) {
    if (found.gradient.stops.empty()) found.gradient.stops = stops_of(link);
  }
  std::erase_if(chain, [&](xml::Element link) { return source_.tag_of(link) != source_.tag_of(element); });
  read_geometry(chain, found);
  return found;
}

void GradientReader::read_geometry(std::span<const xml::Element> chain, GradientTemplate& out) {
  const LengthContext lengths = out.units == GradientTemplate::Units::user_space
                                    ? source_.lengths(out.viewport)
                                    : LengthContext{{1, 1}, source_.options().dpi};
  const auto given = [&](std::string_view name) {
    return source_.read_length(inherited_attribute(chain, name), name, chain[0].line());
  };
  const auto length = [&](std::string_view name, Axis axis, double otherwise) {
    const auto found = given(name);
    return found ? lengths.resolve(*found, axis) : otherwise;
  };
  const auto length_or_percent = [&](std::string_view name, Axis axis, double percent) {
    return lengths.resolve(given(name).value_or(CssLength{percent, LengthUnit::percent}), axis);
  };
  Gradient& gradient = out.gradient;
  if (source_.tag_of(chain[0]) == Tag::linear_gradient) {
    gradient.start = {length("x1", Axis::x, 0), length("y1", Axis::y, 0)};
    gradient.end = {length_or_percent("x2", Axis::x, 100), length("y2", Axis::y, 0)};
    return;
  }
  gradient.kind = Gradient::Kind::radial;
  gradient.end = {length_or_percent("cx", Axis::x, 50), length_or_percent("cy", Axis::y, 50)};
  gradient.start = {length("fx", Axis::x, gradient.end.x), length("fy", Axis::y, gradient.end.y)};
  gradient.end_radius = length_or_percent("r", Axis::diagonal, 50);
  gradient.start_radius = std::max(length("fr", Axis::diagonal, 0), 0.0);
}

Range GradientReader::stops_of(xml::Element element) {
  if (!element.first_child()) return {};
  const auto [entry, is_new] = stops_.try_emplace(element.index());
  if (!is_new) return entry->second;
  const Node parent = source_.node_in_place(element);
  const std::uint32_t begin = next_index(palette_.stops);
  double offset = 0;
  for (xml::Element child = element.first_child(); child; child = child.next_sibling()) {
    if (source_.tag_of(child) != Tag::stop) continue;
    const Node stop = source_.node(child, parent);
    offset = std::max(offset, parse_share(child.attribute("offset").value_or("")).value_or(0));
    Color color = stop.color_of(stop[Key::stop_color]);
    color.alpha *= static_cast<float>(stop[Key::stop_opacity].number);
    const bool is_in_linear_light = parent[Key::color_interpolation].choice != 0;
    if (is_in_linear_light && next_index(palette_.stops) > begin) {
      add_stops_in_linear_light(palette_.stops.back(), {offset, color}, palette_.stops);
    }
    // The stops in between could not follow a theme.
    palette_.stops.push_back(
        {offset, color, is_in_linear_light ? kNone : themes_.theme_of(stop, stop[Key::stop_color])});
  }
  return entry->second = {begin, next_index(palette_.stops)};
}

}  // namespace pathflat::svg
