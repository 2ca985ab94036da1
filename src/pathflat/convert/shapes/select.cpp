#include "pathflat/convert/shapes/select.h"

#include <functional>

#include "pathflat/base/error.h"
#include "pathflat/convert/common/shape_filter.h"

namespace pathflat {
namespace {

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
  if (const auto misses = wanted.misses(scenes, "--select"); !misses.empty()) throw Error(misses.front());
  for (const std::string& miss : unwanted.misses(scenes, "--exclude")) diagnostics.note(0, miss);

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
