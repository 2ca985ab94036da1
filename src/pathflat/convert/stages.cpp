#include "pathflat/convert/stages.h"

#include "pathflat/convert/finish/finish.h"
#include "pathflat/convert/finish/polygons.h"
#include "pathflat/convert/scene/duplicates.h"
#include "pathflat/convert/scene/join.h"
#include "pathflat/convert/scene/overlaps.h"
#include "pathflat/convert/shapes/crop.h"
#include "pathflat/convert/shapes/cut.h"
#include "pathflat/convert/shapes/paint/tiles.h"
#include "pathflat/convert/shapes/start.h"
#include "pathflat/convert/shapes/strokes/strokes.h"
#include "pathflat/convert/shapes/style_placement.h"

namespace pathflat {

void run_shape_stages(const Shape& shape, ShapeContext& context, Items& items) {
  if (!context.draws(shape)) return;
  start_item(shape, context, items);
  resolve_strokes(items, context);
  place_styles(items, context);
  cut_by_clips_and_masks(items, context);
  if (context.options.off_page == OffPageMode::crop) crop_to_page(items, context);
  if (context.options.clip != ClipMode::keep) lay_tiles(items, context);
}

bool has_scene_stages(const ConvertOptions& options) {
  return options.overlaps != OverlapMode::keep || options.duplicates == DuplicateMode::drop || options.join;
}

void run_scene_stages(Items& items, ShapeContext& context) {
  if (context.options.overlaps != OverlapMode::keep) resolve_overlaps(items, context);
  if (context.options.duplicates == DuplicateMode::drop) drop_duplicates(items, context);
  if (context.options.join) join_lines(items, context);
}

void run_last_stages(Items& items, ShapeContext& context, std::vector<FlatShape>& shapes) {
  if (context.options.fills == FillMode::polygons) {
    prepare_for_polygons(items, context);
    make_polygons(items, context);
  }
  finish_items(items, context, shapes);
}

}  // namespace pathflat
