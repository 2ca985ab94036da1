#pragma once

#include <map>
#include <numeric>
#include <string>

#include "geometry/areas/drawings.h"
#include "pathflat/geometry/areas/overlay/trace.h"

// The OGC's rules for polygons, checked by brute force in whole steps of a grid.
namespace pathflat::test {

/// Whether two edges share no point but an end of both.
inline bool edges_keep_apart(const Line& a, const Line& b) {
  const auto side = [](const Line& line, Point p) { return cross(line.end - line.start, p - line.start); };
  const auto is_inside = [&](const Line& line, Point p) {
    return side(line, p) == 0 && dot(p - line.start, p - line.end) < 0;
  };
  if (is_inside(a, b.start) || is_inside(a, b.end) || is_inside(b, a.start) || is_inside(b, a.end)) {
    return false;
  }
  return side(a, b.start) * side(a, b.end) >= 0 || side(b, a.start) * side(b, a.end) >= 0;
}

inline std::vector<Line> edges_in_steps(const Polylines& rings, double scale) {
  const auto in_steps = [&](Point p) { return Point{std::round(p.x * scale), std::round(p.y * scale)}; };
  std::vector<Line> edges;
  for (const Polyline ring : rings) {
    for (std::size_t i = 1; i < ring.points.size(); ++i) {
      edges.push_back({in_steps(ring.points[i - 1]), in_steps(ring.points[i])});
    }
  }
  return edges;
}

/// Rings of one polygon that touch in a cycle, or a ring that touches itself, would cut its inside in two.
inline bool has_connected_insides(const Polygons& polygons) {
  std::vector<std::uint32_t> component(polygons.rings.size());
  std::iota(component.begin(), component.end(), 0);
  std::map<std::pair<double, double>, std::uint32_t> ring_at;
  for (std::uint32_t i = 0; i < polygons.rings.size(); ++i) {
    if (!polygons.holes[i]) ring_at.clear();
    const Polyline ring = polygons.rings[i];
    for (const Point p : ring.points.subspan(1)) {
      const auto [found, is_new] = ring_at.emplace(std::pair(p.x, p.y), i);
      if (is_new) continue;
      const std::uint32_t mine = component[i];
      const std::uint32_t other = component[found->second];
      if (mine == other) return false;
      std::ranges::replace(component, mine, other);
    }
  }
  return true;
}

/// Empty if the polygons are valid.
inline std::string fault_of(const Polygons& polygons, double scale) {
  for (const Point p : polygons.rings.points) {
    if (p != Point{std::round(p.x * scale) / scale, std::round(p.y * scale) / scale}) return "off the grid";
  }
  const std::vector<Line> edges = edges_in_steps(polygons.rings, scale);
  for (std::size_t i = 0; i < edges.size(); ++i) {
    for (const Line& other : std::span(edges).first(i)) {
      if (!edges_keep_apart(edges[i], other)) return "edges cross";
      if (edges[i].point(0.5) == other.point(0.5)) return "an edge is there twice";
    }
  }
  Polylines polygon;
  for (std::uint32_t i = 0; i < polygons.rings.size(); ++i) {
    const Polyline ring = polygons.rings[i];
    if (ring.closure != Closure::closed || (signed_area(ring.points) < 0) != polygons.holes[i]) {
      return "wound wrongly";
    }
    if (!polygons.holes[i]) polygon.clear();
    if (polygons.holes[i] && winding_at(lerp(ring.points[0], ring.points[1], 0.5), polygon) != 1) {
      return "a stray hole";
    }
    polygon.add(ring);
  }
  return has_connected_insides(polygons) ? "" : "an inside is cut in two";
}

}  // namespace pathflat::test
