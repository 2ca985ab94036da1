#include "pathflat/convert/finish/sharing_shapes.h"

#include "pathflat/geometry/borders/sharing.h"
#include "pathflat/geometry/borders/thin_together.h"

namespace pathflat {
namespace {

/// Copies of a shape stay the same through the stages if this is equal.
std::uint32_t treatment_of(const Shape& shape, const Context& context) {
  const ConvertOptions& options = context.plan.options;
  const std::vector<Group>& groups = context.scene.hierarchy.groups;
  std::uint32_t cutter = options.clip == ClipMode::cut ? shape.group : kNone;
  while (cutter != kNone && groups[cutter].clip == kNone && groups[cutter].mask == kNone) {
    cutter = groups[cutter].parent;
  }
  const bool loses_stroke =
      options.strokes != StrokeMode::center && context.scene.palette.styles[shape.style].stroke;
  return 2 * cutter + (loses_stroke ? 1 : 0);
}

}  // namespace

std::vector<std::uint32_t> find_sharing_shapes(const Context& context) {
  const Scene& scene = context.scene;
  std::size_t contours = 0;
  std::size_t segments = 0;
  for (const Shape& shape : scene.shapes) {
    contours += shape.contours.size();
    segments += shape.contours.size() + scene.path_of(shape).segment_count();
  }
  SharingFinder finder(kSameVertexShare * context.accuracy.for_curves, contours, segments);
  for (const Shape& shape : scene.shapes) {
    const Affine m = context.placement.to_output * shape.transform;
    const bool is_filled = scene.palette.styles[shape.style].fill.has_value();
    const std::uint32_t treatment = treatment_of(shape, context);
    for (const Contour contour : scene.path_of(shape)) {
      finder.add(contour, m, is_filled || contour.closure == Closure::closed ? Bounds::area : Bounds::nothing,
                 treatment);
    }
  }
  const std::vector<bool> shares = std::move(finder).find_sharing();
  std::vector<std::uint32_t> found;
  std::size_t next = 0;
  for (std::uint32_t i = 0; i < scene.shapes.size(); ++i) {
    bool is_found = scene.shapes[i].region != kNone;
    for (std::size_t k = 0; k < scene.shapes[i].contours.size(); ++k) is_found = shares[next++] || is_found;
    if (is_found) found.push_back(i);
  }
  return found;
}

}  // namespace pathflat
