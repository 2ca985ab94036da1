#include "pathflat/parse/svg/paint/filters.h"

#include <map>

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

/// Follows the source graphic through a filter's primitives.
class SourceGraphicFlow {
 public:
  [[nodiscard]] bool reaches_result() const { return last_; }

  void pass(xml::Element primitive) {
    const std::string_view name = primitive.name();
    if (!name.starts_with("fe")) return;
    bool holds = false;
    if (name == "feMerge") {
      for (xml::Element node = primitive.first_child(); node; node = node.next_sibling()) {
        holds = holds || (node.name() == "feMergeNode" && is_in(node, "in"));
      }
    } else if (name != "feFlood" && name != "feImage" && name != "feTurbulence") {
      holds =
          is_in(primitive, "in") || ((name == "feBlend" || name == "feComposite") && is_in(primitive, "in2"));
    }
    last_ = holds;
    if (const auto result = primitive.attribute("result"); result && !result->empty()) {
      results_[*result] = holds;
    }
  }

 private:
  /// An input that is absent or unknown is the last result.
  [[nodiscard]] bool is_in(xml::Element primitive, std::string_view input) const {
    const std::string_view name = primitive.attribute(input).value_or("");
    if (name == "SourceGraphic") return true;
    if (name == "SourceAlpha") return false;
    const auto found = results_.find(name);
    return found == results_.end() ? last_ : found->second;
  }

  std::map<std::string_view, bool> results_;
  bool last_ = true;
};

}  // namespace

FilterEffect filter_effect_of(const Node& node, Source& source, ExpansionGuard& guard) {
  std::string_view rest = node[Key::filter].text;
  const auto url = take_url(rest);
  if (!url || !rest.empty()) return FilterEffect::other;
  const xml::Element filter = source.follow(*url, node.line());
  if (!filter) return FilterEffect::none;
  SourceGraphicFlow flow;
  FilterEffect effect = FilterEffect::other;
  for (xml::Element primitive = filter.first_child(); primitive; primitive = primitive.next_sibling()) {
    const auto scope = guard.enter(primitive);
    flow.pass(primitive);
    const std::string_view name = primitive.name();
    if (name == "feColorMatrix" && !primitive.previous_sibling() && !primitive.next_sibling()) {
      effect = color_matrix_effect(primitive);
    } else if (name == "feColorMatrix" || name == "feComponentTransfer" || name == "feFlood" ||
               name == "feImage" || name == "feTurbulence") {
      effect = FilterEffect::recolours;
    }
  }
  return flow.reaches_result() ? effect : FilterEffect::replaces;
}

}  // namespace pathflat::svg
