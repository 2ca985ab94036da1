#include "pathflat/convert/convert.h"

#include "pathflat/convert/converter.h"
#include "pathflat/convert/finish/seen_bounds.h"

namespace pathflat {

Box content_bounds(const Scene& scene, ConvertOptions options) {
  if (!options.fit_page) return {};
  if (options.order) options.order = TrackOrder::drawing;
  options.removed_lines = RemovedLines::discard;
  // The lines depend on the scale, and that on the lines. An offset's share of the error shrinks in each
  // round.
  const int rounds = !options.width && !options.height ? 1 : Plan(options).offsets ? 4 : 2;
  Box content;
  for (int round = 0; round < rounds; ++round) {
    Diagnostics unheeded;
    Converter converter(scene, options, unheeded, content);
    converter.convert(scene.shapes);
    const FlatScene& result = converter.result();
    const bool is_picture = options.page_fit == PageFit::picture && result.tracks == TrackMode::off;
    const Box bounds = is_picture ? seen_bounds(result) : result.bounds();
    if (bounds.empty()) break;
    content = converter.placement().to_output.inverse().value_or(Affine{}) * bounds;
  }
  return content;
}

FlatScene convert(const Scene& scene, const ConvertOptions& options, Diagnostics& diagnostics) {
  return convert(scene, options, content_bounds(scene, options), diagnostics);
}

FlatScene convert(const Scene& scene, const ConvertOptions& options, const Box& content,
                  Diagnostics& diagnostics) {
  Converter converter(scene, options, diagnostics, content);
  FlatScene& result = converter.result();
  if (options.to == CurveKind::lines) result.lines.points.reserve(scene.paths.point_count());
  converter.convert(scene.shapes);
  if (result.shapes.empty()) warn_of_empty_output(scene, options, diagnostics);
  return std::move(result);
}

}  // namespace pathflat
