#include "pathflat/parse/svg/style/spelling.h"

#include <algorithm>
#include <span>
#include <string>

#include "pathflat/base/text.h"
#include "pathflat/parse/svg/names.h"

namespace pathflat::svg {
namespace {

constexpr std::string_view kCamelCaseAttributes[] = {"viewBox",
                                                     "preserveAspectRatio",
                                                     "pathLength",
                                                     "gradientUnits",
                                                     "gradientTransform",
                                                     "spreadMethod",
                                                     "patternUnits",
                                                     "patternContentUnits",
                                                     "patternTransform",
                                                     "clipPathUnits",
                                                     "maskUnits",
                                                     "maskContentUnits",
                                                     "markerWidth",
                                                     "markerHeight",
                                                     "markerUnits",
                                                     "refX",
                                                     "refY",
                                                     "textLength",
                                                     "lengthAdjust",
                                                     "startOffset",
                                                     "systemLanguage"};

/// The properties of text that Chromium also takes from attributes.
constexpr std::string_view kTextAttributes[] = {
    "font-family",        "font-weight",     "font-style",     "font-stretch", "font-variant",
    "text-anchor",        "text-decoration", "letter-spacing", "word-spacing", "dominant-baseline",
    "alignment-baseline", "baseline-shift",  "writing-mode",   "direction",    "unicode-bidi"};

constexpr std::string_view kElementNames[] = {
    "svg",    "g",       "use",     "symbol",   "defs",           "path",           "rect",
    "circle", "ellipse", "line",    "polyline", "polygon",        "text",           "image",
    "mask",   "marker",  "pattern", "clipPath", "linearGradient", "radialGradient", "foreignObject"};

std::optional<std::string_view> find_in_any_case(std::span<const std::string_view> names,
                                                 std::string_view name) {
  const auto found = std::ranges::find_if(
      names, [name](std::string_view known) { return equals_ignoring_case(known, name); });
  return found == names.end() ? std::nullopt : std::optional(*found);
}

}  // namespace

bool is_text_attribute(std::string_view name) {
  return std::ranges::find(kTextAttributes, name) != std::end(kTextAttributes);
}

std::optional<std::string_view> intended_attribute(std::string_view name) {
  if (const auto known = find_in_any_case(kCamelCaseAttributes, name)) {
    return known == name ? std::nullopt : known;
  }
  if (std::ranges::all_of(name, [](char c) { return c == to_lower(c); })) return std::nullopt;
  if (name == "className") return "class";
  if (name == "xlinkHref") return "href";
  std::string hyphenated;
  for (const char c : name) {
    if (c != to_lower(c) && !hyphenated.empty() && hyphenated.back() != '-') hyphenated += '-';
    hyphenated += to_lower(c);
  }
  const Key key = key_named(hyphenated);
  return is_attribute(key) ? name_of(key) : find_in_any_case(kTextAttributes, hyphenated);
}

std::optional<std::string_view> intended_element(std::string_view name) {
  return find_in_any_case(kElementNames, name);
}

}  // namespace pathflat::svg
