#include "pathflat/parse/svg/geography.h"

#include <array>

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/scanner.h"

namespace pathflat::svg {
namespace {

/// With any prefix, and in any letter case, since a map that has been through HTML has lost that.
std::optional<std::string_view> loosely_named_attribute(xml::Element element, std::string_view name) {
  for (const xml::Attribute& attribute : element.attributes()) {
    if (equals_ignoring_case(element.text_at(attribute.name), name)) return element.text_at(attribute.value);
  }
  return std::nullopt;
}

/// The texts are west, north, east and south.
Geography geography_from(std::span<const std::string_view> texts, xml::Element element, const Box& frame) {
  Geography geography{.frame = frame, .line = element.line()};
  std::vector<double> degrees;
  for (const std::string_view text : texts) {
    Scanner scanner(trim(text));
    if (const auto number = scanner.take_number(); number && scanner.rest().empty()) {
      degrees.push_back(*number);
    }
  }
  if (texts.size() != 4 || degrees.size() != 4) {
    geography.fault = "they are not four numbers";
    return geography;
  }
  const double east = degrees[2] < degrees[0] ? degrees[2] + 360 : degrees[2];
  geography.bounds = {degrees[0], degrees[3], east, degrees[1], GeoBounds::Projection::mercator};
  return geography;
}

/// It is a child of the root, or of the root's definitions.
xml::Element find_ammap(xml::Element parent) {
  for (xml::Element child = parent.first_child(); child; child = child.next_sibling()) {
    if (child.name() == "ammap") return child;
    if (child.name() != "defs" || parent.parent()) continue;
    if (const xml::Element inner = find_ammap(child)) return inner;
  }
  return {};
}

/// Its bounds are those of the shapes' geometry, whatever the page is.
Geography geography_of_ammap(xml::Element ammap, const Scene& scene) {
  Box frame;
  for (const Shape& shape : scene.shapes) frame.include(scene.path_of(shape).tight_bounds(shape.transform));
  const auto text = [&](std::string_view name) { return loosely_named_attribute(ammap, name).value_or(""); };
  Geography geography = geography_from(
      std::array{text("leftLongitude"), text("topLatitude"), text("rightLongitude"), text("bottomLatitude")},
      ammap, frame);
  const std::string_view projection = trim(text("projection"));
  if (equals_ignoring_case(projection, "equirectangular")) {
    geography.bounds.projection = GeoBounds::Projection::equirectangular;
  } else if (!projection.empty() && !equals_ignoring_case(projection, "mercator")) {
    geography.fault =
        fmt::format("the projection {} is neither Mercator nor equirectangular", quote(projection));
  }
  return geography;
}

}  // namespace

std::optional<Geography> read_geography(xml::Element root, const Scene& scene) {
  if (const auto box = loosely_named_attribute(root, "geoViewBox")) {
    return geography_from(split(*box, " ,\t\n"), root, scene.page.view_box);
  }
  if (const xml::Element ammap = find_ammap(root)) return geography_of_ammap(ammap, scene);
  return std::nullopt;
}

}  // namespace pathflat::svg
