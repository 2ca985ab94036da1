#include "pathflat/parse/svg/gradients.h"

#include "pathflat/base/format.h"

namespace pathflat::svg {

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
  if (const auto text = inherited_attribute(chain, "gradientTransform")) {
    const auto transform = parse_transform(*text, {viewport});
    if (!transform) {
      source_.warn(element.line(),
                   fmt::format("gradientTransform {} is invalid, and was ignored", quote(*text)));
    }
    found.gradient.transform = transform.value_or(Affine{});
    if (const auto origin = element.attribute("transform-origin")) {
      found.gradient.transform =
          found.gradient.transform.about(Point{} + parse_origin(*origin, {viewport}).value_or(Vector{}));
    }
  }
  for (const xml::Element link : chain) {
    if (found.gradient.stops.empty()) found.gradient.stops = stops_of(link);
  }
  std::erase_if(chain, [&](xml::Element link) { return source_.tag_of(link) != source_.tag_of(element); });
  read_geometry(chain, found);
  return found;
}

void GradientReader::read_geometry(std::span<const xml::Element> chain, GradientTemplate& out) {
  const LengthContext lengths{out.units == GradientTemplate::Units::user_space ? out.viewport : Vector{1, 1},
                              source_.options().dpi};
  const auto percent = [&](double share, Axis axis) {
    return lengths.resolve({share, LengthUnit::percent}, axis);
  };
  const auto length = [&](std::string_view name, Axis axis, double otherwise) {
    const auto given = source_.read_length(inherited_attribute(chain, name), name, chain[0].line());
    return given ? lengths.resolve(*given, axis) : otherwise;
  };
  Gradient& gradient = out.gradient;
  if (source_.tag_of(chain[0]) == Tag::linear_gradient) {
    gradient.start = {length("x1", Axis::x, 0), length("y1", Axis::y, 0)};
    gradient.end = {length("x2", Axis::x, percent(100, Axis::x)), length("y2", Axis::y, 0)};
    return;
  }
  gradient.kind = Gradient::Kind::radial;
  gradient.end = {length("cx", Axis::x, percent(50, Axis::x)), length("cy", Axis::y, percent(50, Axis::y))};
  gradient.start = {length("fx", Axis::x, gradient.end.x), length("fy", Axis::y, gradient.end.y)};
  gradient.end_radius = length("r", Axis::diagonal, percent(50, Axis::diagonal));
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
    palette_.stops.push_back({offset, color});
  }
  return entry->second = {begin, next_index(palette_.stops)};
}

}  // namespace pathflat::svg
