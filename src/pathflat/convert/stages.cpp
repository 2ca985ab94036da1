#include "pathflat/convert/stages.h"

#include "pathflat/convert/combine/duplicates.h"
#include "pathflat/convert/combine/join.h"
#include "pathflat/convert/combine/offset.h"
#include "pathflat/convert/combine/outlines.h"
#include "pathflat/convert/combine/overlaps.h"
#include "pathflat/convert/finish/compact_items.h"
#include "pathflat/convert/finish/finish.h"
#include "pathflat/convert/finish/polygons.h"
#include "pathflat/convert/finish/spare_tolerance.h"
#include "pathflat/convert/shapes/crop.h"
#include "pathflat/convert/shapes/cut.h"
#include "pathflat/convert/shapes/paint/tiles.h"
#include "pathflat/convert/shapes/start.h"
#include "pathflat/convert/shapes/strokes/strokes.h"
#include "pathflat/convert/shapes/style_placement.h"
#include "pathflat/convert/tracks/followed_paint.h"
#include "pathflat/convert/tracks/hatching.h"
#include "pathflat/convert/tracks/operations.h"
#include "pathflat/convert/tracks/order.h"
#include "pathflat/convert/tracks/tracks.h"

namespace pathflat {

void run_shape_stages(const Shape& shape, ShapeContext& context, Items& items) {
  if (!context.draws(shape)) return;
  start_item(shape, context, items);
  resolve_strokes(items, context);
  place_styles(items, context);
  if (context.plan.makes_tracks) keep_followed_paint(items, context);
  cut_by_clips_and_masks(items, context);
  if (context.plan.options.off_page == OffPageMode::crop) crop_to_page(items, context);
  if (context.plan.options.clip != ClipMode::keep) lay_tiles(items, context);
  if (context.plan.makes_tracks && !context.scene.palette.patterns.empty())
    keep_followed_paint(items, context);
}

void run_scene_stages(Items& items, Context& context) {
  const ConvertOptions& options = context.plan.options;
  if (options.overlaps != OverlapMode::keep) resolve_overlaps(items, context);
  if (!options.operations.empty()) assign_operations(items, context);
  // Lines that a join closes are outlines too.
  if (options.join && (options.overlaps == OverlapMode::unite || context.plan.offsets)) {
    join_lines(items, context);
  }
  if (options.overlaps == OverlapMode::unite) unite_outlines(items, context);
  if (context.plan.offsets) offset_outlines(items, context);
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
}

void run_last_stages(Items& items, Context& context, std::vector<FlatShape>& shapes) {
  if (context.plan.compacts && !context.plan.writes_curves) compact_items(items, context);
  if (context.plan.options.fills == FillMode::polygons && !context.plan.makes_tracks) {
    prepare_for_polygons(items, context);
    make_polygons(items, context);
  }
  finish_items(items, context, shapes);
}

void run_route_stages(Context& context) {
  order_tracks(context.out, context.plan.options, context.diagnostics);
}

}  // namespace pathflat
