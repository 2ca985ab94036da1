#include "pathflat/parse/svg/paint/servers.h"

#include "pathflat/base/format.h"

namespace pathflat::svg {

Affine read_server_transform(Source& source, std::span<const xml::Element> chain, std::string_view attribute,
                             Vector viewport) {
  const xml::Element element = chain[0];
  std::optional<std::string_view> text = inherited_attribute(chain, attribute);
  std::optional<std::string_view> origin = element.attribute("transform-origin");
  if (!source.sheet().empty() || element.attribute("style")) {
    const Node node = source.node_in_place(element);
    if (node[Key::transform].is_set()) text = node[Key::transform].text;
    if (node[Key::transform_origin].is_set()) origin = node[Key::transform_origin].text;
  }
  if (!text) return {};
  const auto transform = parse_transform(*text, source.lengths(viewport));
  if (!transform) {
    source.warn(element.line(), fmt::format("{} {} is invalid, and was ignored", attribute, quote(*text)));
  }
  if (!transform || !origin) return transform.value_or(Affine{});
  return transform->about(Point{} + parse_origin(*origin, source.lengths(viewport)).value_or(Vector{}));
}

Box read_region(Source& source, const Node& node, std::span<const xml::Element> chain, Vector whole,
                RegionDefaults defaults) {
  const auto length = [&](Key key, double percent) {
    const auto given =
        source.read_length(inherited_attribute(chain, name_of(key)), name_of(key), node.line());
    return source.lengths(node, whole)
        .resolve(given.value_or(CssLength{percent, LengthUnit::percent}), axis_of(key));
  };
  return Box::at({length(Key::x, defaults.corner), length(Key::y, defaults.corner)},
                 {length(Key::width, defaults.size), length(Key::height, defaults.size)});
}

}  // namespace pathflat::svg
