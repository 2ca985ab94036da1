#include "pathflat/geometry/paths/near_parts.h"

namespace pathflat {
namespace {

constexpr EdgePart kNoEdgePart{kInfinity, -kInfinity};

/// Where start + t rate is from `low` to `high`, within the given part.
EdgePart part_between(EdgePart part, double start, double rate, double low, double high) {
  if (rate == 0) return start >= low && start <= high ? part : kNoEdgePart;
  const double at_low = (low - start) / rate;
  const double at_high = (high - start) / rate;
  return {std::max(part.from, std::min(at_low, at_high)), std::min(part.to, std::max(at_low, at_high))};
}

EdgePart part_in_disc(const Line& edge, Point center, double radius) {
  const double size = distance(edge.start, edge.end);
  if (size == 0) return distance(edge.start, center) <= radius ? EdgePart{} : kNoEdgePart;
  const Vector along = (edge.end - edge.start) / size;
  const double room = square(radius) - square(cross(along, center - edge.start));
  if (room < 0) return kNoEdgePart;
  return part_between({}, dot(along, edge.start - center), size, -std::sqrt(room), std::sqrt(room));
}

}  // namespace

/// The points within reach are two discs and a band. Together they are convex, so the edge meets them once.
EdgePart part_near(const Line& edge, const Line& other, double reach) {
  const double size = distance(other.start, other.end);
  EdgePart band = kNoEdgePart;
  if (size > 0) {
    const Vector along = (other.end - other.start) / size;
    const Vector start = edge.start - other.start;
    const Vector run = edge.end - edge.start;
    band = part_between(part_between({}, dot(along, start), dot(along, run), 0, size), cross(along, start),
                        cross(along, run), -reach, reach);
  }
  EdgePart all = kNoEdgePart;
  for (const EdgePart part :
       {band, part_in_disc(edge, other.start, reach), part_in_disc(edge, other.end, reach)}) {
    if (!part.empty()) all = {std::min(all.from, part.from), std::max(all.to, part.to)};
  }
  return all;
}

std::vector<EdgePart> rest_of_edge(std::vector<EdgePart>& parts) {
  std::erase_if(parts, [](const EdgePart& part) { return part.empty(); });
  std::ranges::sort(parts, {}, &EdgePart::from);
  std::vector<EdgePart> rest;
  double reached = 0;
  for (const EdgePart& part : parts) {
    if (part.from > reached) rest.push_back({reached, part.from});
    reached = std::max(reached, part.to);
  }
  if (reached < 1) rest.push_back({reached, 1});
  return rest;
}

}  // namespace pathflat
