#include "pathflat/convert/common/plan.h"

#include <algorithm>

namespace pathflat {
namespace {

ConvertOptions with_implied_options(ConvertOptions options) {
  if (options.mesh != MeshKind::none) options.fills = FillMode::polygons;
  if (options.mesh == MeshKind::convex && options.min_size) options.vertices = VertexPlacement::compact;
  if (options.overlaps == OverlapMode::silhouette && options.strokes != StrokeMode::drop) {
    options.strokes = StrokeMode::outline;
  }
  if (options.makes_tracks() && options.tracks == TrackMode::off) options.tracks = TrackMode::on;
  return options;
}

}  // namespace

Plan::Plan(ConvertOptions given) : options(with_implied_options(std::move(given))) {
  makes_tracks = options.tracks != TrackMode::off;
  offsets = options.offset || std::ranges::any_of(options.operations, [](const Operation& step) {
              return step.offset.has_value();
            });
  compares_shapes = options.compares_shapes();
  compacts = options.vertices == VertexPlacement::compact;
  has_scene_stages = compares_shapes || makes_tracks;
  needs_whole_scene = has_scene_stages || compacts || options.merge_by || options.min_size;

  writes_curves = options.to != CurveKind::lines;
  compacts_by_shape =
      compacts && !writes_curves && !has_scene_stages && !options.merge_by && !options.min_size;
  bounds_pieces = options.mesh == MeshKind::convex && options.min_size;
  keeps_tangents = writes_curves && options.to != CurveKind::arcs;
  refits = compacts || options.to == CurveKind::arcs;
  flattens_finely =
      options.to == CurveKind::arcs || offsets || (makes_tracks && options.duplicates == DuplicateMode::drop);

  shares_before_offset = {kFirstStepShare, kFirstStepShare, kFirstStepShare, kFirstStepShare};
  if (refits || (writes_curves && flattens_finely)) {
    shares = shares_before_offset;
  } else if (writes_curves) {
    shares = {kRestoredStepShare, kRestoredStepShare, kRestoredStepShare, kRestoredStepShare};
  } else {
    if (flattens_finely) shares.flattening = kFirstStepShare;
    if (options.strokes != StrokeMode::center) shares.stroked_region = kFirstStepShare;
  }
}

}  // namespace pathflat
