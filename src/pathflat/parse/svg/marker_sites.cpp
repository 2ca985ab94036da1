#include "pathflat/parse/svg/marker_sites.h"

namespace pathflat::svg {
namespace {

struct Vertex {
  Point point;
  Vector in{};  ///< Zero where there is no direction.
  Vector out{};
};

Vector bisector(Vector in, Vector out) {
  if (in == Vector{}) return out == Vector{} ? Vector{1, 0} : normalized(out);
  if (out == Vector{}) return normalized(in);
  // The mean of the two angles, which also settles a reversal.
  const double from = angle_of(in);
  const double to = angle_of(out);
  return unit_vector((from + to) / 2 + (std::abs(from - to) >= kPi ? kPi : 0));
}

std::vector<Vertex> vertices_of(const Contour& contour) {
  std::vector<Vertex> vertices{{contour.start()}};
  contour.for_each_segment([&](const auto& curve) {
    const TangentCone tangents = tangent_cone(curve);
    vertices.back().out = tangents.front();
    // A segment of no length carries on the direction before it.
    vertices.push_back({curve.end, tangents.back() == Vector{} ? vertices.back().in : tangents.back()});
  });
  if (contour.closure == Closure::closed) {
    if (vertices.size() == contour.verbs.size() + 1) {
      vertices.push_back(vertices.back());  // Z is a vertex even so
    }
    vertices.front().in = vertices.back().in;
    vertices.back().out = vertices.front().out;
  }
  return vertices;
}

}  // namespace

std::vector<MarkerSite> marker_sites(PathView path) {
  std::vector<MarkerSite> sites;
  for (const Contour contour : path) {
    for (const Vertex& vertex : vertices_of(contour)) {
      sites.push_back({vertex.point, bisector(vertex.in, vertex.out)});
    }
  }
  return sites;
}

}  // namespace pathflat::svg
