#include "pathflat/convert/stages.h"

#include "pathflat/convert/combine/duplicates.h"
#include "pathflat/convert/combine/engravings.h"
#include "pathflat/convert/combine/fill_holes.h"
#include "pathflat/convert/combine/join.h"
#include "pathflat/convert/combine/offset.h"
#include "pathflat/convert/combine/outlines.h"
#include "pathflat/convert/combine/overlaps.h"
#include "pathflat/convert/combine/paper.h"
#include "pathflat/convert/common/job_settings.h"
#include "pathflat/convert/finish/compact_items.h"
#include "pathflat/convert/finish/finish.h"
#include "pathflat/convert/finish/polygons.h"
#include "pathflat/convert/finish/spare_tolerance.h"
#include "pathflat/convert/maps/bodies.h"
#include "pathflat/convert/maps/merge.h"
#include "pathflat/convert/maps/small_parts.h"
#include "pathflat/convert/shapes/crop.h"
#include "pathflat/convert/shapes/cut.h"
#include "pathflat/convert/shapes/paint/tiles.h"
#include "pathflat/convert/shapes/start.h"
#include "pathflat/convert/shapes/strokes/strokes.h"
#include "pathflat/convert/shapes/style_placement.h"
#include "pathflat/convert/tracks/followed_paint.h"
#include "pathflat/convert/tracks/hatching.h"
#include "pathflat/convert/tracks/knives.h"
#include "pathflat/convert/tracks/operations.h"
#include "pathflat/convert/tracks/order.h"
#include "pathflat/convert/tracks/tracks.h"

namespace pathflat {
namespace {

bool has_knife(const ConvertOptions& options) {
  return is_given(options, &Operation::overcut, &ConvertOptions::overcut) ||
         is_given(options, &Operation::blade, &ConvertOptions::blade);
}

/// Leaves what is seen, each item in its operation.
void resolve_covers(Items& items, Context& context) {
  const ConvertOptions& options = context.plan.options;
  const bool has_operations = !options.operations.empty();
  const bool has_paper = is_given(options, &Operation::paper, &ConvertOptions::paper);
  const bool is_silhouette = options.overlaps == OverlapMode::silhouette;
  // The other modes let all opaque fills erase, and so the paper too.
  const bool trims = options.overlaps != OverlapMode::keep && !is_silhouette;
  if (has_operations) assign_operations(items, context);
  if (!has_paper && (context.plan.makes_tracks || context.plan.offsets)) note_white_holes(items, context);
  if (has_paper && !trims) erase_under_paper(items, context);
  if (trims) resolve_overlaps_sparing_parts(items, context);
  if (is_silhouette) resolve_overlaps(items, context);
  if (has_paper && !is_silhouette) drop_paper(items, context);
  if (has_operations && is_silhouette) assign_operations(items, context);
  if (has_operations) leave_out_unassigned(items, context);
}

void resolve_outlines(Items& items, Context& context) {
  const ConvertOptions& options = context.plan.options;
  const bool unites = options.overlaps == OverlapMode::unite;
  const bool fills = std::ranges::any_of(items, [&](const Item& item) { return fills_holes(item, context); });
  const bool offsets = context.plan.offsets && std::ranges::any_of(items, [&](const Item& item) {
                         return offset_for(item, context) != 0;
                       });
  // Lines that a join closes are outlines too.
  if (options.join && (unites || offsets || fills)) join_lines(items, context);
  if (offsets || fills || has_knife(options)) close_loose_outlines(items, context);
  if (unites) unite_outlines(items, context);
  if (options.merge_by) merge_regions(items, context);
  if (options.min_size) drop_small_parts(items, context);
  if (fills) fill_holes(items, context);
  if (offsets) offset_outlines(items, context);
  if (fills && offsets) fill_holes(items, context);  // those that the offset has shut in
}

}  // namespace

void run_shape_stages(const Shape& shape, ShapeContext& context, Items& items) {
  if (!context.draws(shape)) return;
  start_item(shape, context, items);
  resolve_strokes(items, context);
  place_styles(items, context);
  if (context.plan.makes_tracks) keep_followed_paint(items, context);
  cut_by_clips_and_masks(items, context);
  if (context.plan.options.off_page == OffPageMode::crop) crop_to_page(items, context);
  if (context.plan.options.clip != ClipMode::keep) lay_tiles(items, context);
  if (context.plan.makes_tracks && !context.scene.palette.patterns.empty()) {
    keep_followed_paint(items, context);
  }
}

void run_scene_stages(Items& items, Context& context) {
  const ConvertOptions& options = context.plan.options;
  resolve_covers(items, context);
  resolve_outlines(items, context);
  if (context.plan.makes_tracks) {
    add_hatching(items, context);
    make_tracks(items, context);
  }
  if (options.duplicates == DuplicateMode::drop) drop_duplicates(items, context);
  drop_guides(items);
  if (options.join) join_lines(items, context);
  if (!options.operations.empty()) sort_by_operation(items, context);
  if (context.plan.flattens_finely || options.duplicates == DuplicateMode::drop) {
    spend_spare_tolerance(items, context);
  }
  if (options.max_segment) context.limit.count_divided(items);
}

void run_last_stages(Items& items, Context& context, std::vector<FlatShape>& shapes) {
  const ExactOutlines exact = context.plan.bounds_pieces ? exact_outlines(items, context) : ExactOutlines();
  if (context.plan.compacts && !context.plan.writes_curves) compact_items(items, context);
  if (context.plan.options.fills == FillMode::polygons && !context.plan.makes_tracks) {
    prepare_for_polygons(items, context);
    make_polygons(items, context);
    if (context.plan.bounds_pieces) make_solid_pieces(items, exact, context);
  }
  finish_items(items, context, shapes);
}

void run_route_stages(Context& context) {
  const ConvertOptions& options = context.plan.options;
  order_tracks(context.out, options, context.diagnostics);
  if (has_knife(options)) steer_knives(context);
}

}  // namespace pathflat
