#include "pathflat/geometry/mesh/borders.h"

#include <algorithm>
#include <utility>

#include "pathflat/base/error.h"
#include "pathflat/geometry/mesh/cavity.h"

namespace pathflat::meshing {
namespace {

/// Valid polygons get here only with more digits than a double holds.
[[noreturn]] void refuse_rings() {
  throw Error("a polygon is too fine to be meshed at this precision; lower --precision");
}

class BorderMaker {
 public:
  explicit BorderMaker(Subdivision& plane) : plane_(plane) {}

  void add(std::span<const RingEdge> edges) {
    std::vector<RingEdge> missing;
    for (const RingEdge edge : edges) {
      const Start start = find_start(edge);
      if (plane_.head(start.dart) == start.goal) {
        keep(start.dart, edge);
      } else {
        missing.push_back(edge);
      }
    }
    // In a bad order, each could cross most of the edges that the one before has made.
    for (std::size_t left = missing.size(); left > 0; --left) {
      std::swap(missing[dice_() % left], missing[left - 1]);
      force(missing[left - 1]);
    }
    flood_inside();
  }

 private:
  /// A dart at one end of an edge. The way to the other end runs along it, or through the triangle on its
  /// left.
  struct Start {
    Dart dart;
    Vertex goal;
  };

  [[nodiscard]] bool leads_to_goal(Start start) const {
    if (plane_.head(start.dart) == start.goal) return true;
    const IntPoint goal = plane_.points[start.goal];
    const IntPoint from = plane_.from(start.dart);
    const int side = plane_.side(start.dart, goal);
    if (side == 0) return (plane_.to(start.dart) < from) == (goal < from);
    return side > 0 && plane_.side(plane_.to_left(start.dart), goal) < 0;
  }

  /// It looks round both ends in step, since very many rings may meet at one of them.
  [[nodiscard]] Start find_start(RingEdge edge) const {
    Start one{plane_.leaving(edge.tail), edge.head};
    Start other{plane_.leaving(edge.head), edge.tail};
    while (!leads_to_goal(one)) {
      one.dart = plane_.to_left(one.dart);
      std::swap(one, other);
    }
    return one;
  }

  /// For a dart that lies on the edge, and begins at either of its ends.
  void keep(Dart dart, RingEdge edge) {
    plane_.mark_border(dart);
    seeds_.push_back(plane_.tail(dart) == edge.tail ? dart : dart ^ 1);
  }

  /// It goes in pieces if it passes through vertices.
  void force(RingEdge edge) {
    while (edge.tail != edge.head) {
      const Start start = find_start(edge);
      const Dart piece =
          plane_.side(start.dart, plane_.points[start.goal]) == 0 ? start.dart : cut_through(start);
      keep(piece, edge);
      (start.goal == edge.head ? edge.tail : edge.head) = plane_.head(piece);
    }
  }

  /// Removes the edges in the way, up to the first vertex that lies on it, and returns the new dart to that.
  Dart cut_through(Start start) {
    const IntSegment way{plane_.from(start.dart), plane_.points[start.goal]};
    right_.assign(1, start.dart);
    left_.assign(1, plane_.previous(start.dart));
    Dart crossed = plane_.next(start.dart);
    for (int side = 1; side != 0;) {
      if (plane_.is_border(crossed)) refuse_rings();
      const Dart from_right = plane_.next(crossed ^ 1);
      const Dart to_left = plane_.next(from_right);
      plane_.remove(crossed);
      side = way.side_of(plane_.to(from_right));
      if (side <= 0) right_.push_back(from_right);
      if (side >= 0) left_.push_back(to_left);
      crossed = side > 0 ? from_right : to_left;
    }
    std::ranges::reverse(left_);
    const Dart back = plane_.connect(right_.back(), right_.front());
    filler_.fill(plane_, right_, dice_);
    filler_.fill(plane_, left_, dice_);
    return back ^ 1;
  }

  void flood_inside() {
    while (!seeds_.empty()) {
      const Dart first = seeds_.back();
      seeds_.pop_back();
      if (plane_.is_inside(first)) continue;
      const Dart second = plane_.next(first);
      if (plane_.side(first, plane_.to(second)) <= 0) refuse_rings();  // this is the face outside the hull
      for (const Dart dart : {first, second, plane_.next(second)}) {
        plane_.mark_inside(dart);
        if (!plane_.is_border(dart) && !plane_.is_inside(dart ^ 1)) seeds_.push_back(dart ^ 1);
      }
    }
  }

  Subdivision& plane_;
  CavityFiller filler_;
  Dice dice_;                // NOLINT(cert-msc32-c,cert-msc51-cpp): the same input must give the same mesh
  std::vector<Dart> seeds_;  ///< Darts whose triangles are inside.
  // The sides of a cavity, each with the cavity on its left.
  std::vector<Dart> right_;
  std::vector<Dart> left_;
};

}  // namespace

void add_ring_edges(Subdivision& plane, std::span<const RingEdge> edges) { BorderMaker(plane).add(edges); }

}  // namespace pathflat::meshing
