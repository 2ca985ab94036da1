#include "pathflat/convert/shapes/select.h"

#include <functional>
#include <set>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/spelling.h"
#include "pathflat/base/text.h"
#include "pathflat/convert/common/shape_filter.h"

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

/// A message for each value that covers nothing.
std::vector<std::string> misses_of(const ShapeFilter& filter, std::span<const Scene> scenes,
                                   std::string_view option) {
  std::vector<std::string> misses;
  for (const ShapeFilter::Other& other : filter.others()) {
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

auto covered_by(const ShapeFilter& filter, const Scene& scene) {
  return [&filter, &scene, is_named = filter.names_in(scene)](const Shape& shape) {
    return is_named(shape.id, shape.group) ||
           filter.matches(scene.palette, scene.palette.styles[shape.style]);
  };
}

}  // namespace

std::size_t select(std::vector<Scene>& scenes, const ReadOptions& options, ColorParser parse_color,
                   Diagnostics& diagnostics) {
  if (options.select.empty() && options.exclude.empty()) return 0;
  const ShapeFilter wanted(scenes, "--select", options.select, parse_color);
  const ShapeFilter unwanted(scenes, "--exclude", options.exclude, parse_color);
  if (const auto misses = misses_of(wanted, scenes, "--select"); !misses.empty()) throw Error(misses.front());
  for (const std::string& miss : misses_of(unwanted, scenes, "--exclude")) diagnostics.note(0, miss);

  std::size_t excluded = 0;
  for (Scene& scene : scenes) {
    if (!options.select.empty()) std::erase_if(scene.shapes, std::not_fn(covered_by(wanted, scene)));
    excluded += std::erase_if(scene.shapes, covered_by(unwanted, scene));
  }
  std::erase_if(scenes, [&](const Scene& scene) {
    return scene.shapes.empty() && !scene.key.empty() &&
           (!wanted.names(scene.key) || unwanted.names(scene.key));
  });
  if (scenes.empty()) throw Error("--exclude leaves none of the file's drawings");
  return excluded;
}

}  // namespace pathflat
