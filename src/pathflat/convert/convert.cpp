#include "pathflat/convert/convert.h"

#include "pathflat/convert/converter.h"

namespace pathflat {

FlatScene convert(const Scene& scene, const ConvertOptions& options, Diagnostics& diagnostics) {
  Converter converter(scene, options, diagnostics);
  FlatScene& result = converter.result();
  if (options.to == CurveKind::lines) result.lines.points.reserve(scene.paths.point_count());
  converter.convert(scene.shapes);
  if (result.shapes.empty()) warn_of_empty_output(scene, options, diagnostics);
  return std::move(result);
}

}  // namespace pathflat
