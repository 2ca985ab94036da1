#include "pathflat/parse/svg/paint/filters.h"

namespace pathflat::svg {
namespace {

FilterEffect color_matrix_effect(xml::Element primitive) {
  const std::vector<double> identity{1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0};
  const std::vector<double> whitening{0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0};
  const auto values = parse_numbers(primitive.attribute("values").value_or(""));
  const bool is_plain = primitive.attribute("type").value_or("matrix") == "matrix" &&
                        primitive.attribute("in").value_or("SourceGraphic") == "SourceGraphic";
  if (is_plain && values == identity) return FilterEffect::none;
  return is_plain && values == whitening ? FilterEffect::whitens : FilterEffect::recolours;
}

}  // namespace

FilterEffect filter_effect_of(const Node& node, Source& source, ExpansionGuard& guard) {
  std::string_view rest = node[Key::filter].text;
  const auto url = take_url(rest);
  if (!url || !rest.empty()) return FilterEffect::other;
  const xml::Element filter = source.follow(*url, node.line());
  if (!filter) return FilterEffect::none;
  for (xml::Element primitive = filter.first_child(); primitive; primitive = primitive.next_sibling()) {
    const auto scope = guard.enter(primitive);
    const std::string_view name = primitive.name();
    if (name == "feColorMatrix" && !primitive.previous_sibling() && !primitive.next_sibling()) {
      return color_matrix_effect(primitive);
    }
    if (name == "feColorMatrix" || name == "feComponentTransfer" || name == "feFlood" || name == "feImage" ||
        name == "feTurbulence") {
      return FilterEffect::recolours;
    }
  }
  return FilterEffect::other;
}

}  // namespace pathflat::svg
