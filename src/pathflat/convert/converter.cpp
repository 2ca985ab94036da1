#include "pathflat/convert/converter.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/convert/shapes/crop.h"
#include "pathflat/convert/stages.h"
#include "pathflat/convert/tracks/order.h"
#include "pathflat/convert/validate.h"
#include "pathflat/scene/units.h"

namespace pathflat {
namespace {

/// A dense line has about this many points for each that --compact leaves of it.
constexpr std::size_t kDensePerCompact = 8;

Plan checked_plan(const ConvertOptions& options) {
  validate(options);
  return Plan(options);
}

void note_physical_size(const Page& page, const Placement& placement, const ConvertOptions& options,
                        Diagnostics& diagnostics) {
  if (!depends_on_dpi(options)) return;
  if (!page.dpi_advice.empty()) return diagnostics.note(0, page.dpi_advice);
  if (options.tracks == TrackMode::off || page.width_unit > Unit::px || page.height_unit > Unit::px) return;
  const Vector size = placement.drawn_page.size();
  diagnostics.note(0, fmt::format("the file gives no physical size, so at {:.6g} dpi its page is {:.4g} by "
                                  "{:.4g} {}; set another with --width or --dpi",
                                  page.dpi, size.x, size.y, unit_name(placement.unit)));
}

}  // namespace

Converter::Converter(const Scene& scene, const ConvertOptions& options, Diagnostics& diagnostics,
                     const Box& content)
    : scene_(scene),
      plan_(checked_plan(options)),
      placement_(place(scene.page, plan_.options, content)),
      accuracy_(choose_accuracy(placement_, plan_.options)),
      limit_(scene, {}, placement_.to_output, accuracy_, plan_.options),
      context_({scene, plan_, placement_, accuracy_, diagnostics, limit_, out_}, placement_.to_output) {
  note_physical_size(scene.page, placement_, plan_.options, diagnostics);
  out_.key = scene.key;
  out_.page = placement_.page;
  out_.unit = placement_.unit;
  out_.y_axis = plan_.options.y_axis;
  out_.tolerance = accuracy_.tolerance;
  out_.rounding = accuracy_.rounding;
  out_.conic_slack = accuracy_.for_conics;
  out_.machine_slack = accuracy_.for_machine;
  out_.tracks = plan_.options.tracks;
  out_.operations = plan_.options.operations;
  out_.kind = plan_.options.to;
  out_.fills = plan_.options.fills;
  out_.max_points = plan_.options.max_points;
  out_.has_regions = plan_.options.merge_by.has_value();
  out_.hierarchy = scene.hierarchy;
  for (Group& group : out_.hierarchy.groups) group.clip = group.mask = kNone;
  out_.palette.stops = scene.palette.stops;
  for (const Shape& shape : scene.shapes) {
    if (!shape.id.empty()) out_.ids.push_back(shape.id);
  }
  context_.definitions.add_those_of(scene.shapes);
}

bool Converter::works_in_runs(const Scene& scene, const ConvertOptions& options) {
  return !Plan(options).needs_whole_scene && !options.fit_page &&
         options.removed_lines == RemovedLines::discard &&
         (options.clip == ClipMode::keep || scene.contents.empty());
}

void Converter::convert(std::span<const Shape> shapes) {
  limit_.watch(shapes);
  out_.shapes.reserve(shapes.size());
  const bool waits_for_scene = plan_.needs_whole_scene;
  const bool has_page =
      scene_.page.kind == Page::Kind::drawing && placement_.drawn_page.has_area() && !plan_.options.fit_page;
  Items items;
  Items waiting;
  if (waits_for_scene) waiting.reserve(shapes.size());
  std::size_t waiting_points = 0;
  for (const Shape& shape : shapes) {
    blame_line(shape.line, [&] {
      items.clear();
      run_shape_stages(shape, context_, items);
      if (has_page) note_if_off_page(items, placement_.drawn_page, context_);
      if (!waits_for_scene) return run_last_stages(items, context_, out_.shapes);
      for (Item& item : items) {
        // Even numbers are for single shapes, and odd ones for pairs.
        item.owner =
            shape.pair == kNone ? 2 * static_cast<std::uint32_t>(&shape - shapes.data()) : 2 * shape.pair + 1;
        if (plan_.compares_shapes) context_.flatten(item);
        waiting_points += item.lines.points.size();
        limit_.check(plan_.compacts ? waiting_points / kDensePerCompact : waiting_points);
        waiting.push_back(std::move(item));
      }
    });
  }
  if (waits_for_scene) {
    run_scene_stages(waiting, context_);
    run_last_stages(waiting, context_, out_.shapes);
    if (context_.plan.makes_tracks) order_tracks(out_, plan_.options, context_.diagnostics);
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
