#include "pathflat/convert/maps/map_options.h"

#include "pathflat/convert/maps/projection.h"

namespace pathflat {

void validate_map_options(const ConvertOptions& options) {
  validate_geo(options);
  if (options.min_size && !(options.min_size->value > 0 && std::isfinite(options.min_size->value))) {
    refuse_options("--min-size must be positive");
  }
  if (options.min_size && options.mesh == MeshKind::convex && options.max_segment) {
    refuse_options("--min-size keeps the edges of convex pieces long, so it cannot have --max-segment");
  }
  if (options.merge_by && options.overlaps == OverlapMode::silhouette) {
    refuse_options(
        "--overlaps silhouette makes one shape of all; for one of each group, use --merge-by with --strokes "
        "outline");
  }
}

}  // namespace pathflat
