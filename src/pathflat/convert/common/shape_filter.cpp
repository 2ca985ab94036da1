#include "pathflat/convert/common/shape_filter.h"

#include <algorithm>
#include <array>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/spelling.h"
#include "pathflat/base/text.h"

namespace pathflat {
namespace {

constexpr std::size_t kSuggestions = 8;

std::string nearest_names(std::span<const Scene> scenes, std::string_view wanted) {
  std::set<std::pair<std::size_t, std::string_view>> nearest;
  for (const Scene& scene : scenes) {
    for_each_name(scene, [&](std::string_view name) {
      if (name.empty()) return;
      nearest.emplace(name.find(wanted) == std::string_view::npos ? edit_distance(wanted, name) : 1, name);
      if (nearest.size() > kSuggestions) nearest.erase(std::prev(nearest.end()));
    });
  }
  std::vector<std::string_view> names;
  names.reserve(nearest.size());
  for (const auto& entry : nearest) names.push_back(entry.second);
  return names.empty() ? "the drawing has no names"
                       : "the nearest names are " + quote_list(names, kSuggestions);
}

std::string colors_in_use(std::span<const Scene> scenes, std::optional<Paint> Style::*part) {
  std::set<std::string> colors;
  for (const Scene& scene : scenes) {
    for (const Shape& shape : scene.shapes) {
      const std::optional<Paint>& paint = scene.palette.styles[shape.style].*part;
      if (!scene.palette.is_visible(paint) || !is_one_color(*paint)) continue;
      colors.insert(hex_of(paint->color));
    }
  }
  const std::string_view noun = part == &Style::fill ? "fill" : "stroke";
  if (colors.empty()) return fmt::format("no {} has a plain colour", noun);
  const std::vector<std::string_view> listed(colors.begin(), colors.end());
  return fmt::format("the {} colours are {}", noun, quote_list(listed, kSuggestions));
}

std::optional<PaintTest> parse_paint_test(std::string_view option, std::string_view text,
                                          ColorParser parse_color) {
  if (!text.starts_with("stroke=") && !text.starts_with("fill=")) return std::nullopt;
  const std::string_view value = text.substr(text.find('=') + 1);
  const PaintTest test{text.starts_with("fill=") ? &Style::fill : &Style::stroke, parse_color(value)};
  if (!test.color && value != "none") {
    throw Error(Error::Cause::options,
                fmt::format("{} {}: {} is not a colour; give one as in CSS, such as red or #ff0000, or none",
                            option, quote(text), quote(value)));
  }
  return test;
}

}  // namespace

void validate_selection(std::string_view option, std::span<const std::string> values,
                        ColorParser parse_color) {
  for (const std::string& value : values) parse_paint_test(option, value, parse_color);
}

bool PaintTest::matches(const Palette& palette, const Style& style) const {
  constexpr float kAlphaStep = 1.0F / 255;
  const std::optional<Paint>& paint = style.*part;
  if (!palette.is_visible(paint)) return !color || color->alpha == 0;
  if (!color || !is_one_color(*paint)) return false;
  const Color found = paint->color;
  return found.red == color->red && found.green == color->green && found.blue == color->blue &&
         (color->alpha == 1 || std::abs(found.alpha - color->alpha) < kAlphaStep);
}

ShapeFilter::ShapeFilter(std::span<const Scene> scenes, std::string_view option,
                         std::span<const std::string> values, ColorParser parse_color) {
  if (values.empty()) return;
  std::set<std::string_view> others(values.begin(), values.end());
  for (const Scene& scene : scenes) {
    for_each_name(scene, [&](std::string_view name) {
      if (!name.empty()) names_.insert(others.extract(name));
    });
  }
  for (const std::string_view value : others) {
    others_.push_back({value, parse_paint_test(option, value, parse_color)});
  }
}

bool ShapeFilter::matches(const Palette& palette, const Style& style) const {
  return std::ranges::any_of(
      others_, [&](const Other& other) { return other.test && other.test->matches(palette, style); });
}

std::vector<std::string> ShapeFilter::misses(std::span<const Scene> scenes, std::string_view option) const {
  std::vector<std::string> misses;
  for (const Other& other : others_) {
    const auto is_used_in = [&](const Scene& scene) {
      return std::ranges::any_of(scene.shapes, [&](const Shape& shape) {
        return other.test->matches(scene.palette, scene.palette.styles[shape.style]);
      });
    };
    if (other.test && std::ranges::any_of(scenes, is_used_in)) continue;
    misses.push_back(fmt::format(
        "{} {} matches nothing that is drawn; {}", option, quote(other.value),
        other.test ? colors_in_use(scenes, other.test->part) : nearest_names(scenes, other.value)));
  }
  return misses;
}

ShapeFilter::NameTest ShapeFilter::names_in(const Scene& scene) const {
  std::vector<bool> groups;
  for (const Group& group : scene.hierarchy.groups) {
    groups.push_back((group.parent != kNone && groups[group.parent]) ||
                     std::ranges::any_of(std::array{group.id, group.layer, group.owner},
                                         [&](Name name) { return names(scene.hierarchy.text(name)); }));
  }
  return
      [this, &scene, groups = std::move(groups), is_whole = names(scene.key)](Name id, std::uint32_t group) {
        return is_whole || (group != kNone && groups[group]) || names(scene.hierarchy.text(id));
      };
}

}  // namespace pathflat
