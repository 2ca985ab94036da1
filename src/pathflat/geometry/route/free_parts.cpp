#include "pathflat/geometry/route/free_parts.h"

#include <algorithm>
#include <array>

#include "pathflat/geometry/index/box_tree.h"
#include "pathflat/geometry/index/buckets.h"
#include "pathflat/geometry/index/disjoint_sets.h"
#include "pathflat/geometry/route/visit.h"

namespace pathflat {
namespace {

/// The first tracks are mapped up to this many vertices, and as many crossings.
constexpr std::size_t kVerticesAtAGlance = 8000;
/// The search for a ring around a track gives up after this many steps for each vertex.
constexpr std::size_t kRingStepsOfVertex = 16;
/// What it takes to map a vertex, in such steps.
constexpr std::size_t kRingStepsOfMapping = 16;

bool box_holds(const Box& outer, const Box& inner) {
  return outer.min.x <= inner.min.x && outer.min.y <= inner.min.y && inner.max.x <= outer.max.x &&
         inner.max.y <= outer.max.y;
}

bool maps_as_too_late(std::span<const Polyline> tracks, std::span<const std::uint32_t> times,
                      TrackContact contact, std::span<const Depth> depths = {}) {
  std::optional<TrackMap> map = map_tracks(tracks, contact, kVerticesAtAGlance);
  if (map) join_faces_across_marks(*map, depths);
  return map && std::ranges::any_of(cut_lengths(*map, times), &CutLengths::is_too_late);
}

bool has_track_in_earlier_ring(std::span<const Polyline> tracks, std::span<const std::uint32_t> times,
                               std::span<const Box> boxes, TrackContact contact,
                               std::span<const Depth> depths) {
  std::vector<std::uint32_t> rings;
  std::vector<Box> ring_boxes;
  std::size_t limit = kRingStepsOfMapping * kVerticesAtAGlance;
  for (std::uint32_t i = 0; i < tracks.size(); ++i) {
    limit += kRingStepsOfVertex * tracks[i].points.size();
    if (!ends_meet(tracks[i].points) || times[i] == times.back()) continue;
    if (!depths.empty() && depths[i] == Depth::surface) continue;
    rings.push_back(i);
    ring_boxes.push_back(boxes[i]);
  }
  std::vector<std::uint32_t> leaves = nearby_order(ring_boxes);
  for (std::size_t i = 0; i < leaves.size(); ++i) ring_boxes[i] = boxes[leaves[i] = rings[leaves[i]]];
  const BoxTree tree(ring_boxes);

  std::size_t steps = 0;
  bool is_found = false;
  for (std::uint32_t i = 0; i < tracks.size() && !is_found && steps < limit; ++i) {
    const std::span<const Point> points = tracks[i].points;
    const Point middle = lerp(points[points.size() / 2 - 1], points[points.size() / 2], 0.5);
    tree.search([&](const Box& box) { return !is_found && ++steps < limit && box_holds(box, boxes[i]); },
                [&](std::size_t leaf) {
                  const Polyline ring = tracks[leaves[leaf]];
                  if (times[leaves[leaf]] >= times[i]) return;
                  steps += ring.points.size();
                  if (!winds_around(ring.points, middle)) return;
                  steps += kRingStepsOfMapping * (ring.points.size() + points.size());
                  is_found = maps_as_too_late(std::array{ring, tracks[i]}, std::array{0U, 1U}, contact);
                });
  }
  return is_found;
}

}  // namespace

std::vector<CutLengths> cut_lengths(const TrackMap& map, std::span<const std::uint32_t> times) {
  std::vector<std::uint32_t> first_cuts(map.edges.size(), ~0U);
  for (const TrackMap::Use& use : map.uses) {
    first_cuts[use.edge] = std::min(first_cuts[use.edge], times[use.track]);
  }
  const Buckets uses_at(times.size(), [&](const auto& add) {
    for (std::uint32_t i = 0; i < map.uses.size(); ++i) add(times[map.uses[i].track], i);
  });
  // Backwards in time, each edge that is not yet cut joins its two faces.
  std::vector<CutLengths> lengths(times.size());
  DisjointSets faces(map.face_count);
  for (std::size_t time = times.size(); time-- > 0;) {
    for (const std::uint32_t i : uses_at[time]) {
      const std::uint32_t edge = map.uses[i].edge;
      if (first_cuts[edge] == time) faces.merge(map.edges[edge].faces[0], map.edges[edge].faces[1]);
    }
    for (const std::uint32_t i : uses_at[time]) {
      const TrackMap::Use& use = map.uses[i];
      const TrackMap::Edge& edge = map.edges[use.edge];
      if (use.part == TrackMap::Part::bridge) continue;
      if (faces.find(edge.faces[0]) != TrackMap::kOutside &&
          faces.find(edge.faces[1]) != TrackMap::kOutside) {
        lengths[use.track].in_free_part += edge.length;
      } else if (first_cuts[use.edge] == time) {
        lengths[use.track].in_sheet += edge.length;
      }
    }
  }
  return lengths;
}

bool seems_to_free_early(std::span<const Polyline> tracks, std::span<const std::uint32_t> times,
                         TrackContact contact, std::span<const Depth> depths) {
  // Only a track within the bounds of the earlier ones can be too late.
  std::vector<Box> boxes;
  boxes.reserve(tracks.size());
  Box earlier;
  Box all;
  bool has_suspect = false;
  std::size_t glanced = 0;
  std::size_t vertices = 0;
  for (std::size_t i = 0; i < tracks.size(); ++i) {
    if (i > 0 && times[i] != times[i - 1]) earlier = all;
    all.include(boxes.emplace_back(bounds_of(tracks[i].points)));
    vertices += tracks[i].points.size();
    if (!box_holds(earlier, boxes.back())) continue;
    has_suspect = true;
    if (vertices <= kVerticesAtAGlance) glanced = i + 1;
  }
  return has_suspect && (has_track_in_earlier_ring(tracks, times, boxes, contact, depths) ||
                         maps_as_too_late(tracks.first(glanced), times.first(glanced), contact, depths));
}

}  // namespace pathflat
