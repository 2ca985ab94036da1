#include "pathflat/convert/maps/bodies.h"

#include "pathflat/convert/maps/dissolve.h"
#include "pathflat/geometry/areas/polygons.h"
#include "pathflat/geometry/mesh/solid/solid_pieces.h"

namespace pathflat {

ExactOutlines exact_outlines(Items& items, const Context& context) {
  ExactOutlines outlines;
  for (Item& item : items) {
    context.flatten(item);
    item.owner = next_index(outlines);
    ExactOutline& outline = outlines.emplace_back();
    if (!is_map_area(item, context)) continue;
    outline.rings = simplify(item.rings(), item.style.fill_rule, grid_for(context.accuracy.for_regions / 4));
    outline.tolerance = item.tolerance + context.accuracy.rounding.error();
  }
  return outlines;
}

void make_solid_pieces(Items& items, const ExactOutlines& exact, const Context& context) {
  const double least = context.placement.resolve(context.plan.options.min_size.value_or(Length{}));
  for (Item& item : items) {
    if (item.holes.empty()) continue;
    blame_line(item.line, [&] {
      const ExactOutline& outline = exact[item.owner];
      SolidPieces solid = solid_pieces({std::move(item.lines), std::move(item.holes)}, outline.rings,
                                       {least, outline.tolerance, context.accuracy.rounding});
      if (solid.has_lost_part) {
        context.diagnostics.warn(
            item.line,
            "a part is too thin for a convex piece of --min-size, and is left out; raise the "
            "tolerance, or lower --min-size");
      }
      item.set_lines(std::move(solid.polygons.rings));
      item.holes = std::move(solid.polygons.holes);
      if (item.lines.empty()) return;
      item.mesh = next_index(context.out.meshes);
      context.out.meshes.push_back(std::move(solid.mesh));
    });
  }
}

}  // namespace pathflat
