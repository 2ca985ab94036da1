#include "pathflat/convert/converter.h"

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/convert/finish/compact_items.h"
#include "pathflat/convert/finish/sharing_shapes.h"
#include "pathflat/convert/maps/globe.h"
#include "pathflat/convert/shapes/crop.h"
#include "pathflat/convert/stages.h"
#include "pathflat/convert/validate.h"
#include "pathflat/scene/units.h"

namespace pathflat {
namespace {

/// A dense line has about this many points for each that --compact leaves of it.
constexpr std::size_t kDensePerCompact = 8;

/// Up to this many segments, --compact holds a whole drawing, which is faster than to look for its borders
/// first.
constexpr std::size_t kSegmentsHeldAtOnce = 30'000;

bool waits_for_scene(const Scene& scene, const Plan& plan) {
  if (!plan.compacts_by_shape) return plan.needs_whole_scene;
  std::size_t segments = 0;
  for (const Shape& shape : scene.shapes) segments += 1 + scene.path_of(shape).segment_count();
  return segments <= kSegmentsHeldAtOnce;
}

Plan checked_plan(const ConvertOptions& options) {
  validate(options);
  ConvertOptions planar = options;
  if (options.geo) planar.precision.reset();  // it is for the degrees
  return Plan(planar);
}

/// It takes its share of the tolerance.
std::optional<Projection> projection_for(const Scene& scene, const Placement& placement,
                                         const ConvertOptions& options, Accuracy& accuracy) {
  if (!options.geo) return std::nullopt;
  const Projection projection(scene, placement, accuracy, options);
  accuracy.for_curves -= projection.error();
  return projection;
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
      options_(options),
      content_(content),
      plan_(checked_plan(options)),
      placement_(place(scene.page, plan_.options, content)),
      accuracy_(choose_accuracy(placement_, plan_.options)),
      projection_(projection_for(scene, placement_, options, accuracy_)),
      limit_(scene, {}, placement_.to_output, accuracy_, plan_.options),
      context_({scene, plan_, placement_, accuracy_, diagnostics, limit_, out_}, placement_.to_output),
      waits_for_scene_(waits_for_scene(scene, plan_)) {
  note_physical_size(scene.page, placement_, plan_.options, diagnostics);
  out_.key = scene.key;
  out_.page = placement_.page;
  out_.unit = placement_.unit;
  out_.y_axis = plan_.options.y_axis;
  out_.tolerance = accuracy_.tolerance;
  out_.rounding = projection_ ? projection_->rounding() : accuracy_.rounding;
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
  return !waits_for_scene(scene, Plan(options)) && !options.fit_page && !options.geo &&
         options.removed_lines == RemovedLines::discard &&
         (options.clip == ClipMode::keep || scene.contents.empty());
}

void Converter::thin_shared_borders() {
  if (shared_ || waits_for_scene_ || !plan_.compacts_by_shape) return;
  const auto borders = std::make_shared<SharedBorders>();
  shared_ = borders;
  const std::vector<std::uint32_t> sharing = find_sharing_shapes(context_);
  if (sharing.empty()) return;
  // These shapes go through their stages again in their turn, which is when those count.
  Diagnostics unheeded;
  Converter rehearsal(scene_, options_, unheeded, content_);
  rehearsal.limit_.watch(scene_.shapes);
  Items items;
  Items all;
  for (const std::uint32_t index : sharing) {
    blame_line(scene_.shapes[index].line, [&] { rehearsal.start(scene_.shapes[index], items); });
    for (Item& item : items) all.emplace_back(std::move(item)).owner = index;
  }
  compact_items(all, rehearsal.context_);
  for (Item& item : all) (*borders)[&scene_.shapes[item.owner]].push_back(std::move(item.lines));
}

void Converter::start(const Shape& shape, Items& items) {
  items.clear();
  run_shape_stages(shape, context_, items);
  if (scene_.page.kind == Page::Kind::drawing && placement_.drawn_page.has_area() &&
      !plan_.options.fit_page) {
    note_if_off_page(items, placement_.drawn_page, context_);
  }
}

void Converter::compact_by_itself(const Shape& shape, Items& items) {
  const auto found = shared_->find(&shape);
  if (found == shared_->end() || found->second.size() != items.size()) {
    compact_lone_items(items, context_);
  } else {
    for (std::size_t i = 0; i < items.size(); ++i) items[i].lines = found->second[i];
  }
  for (Item& item : items) {
    item.tolerance = 0;
    item.is_thinned = true;
  }
  context_.curve_corners.clear();
}

void Converter::convert_one_by_one(std::span<const Shape> shapes) {
  thin_shared_borders();
  Items items;
  for (const Shape& shape : shapes) {
    blame_line(shape.line, [&] {
      start(shape, items);
      if (shared_) compact_by_itself(shape, items);
      run_last_stages(items, context_, out_.shapes);
    });
  }
}

void Converter::convert_together(std::span<const Shape> shapes) {
  Items items;
  Items waiting;
  waiting.reserve(shapes.size());
  std::size_t waiting_points = 0;
  for (const Shape& shape : shapes) {
    blame_line(shape.line, [&] {
      start(shape, items);
      for (Item& item : items) {
        // Even numbers are for single shapes, and odd ones for pairs.
        item.owner =
            shape.pair == kNone ? 2 * static_cast<std::uint32_t>(&shape - shapes.data()) : 2 * shape.pair + 1;
        if (plan_.compares_shapes || plan_.options.merge_by || plan_.options.min_size) context_.flatten(item);
        waiting_points += item.lines.points.size();
        limit_.check(plan_.compacts ? waiting_points / kDensePerCompact : waiting_points);
        waiting.push_back(std::move(item));
      }
    });
  }
  run_scene_stages(waiting, context_);
  run_last_stages(waiting, context_, out_.shapes);
  if (plan_.makes_tracks) run_route_stages(context_);
}

void Converter::convert(std::span<const Shape> shapes) {
  limit_.watch(shapes);
  out_.shapes.reserve(shapes.size());
  if (waits_for_scene_) {
    convert_together(shapes);
  } else {
    convert_one_by_one(shapes);
  }
  if (projection_) put_on_globe(*projection_, context_);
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
