#include "pathflat/convert/converter.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/convert/shapes/crop.h"
#include "pathflat/convert/stages.h"

namespace pathflat {
namespace {

ConvertOptions with_implied_options(ConvertOptions options) {
  validate(options);
  if (options.mesh != MeshKind::none) options.fills = FillMode::polygons;
  if (options.overlaps == OverlapMode::silhouette) options.strokes = StrokeMode::outline;
  return options;
}

}  // namespace

Converter::Converter(const Scene& scene, const ConvertOptions& options, Diagnostics& diagnostics)
    : scene_(scene),
      options_(with_implied_options(options)),
      placement_(place(scene.page, options_)),
      accuracy_(choose_accuracy(placement_, options_)),
      limit_(scene, {}, placement_.to_output, accuracy_, options_),
      context_({options_, placement_, accuracy_, diagnostics, out_}, scene, placement_.to_output, limit_) {
  if (!scene.page.dpi_advice.empty() && depends_on_dpi(options)) diagnostics.note(0, scene.page.dpi_advice);
  out_.key = scene.key;
  out_.page = placement_.page;
  out_.unit = placement_.unit;
  out_.tolerance = accuracy_.tolerance;
  out_.rounding = accuracy_.rounding;
  out_.conic_slack = accuracy_.for_conics;
  out_.kind = options_.to;
  out_.fills = options_.fills;
  out_.hierarchy = scene.hierarchy;
  for (Group& group : out_.hierarchy.groups) group.clip = group.mask = kNone;
  out_.palette.stops = scene.palette.stops;
  for (const Shape& shape : scene.shapes) {
    if (!shape.id.empty()) out_.ids.push_back(shape.id);
  }
  context_.definitions.add_those_of(scene.shapes);
}

bool Converter::works_in_runs(const Scene& scene, const ConvertOptions& options) {
  return !has_scene_stages(options) && options.removed_lines == RemovedLines::discard &&
         (options.clip == ClipMode::keep || scene.contents.empty());
}

void Converter::convert(std::span<const Shape> shapes) {
  limit_.watch(shapes);
  out_.shapes.reserve(shapes.size());
  const bool waits_for_scene = has_scene_stages(options_);
  const bool has_page = scene_.page.kind == Page::Kind::drawing && placement_.page.view_box.has_area();
  const Box page = placement_.page.visible_box();
  Items items;
  Items waiting;
  std::size_t waiting_points = 0;
  for (const Shape& shape : shapes) {
    blame_line(shape.line, [&] {
      items.clear();
      run_shape_stages(shape, context_, items);
      if (has_page) note_if_off_page(items, page, context_);
      if (!waits_for_scene) return run_last_stages(items, context_, out_.shapes);
      for (Item& item : items) {
        context_.flatten(item);
        limit_.check(waiting_points += item.lines.points.size());
        waiting.push_back(std::move(item));
      }
    });
  }
  if (waits_for_scene) {
    run_scene_stages(waiting, context_);
    run_last_stages(waiting, context_, out_.shapes);
  }
  limit_.check(out_.point_count());
}

void Converter::clear() {
  out_.shapes.clear();
  out_.contents.clear();
  out_.lines.clear();
  out_.curves.clear();
  out_.holes.clear();
  out_.meshes.clear();
  out_.palette.styles.clear();
  out_.palette.dashes.clear();
  out_.removed = {};
  out_.curves_in = 0;
}

void warn_of_empty_output(const Scene& scene, const ConvertOptions& options, Diagnostics& diagnostics) {
  if (options.empty == EmptyMode::quiet) return;
  diagnostics.warn(0, fmt::format("the output{} is empty: no shape is drawn",
                                  scene.key.empty() ? "" : " for " + quote(scene.key)));
}

}  // namespace pathflat
