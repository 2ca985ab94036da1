#include "pathflat/convert/tracks/order.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <string_view>
#include <tuple>
#include <utility>

#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/route/follow.h"
#include "pathflat/geometry/route/free_parts.h"
#include "pathflat/geometry/route/loose_outlines.h"

namespace pathflat {
namespace {

/// Beyond one for each segment. Mapping them takes a few seconds.
constexpr std::size_t kCrossingsOfCutOrder = 2'000'000;

constexpr std::string_view kOperationsNote =
    "the order of the operations frees a part before all inside it is cut; list the operation that cuts its "
    "outline last, or say through = false in one that only marks the surface";

/// Some contours of a scene, with what a route needs to know of each.
struct TrackList {
  std::vector<std::uint32_t> contours;
  std::vector<std::uint32_t> stages;
  std::vector<std::uint32_t> kinds;
  std::vector<Depth> depths;
};

/// Unless it says otherwise, an operation that hatches is an engraving if another comes after it.
std::vector<Depth> depths_of_operations(const FlatScene& scene) {
  std::vector<Depth> depths(scene.operations.size(), Depth::through);
  for (const FlatShape& shape : scene.shapes) {
    if (shape.is_hatching && shape.operation != scene.shapes.back().operation) {
      depths[shape.operation] = Depth::surface;
    }
  }
  for (std::size_t i = 0; i < depths.size(); ++i) depths[i] = scene.operations[i].depth.value_or(depths[i]);
  return depths;
}

/// `kinds` has a number for each shape. The tracks are sorted by it.
TrackList list_tracks(const FlatScene& scene, std::span<const std::uint32_t> kinds) {
  std::vector<std::uint32_t> shapes(scene.shapes.size());
  std::iota(shapes.begin(), shapes.end(), 0);
  if (!std::ranges::is_sorted(kinds)) {
    std::ranges::stable_sort(shapes, {}, [&](std::uint32_t i) { return kinds[i]; });
  }
  const std::vector<Depth> depths = depths_of_operations(scene);
  TrackList list;
  std::uint32_t stage = 0;
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    const FlatShape& shape = scene.shapes[shapes[i]];
    if (i > 0 && shape.operation != scene.shapes[shapes[i - 1]].operation) ++stage;
    const Depth depth = shape.operation == kNone ? Depth::through : depths[shape.operation];
    for (std::uint32_t contour = shape.contours.begin; contour < shape.contours.end; ++contour) {
      list.contours.push_back(contour);
      list.stages.push_back(stage);
      list.kinds.push_back(kinds[shapes[i]]);
      list.depths.push_back(shape.is_hatching ? Depth::surface : depth);
    }
  }
  return list;
}

/// For each shape, a number for its operation or else its layer and colour, in the order in which they first
/// appear.
std::vector<std::uint32_t> kinds_of_shapes(const FlatScene& scene) {
  std::map<std::tuple<std::uint32_t, std::string_view, int, int, int>, std::uint32_t> known;
  std::vector<std::uint32_t> kinds;
  for (const FlatShape& shape : scene.shapes) {
    const Color color = shape.operation == kNone ? scene.track_color(shape) : Color{};
    const std::string_view layer = scene.hierarchy.layer_of(shape.group);
    kinds.push_back(
        known.try_emplace({shape.operation, layer, color.red, color.green, color.blue}, next_index(known))
            .first->second);
  }
  return kinds;
}

/// The listed tracks as polylines.
struct TrackLines {
  TrackLines(const FlatScene& scene, const TrackList& list) {
    // A tolerance that costs curves nothing could make too many chords.
    constexpr double kLeastShareOfSize = 2e-6;
    const bool has_curves = scene.kind != CurveKind::lines;
    const double tolerance =
        std::max(scene.tolerance, has_curves ? kLeastShareOfSize * length(scene.bounds().size()) : 0);
    contact = {scene.rounding.scale(), tolerance + 2 * scene.rounding.error()};
    for (const Contour contour : PathView(scene.curves)) {
      append_chords(contour, {}, tolerance / 2, chords.points);
      chords.finish(contour.closure);
    }
    lines.reserve(list.contours.size());
    for (const std::uint32_t i : list.contours) lines.push_back((has_curves ? chords : scene.lines)[i]);
  }

