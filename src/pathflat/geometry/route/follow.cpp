#include "pathflat/geometry/route/follow.h"

#include <algorithm>
#include <variant>

#include "pathflat/geometry/paths/backwards.h"

namespace pathflat {

void add_vertices_of(const Contour& contour, Polylines& out) {
  out.points.push_back(contour.start());
  contour.for_each_segment([&](const auto& curve) { out.points.push_back(curve.end); });
  out.finish(contour.closure);
}

void add_as_visited(const TrackVisit& visit, Closure closure, Polylines& out) {
  const std::span<const Point> vertices = visit.vertices;
  if (visit.entry == visit.last()) {
    out.points.insert(out.points.end(), vertices.rbegin(), vertices.rend());
  } else {
    out.points.insert(out.points.end(), vertices.begin() + visit.entry, vertices.end());
    out.points.insert(out.points.end(), vertices.begin() + 1, vertices.begin() + 1 + visit.entry);
  }
  out.finish(closure);
}

void add_as_visited(const TrackVisit& visit, const Contour& contour, Path& out) {
  const bool is_reversed = visit.entry == visit.last();
  std::vector<Segment> segments;
  contour.for_each_segment(
      [&](const auto& curve) { segments.emplace_back(is_reversed ? backwards(curve) : curve); });
  if (is_reversed) {
    std::reverse(segments.begin(), segments.end());
  } else {
    std::rotate(segments.begin(), segments.begin() + visit.entry, segments.end());
  }
  out.move_to(visit.start());
  for (const Segment& segment : segments) std::visit([&](const auto& curve) { out.append(curve); }, segment);
  if (contour.closure == Closure::closed) out.close();
}

}  // namespace pathflat
