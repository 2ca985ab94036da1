#include "pathflat/geometry/mesh/delaunay.h"

#include "pathflat/geometry/mesh/in_circle.h"

// Guibas and Stolfi's divide and conquer: each half is triangulated, and the seam between them is sewn from
// the bottom up.
namespace pathflat::meshing {
namespace {

/// Two darts on the hull of a triangulation.
struct Hull {
  Dart first;  ///< It leaves the first vertex, with the outside on its right.
  Dart last;   ///< It leaves the last vertex, with the outside on its left.
};

Hull triangulate_three(Subdivision& plane, Vertex begin) {
  const Dart a = plane.add(begin, begin + 1);
  const Dart b = plane.add(begin + 1, begin + 2);
  plane.attach(b, a ^ 1);
  const int side = plane.side(a, plane.to(b));
  if (side == 0) return {a, b ^ 1};
  const Dart c = plane.connect(b, a);
  return side > 0 ? Hull{a, b ^ 1} : Hull{c ^ 1, c};
}

/// `base` runs from the right half to the left one. Returns the edge at one of its ends that leads to the
/// best third corner in that half, after removing those that this corner proves wrong.
template <Dart (Subdivision::*kOnward)(Dart) const>
Dart best_rising_edge(Subdivision& plane, Dart base, Dart candidate) {
  for (;;) {
    const Dart onward = (plane.*kOnward)(candidate);
    if ((onward | 1) == (base | 1) ||
        !is_in_circle(plane.to(base), plane.from(base), plane.to(candidate), plane.to(onward))) {
      return candidate;
    }
    plane.remove(candidate);
    candidate = onward;
  }
}

void sew_upwards(Subdivision& plane, Dart base) {
  for (;;) {
    Dart left = plane.to_left(base ^ 1);
    Dart right = plane.to_right(base);
    const bool left_rises = plane.side(base, plane.to(left)) < 0;
    const bool right_rises = plane.side(base, plane.to(right)) < 0;
    if (!left_rises && !right_rises) return;
    if (left_rises) left = best_rising_edge<&Subdivision::to_left>(plane, base, left);
    if (right_rises) right = best_rising_edge<&Subdivision::to_right>(plane, base, right);
    const bool takes_right = !left_rises || (right_rises && is_in_circle(plane.to(left), plane.from(left),
                                                                         plane.from(right), plane.to(right)));
    base = takes_right ? plane.connect(right, base ^ 1) : plane.connect(base ^ 1, left ^ 1);
  }
}

Hull triangulate_range(Subdivision& plane, Vertex begin, Vertex end) {
  if (end - begin == 2) {
    const Dart only = plane.add(begin, begin + 1);
    return {only, only ^ 1};
  }
  if (end - begin == 3) return triangulate_three(plane, begin);
  const Vertex middle = begin + (end - begin) / 2;
  auto [first, left] = triangulate_range(plane, begin, middle);
  auto [right, last] = triangulate_range(plane, middle, end);
  // Down both hulls, to their lower common tangent.
  for (;;) {
    if (plane.side(left, plane.from(right)) > 0) {
      left = plane.next(left);
    } else if (plane.side(right, plane.from(left)) < 0) {
      right = plane.to_left(right ^ 1);
    } else {
      break;
    }
  }
  const Dart base = plane.connect(right ^ 1, left);
  if (plane.tail(left) == begin) first = base ^ 1;
  if (plane.tail(right) == end - 1) last = base;
  sew_upwards(plane, base);
  return {first, last};
}

}  // namespace

void add_delaunay_edges(Subdivision& plane) {
  plane.start();
  triangulate_range(plane, 0, static_cast<Vertex>(plane.points.size()));
}

}  // namespace pathflat::meshing