  Polylines chords;
  std::vector<Polyline> lines;  ///< Views of the chords, or of the scene's lines.
  TrackContact contact{};
};

void note_parts_freed_early(const FlatScene& scene, const ConvertOptions& options, Diagnostics& diagnostics) {
  const bool has_stages = scene.shapes.front().operation != scene.shapes.back().operation;
  const bool advises = scene.tracks == TrackMode::driven && !options.order;
  if (!has_stages && !advises) return;
  const TrackList list = list_tracks(scene, std::vector<std::uint32_t>(scene.shapes.size()));
  const TrackLines flat(scene, list);
  if (has_stages && seems_to_free_early(flat.lines, list.stages, flat.contact, list.depths)) {
    return diagnostics.note(0, kOperationsNote);
  }
  std::vector<std::uint32_t> times(flat.lines.size());
  std::iota(times.begin(), times.end(), 0);
  if (advises && seems_to_free_early(flat.lines, times, flat.contact, list.depths)) {
    diagnostics.note(
        0,
        "in the drawing's order a part is cut free before all inside it is cut; use --order cut, or "
        "--order travel for a pen");
  }
}

Route route_for_cutting(const FlatScene& scene, const TrackList& list, const RouteTask& task,
                        Diagnostics& diagnostics) {
  const TrackLines flat(scene, list);
  CutPlan plan = plan_cuts_by_outlines(task, flat.lines, flat.contact, kCrossingsOfCutOrder);
  switch (plan.flaw) {
    case CutPlan::Flaw::none:
      break;
    case CutPlan::Flaw::stages:
      diagnostics.note(0, kOperationsNote);
      break;
    case CutPlan::Flaw::crossing:
      diagnostics.note(
          0,
          "outlines cross, so in every order a piece of one is cut inside a part that is free; the "
          "larger one comes last, and --overlaps weld unites filled shapes, and unite unfilled ones too");
      break;
    case CutPlan::Flaw::tangle:
      diagnostics.note(
          0,
          "the tracks cross too often to find the parts, so they are cut from left to right; for a "
          "pen, use --order travel");
      break;
  }
  return std::move(plan.route);
}

/// A visit's track is a contour of the scene.
void follow_route(const Route& route, FlatScene& scene) {
  std::vector<std::uint32_t> owners(scene.contour_count());
  for (std::uint32_t i = 0; i < scene.shapes.size(); ++i) {
    std::fill_n(owners.begin() + scene.shapes[i].contours.begin, scene.shapes[i].contours.size(), i);
  }
  std::vector<FlatShape> shapes;
  std::vector<bool> holes;
  Polylines lines;
  Path curves;
  lines.points.reserve(scene.lines.points.size());
  for (std::uint32_t i = 0; i < route.size(); ++i) {
    const std::uint32_t contour = route[i].track;
    if (scene.kind == CurveKind::lines) {
      add_as_visited(route[i], scene.lines[contour].closure, lines);
    } else {
      add_as_visited(route[i], scene.curves.contour(contour), curves);
    }
    if (!scene.holes.empty()) holes.push_back(scene.is_hole(contour));
    if (i == 0 || owners[contour] != owners[route[i - 1].track]) {
      shapes.emplace_back(scene.shapes[owners[contour]]).contours.begin = i;
    }
    shapes.back().contours.end = i + 1;
  }
  scene.shapes = std::move(shapes);
  scene.holes = std::move(holes);
  scene.lines = std::move(lines);
  scene.curves = std::move(curves);
}

}  // namespace

void order_tracks(FlatScene& scene, const ConvertOptions& options, Diagnostics& diagnostics) {
  if (scene.shapes.empty()) return;
  const TrackOrder order = options.order.value_or(TrackOrder::drawing);
  if (order != TrackOrder::cut) note_parts_freed_early(scene, options, diagnostics);
  if (order == TrackOrder::drawing) return;

  const TrackList list = list_tracks(scene, kinds_of_shapes(scene));
  Polylines vertices;
  for (const Contour contour : PathView(scene.curves)) add_vertices_of(contour, vertices);
  Route drawn;
  drawn.reserve(list.contours.size());
  for (const std::uint32_t i : list.contours) {
    drawn.push_back({(vertices.empty() ? scene.lines : vertices)[i].points, i});
  }
  const RouteTask task{drawn, list.stages, list.kinds, list.depths};
  follow_route(
      order == TrackOrder::cut ? route_for_cutting(scene, list, task, diagnostics) : plan_travel(task),
      scene);
}

}  // namespace pathflat
