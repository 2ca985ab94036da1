#include "pathflat/parse/svg/paint/patterns.h"

#include "pathflat/parse/svg/paint/servers.h"
#include "pathflat/parse/svg/viewport.h"

namespace pathflat::svg {

std::optional<Tile> read_tile(Source& source, xml::Element pattern, const Box& box, Vector viewport) {
  const std::vector<xml::Element> chain = source.template_chain(pattern);
  const auto attribute = [&](std::string_view name) { return inherited_attribute(chain, name); };
  const bool is_in_box = attribute("patternUnits") != "userSpaceOnUse";
  Box region =
      read_region(source, source.node_in_place(pattern), chain, is_in_box ? Vector{1, 1} : viewport, {});
  if (!region.has_area() || (is_in_box && !box.has_area())) return std::nullopt;
  if (is_in_box) region = Affine::onto(box) * region;

  Tile tile{{},
            region.size(),
            {},
            read_server_transform(source, chain, "patternTransform", viewport) *
                Affine::translate(region.min - Point{})};
  if (const auto view_box = read_view_box(source, attribute("viewBox"), pattern.line())) {
    if (!view_box->has_area()) return std::nullopt;
    tile.content =
        parse_fit(attribute("preserveAspectRatio").value_or("")).map(*view_box, Box::at({}, tile.size));
  } else if (attribute("patternContentUnits") == "objectBoundingBox") {
    if (!box.has_area()) return std::nullopt;
    tile.content = Affine::scale(box.size().x, box.size().y);
  }
  const auto holder =
      std::ranges::find_if(chain, [](xml::Element link) { return static_cast<bool>(link.first_child()); });
  if (holder != chain.end()) tile.holder = *holder;
  return tile;
}

}  // namespace pathflat::svg
