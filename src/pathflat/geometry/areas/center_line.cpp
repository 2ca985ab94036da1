#include "pathflat/geometry/areas/center_line.h"

#include "pathflat/geometry/lines/sleeve.h"

namespace pathflat {
namespace {

/// Fewer lines than this cost too little to spend any of the tolerance on them.
constexpr std::size_t kManyLines = 200;
/// Nor is it spent unless the lines come down to this share.
constexpr double kWorthwhileShare = 0.7;

/// Near a cap that is not round, the direction of every line counts, so the vertices there stay.
std::vector<Point> thinned_between_caps(std::span<const Point> line, double cap_reach, double allowed_error) {
  const auto is_near_cap = [&](std::size_t i) {
    return std::min(distance(line[i], line.front()), distance(line[i], line.back())) < cap_reach;
  };
  std::vector<Point> thinned{line.front()};
  for (std::size_t first = 0, i = 1; i < line.size(); ++i) {
    if (i + 1 < line.size() && !is_near_cap(i - 1) && !is_near_cap(i) && !is_near_cap(i + 1)) continue;
    append_thinned(line.subspan(first, i + 1 - first), allowed_error, thinned);
    first = i;
  }
  return thinned;
}

}  // namespace

std::optional<Path> thinned_center_line(PathView path, const Pen& pen, double allowed_error) {
  if (pen.join != LineJoin::round || path.segment_count() < kManyLines || path.curve_count() > 0) {
    return std::nullopt;
  }
  Path thinned;
  std::vector<Point> line;
  for (const Contour contour : path) {
    if (!contour.is_drawn()) continue;
    line.assign(contour.points, contour.points + contour.verbs.size() + 1);
    if (contour.closure == Closure::closed) line.push_back(contour.start());
    const bool is_all_round = contour.closure == Closure::closed || pen.cap == LineCap::round;
    const std::vector<Point> fewer =
        thinned_between_caps(line, is_all_round ? 0 : pen.width + allowed_error, allowed_error);
    // A tiny ring must not become a dot, which has caps in place of joins.
    thinned.add_polyline(fewer.size() < 4 && contour.closure == Closure::closed ? line : fewer,
                         contour.closure);
  }
  const auto lines_in = [](PathView view) { return static_cast<double>(view.segment_count()); };
  if (lines_in(thinned) > kWorthwhileShare * lines_in(path)) return std::nullopt;
  return thinned;
}

}  // namespace pathflat
