#include "pathflat/geometry/restore/uncross.h"

#include "pathflat/geometry/areas/polygons.h"
#include "pathflat/geometry/borders/crossing.h"
#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/paths/noise.h"
#include "pathflat/geometry/restore/restore.h"

namespace pathflat {
namespace {

bool have_crossing_edges(const Polylines& rings) {
  std::vector<Line> edges;
  std::vector<Box> boxes;
  for (const Polyline ring : rings) {
    for (std::size_t i = 1; i < ring.points.size(); ++i) {
      edges.push_back({ring.points[i - 1], ring.points[i]});
      boxes.push_back(bounds_of(ring.points.subspan(i - 1, 2)));
    }
  }
  const BoxTree tree(boxes);
  bool found = false;
  for (std::size_t i = 0; i < edges.size() && !found; ++i) {
    tree.search(
        [&](const Box& box) { return box.touches(boxes[i]) && is_near_line(box, edges[i], 0); },
        [&](std::size_t other) { found = found || (other > i && lines_cross(edges[i], edges[other])); });
  }
  return found;
}

/// Inside one more ring, the winding is zero just where it was -1.
Polylines wound_positively(const Polylines& rings, double grid) {
  const Box inner = bounds_of(rings.points);
  const Box box = inner.grown(length(inner.size()));
  Polylines raised = rings;
  raised.add({std::array{box.min, Point{box.max.x, box.min.y}, box.max, Point{box.min.x, box.max.y}},
              Closure::closed});
  return combine(rings, FillRule::nonzero, BooleanOp::intersect, raised, grid);
}

}  // namespace

std::optional<UncrossedRings> uncrossed(PathView rings, double allowed_error) {
  const double reach = allowed_error / 3;
  const double slack = reach / 20;
  const Polylines lines = flatten(rings, {}, without_noise(reach, magnitude(rings, {})));
  if (!have_crossing_edges(lines)) return std::nullopt;
  ChordBook book;
  book.add(rings, {}, lines);
  const Restoring terms{.book = book,
                        .slack = slack,
                        .reach = reach,
                        .for_curves = allowed_error,
                        .slivers = Restoring::Slivers::drop};
  UncrossedRings result;
  const Polylines outline = wound_positively(lines, grid_for(slack / 2));
  for (const Polyline ring : outline) {
    append_restored(ring, terms, result.rings);
    result.holes.resize(result.rings.contour_count(), signed_area(ring.points) < 0);
  }
  return result;
}

}  // namespace pathflat
