#include "pathflat/parse/svg/names.h"

#include <array>
#include <utility>

namespace pathflat::svg {
namespace {

/// A hash table that is built at compile time. Every attribute of every element is looked up here.
template <class Value>
class NameTable {
 public:
  constexpr void add(std::string_view name, Value value) {
    std::size_t slot = hash(name);
    while (!slots_[slot].first.empty()) slot = (slot + 1) % kSlots;
    slots_[slot] = {name, value};
  }

  [[nodiscard]] constexpr Value find(std::string_view name, Value otherwise) const {
    if (name.empty()) return otherwise;
    for (std::size_t slot = hash(name); !slots_[slot].first.empty(); slot = (slot + 1) % kSlots) {
      if (slots_[slot].first == name) return slots_[slot].second;
    }
    return otherwise;
  }

 private:
  static constexpr std::size_t kSlots = 256;

  static constexpr std::size_t hash(std::string_view name) {
    const auto at = [name](std::size_t i) -> std::size_t { return static_cast<unsigned char>(name[i]); };
    return (name.size() * 41 + at(0) * 13 + at(name.size() / 2) * 7 + at(name.size() - 1) * 3) % kSlots;
  }

  std::array<std::pair<std::string_view, Value>, kSlots> slots_{};
};

/// In the order of Key.
constexpr std::string_view kKeyNames[] = {"fill",
                                          "fill-opacity",
                                          "fill-rule",
                                          "stroke",
                                          "stroke-opacity",
                                          "stroke-width",
                                          "stroke-linecap",
                                          "stroke-linejoin",
                                          "stroke-miterlimit",
                                          "stroke-dasharray",
                                          "stroke-dashoffset",
                                          "paint-order",
                                          "color",
                                          "visibility",
                                          "clip-rule",
                                          "font-size",
                                          "marker-start",
                                          "marker-mid",
                                          "marker-end",
                                          "shape-rendering",
                                          "color-interpolation",
                                          "display",
                                          "opacity",
                                          "overflow",
                                          "clip-path",
                                          "mask",
                                          "mask-type",
                                          "filter",
                                          "vector-effect",
                                          "stop-color",
                                          "stop-opacity",
                                          "transform",
                                          "transform-origin",
                                          "transform-box",
                                          "translate",
                                          "rotate",
                                          "scale",
                                          "mask-mode",
                                          "mix-blend-mode",
                                          "isolation",
                                          "background-color",
                                          "x",
                                          "y",
                                          "width",
                                          "height",
                                          "cx",
                                          "cy",
                                          "r",
                                          "rx",
                                          "ry",
                                          "d",
                                          "id",
                                          "class",
                                          "style",
                                          "href",
                                          "x1",
                                          "y1",
                                          "x2",
                                          "y2",
                                          "points",
                                          "pathLength",
                                          "viewBox",
                                          "preserveAspectRatio",
                                          "requiredExtensions",
                                          "systemLanguage",
                                          "marker",
                                          "font",
                                          "background",
                                          "mask-image",
                                          "all"};
static_assert(std::size(kKeyNames) == index_of(Key::other));

constexpr auto kKeys = [] {
  NameTable<Key> table;
  for (std::size_t i = 0; i < std::size(kKeyNames); ++i) table.add(kKeyNames[i], static_cast<Key>(i));
  return table;
}();

constexpr std::pair<std::string_view, Tag> kTagNames[] = {{"svg", Tag::svg},
                                                          {"g", Tag::group},
                                                          {"a", Tag::group},
                                                          {"switch", Tag::switch_group},
                                                          {"use", Tag::use},
                                                          {"symbol", Tag::symbol},
                                                          {"path", Tag::path},
                                                          {"rect", Tag::rect},
                                                          {"circle", Tag::circle},
                                                          {"ellipse", Tag::ellipse},
                                                          {"line", Tag::line},
                                                          {"polyline", Tag::polyline},
                                                          {"polygon", Tag::polygon},
                                                          {"clipPath", Tag::clip_path},
                                                          {"marker", Tag::marker},
                                                          {"mask", Tag::mask},
                                                          {"pattern", Tag::pattern},
                                                          {"linearGradient", Tag::linear_gradient},
                                                          {"radialGradient", Tag::radial_gradient},
                                                          {"stop", Tag::stop},
                                                          {"style", Tag::style},
                                                          {"text", Tag::text},
                                                          {"flowRoot", Tag::text},
                                                          {"image", Tag::image},
                                                          {"foreignObject", Tag::foreign_object}};

constexpr auto kTags = [] {
  NameTable<Tag> table;
  for (const auto& [name, tag] : kTagNames) table.add(name, tag);
  for (const char* name : {"defs", "title", "desc", "metadata", "filter", "font", "font-face", "view",
                           "cursor", "color-profile", "solidColor", "solidcolor", "meshgradient", "hatch"}) {
    table.add(name, Tag::undrawn);
  }
  for (const char* name :
       {"tspan", "textPath", "tref", "flowRegion", "flowPara", "flowSpan", "flowDiv", "flowLine"}) {
    table.add(name, Tag::text_part);
  }
  for (const char* name : {"script", "animate", "animateTransform", "animateMotion", "animateColor", "set"}) {
    table.add(name, Tag::dynamic);
  }
  return table;
}();

}  // namespace

Tag tag_named(std::string_view name) { return kTags.find(name, Tag::unknown); }
Key key_named(std::string_view name) { return kKeys.find(name, Key::other); }
std::string_view name_of(Key key) { return kKeyNames[index_of(key)]; }

}  // namespace pathflat::svg
