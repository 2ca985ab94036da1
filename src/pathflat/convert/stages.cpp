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

void run_shape_stages(const Shape& shape, Canvas& canvas, Figures& figures) {
  if (!canvas.draws(shape)) return;
  start_figure(shape, canvas, figures);
  resolve_strokes(figures, canvas);
  place_styles(figures, canvas);
  cut_by_clips_and_masks(figures, canvas);
  if (canvas.options.off_page == OffPageMode::crop) crop_to_page(figures, canvas);
  if (canvas.options.clip != ClipMode::keep) lay_tiles(figures, canvas);
}

bool has_scene_stages(const ConvertOptions& options) {
  return options.overlaps != OverlapMode::keep || options.duplicates == DuplicateMode::drop || options.join;
}

void run_scene_stages(Figures& figures, Canvas& canvas) {
  if (canvas.options.overlaps != OverlapMode::keep) resolve_overlaps(figures, canvas);
  if (canvas.options.duplicates == DuplicateMode::drop) drop_duplicates(figures, canvas);
  if (canvas.options.join) join_lines(figures, canvas);
}

void run_last_stages(Figures& figures, Canvas& canvas, std::vector<FlatShape>& shapes) {
  if (canvas.options.fills == FillMode::polygons) {
    prepare_for_polygons(figures, canvas);
    make_polygons(figures, canvas);
  }
  finish_figures(figures, canvas, shapes);
}

}  // namespace pathflat
