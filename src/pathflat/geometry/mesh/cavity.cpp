#include "pathflat/geometry/mesh/cavity.h"

#include <utility>

#include "pathflat/geometry/mesh/in_circle.h"

namespace pathflat::meshing {

void CavityFiller::fill(Subdivision& plane, std::span<const Dart> chain, Dice& dice) {
  if (chain.size() < 3) return;
  polygon_.points.assign(1, plane.from(chain.front()));
  for (const Dart dart : chain) polygon_.points.push_back(plane.to(dart));
  polygon_.start();
  choose_order(dice);

  const Dart first = corners_[0].onward = polygon_.add(0, order_[0]);
  const Dart second = corners_[order_[0]].onward = polygon_.add(order_[0], static_cast<Vertex>(chain.size()));
  polygon_.attach(second, first ^ 1);
  for (const Dart side : {first, second, polygon_.connect(second, first)}) polygon_.mark_border(side);
  for (const Vertex vertex : std::span(order_).subspan(1)) insert(vertex);
  copy_diagonals(plane, chain);
}

/// Takes the inner corners out one by one, so that each remembers the neighbours that it will be put between.
void CavityFiller::choose_order(Dice& dice) {
  const std::vector<IntPoint>& points = polygon_.points;
  corners_.clear();
  order_.clear();
  for (Vertex i = 0; i < points.size(); ++i) corners_.push_back({i - 1, i + 1});
  for (Vertex i = 1; i + 1 < points.size(); ++i) order_.push_back(i);
  // A corner that is nearer to the border than both its neighbours may hide them from each other.
  const auto must_stay = [&, base = points.back() - points.front()](Vertex v) {
    return turn(base, points[v] - points[corners_[v].before]) > 0 &&
           turn(base, points[v] - points[corners_[v].after]) > 0;
  };
  for (std::size_t left = order_.size(); left > 1; --left) {
    std::size_t chosen = dice() % left;
    while (must_stay(order_[chosen])) chosen = dice() % left;
    const Corner corner = corners_[order_[chosen]];
    corners_[corner.before].after = corner.after;
    corners_[corner.after].before = corner.before;
    std::swap(order_[chosen], order_[left - 1]);
  }
}

/// Puts a triangle on the side between the vertex's neighbours, and flips away each edge that it faces
/// wrongly.
void CavityFiller::insert(Vertex vertex) {
  Corner& before = corners_[corners_[vertex].before];
  const Dart side = before.onward;
  before.onward = polygon_.add(polygon_.tail(side), vertex);
  polygon_.attach(before.onward, polygon_.to_right(side));
  corners_[vertex].onward = polygon_.connect(before.onward, side ^ 1);
  polygon_.mark_border(before.onward);
  polygon_.mark_border(corners_[vertex].onward);
  polygon_.unmark_border(side);

  const IntPoint p = polygon_.points[vertex];
  bool has_lost_delaunay = false;
  for (stack_.assign(1, side ^ 1); !stack_.empty();) {
    const Dart facing = stack_.back();
    stack_.pop_back();
    if (polygon_.is_border(facing)) continue;
    const Dart beyond = polygon_.next(facing ^ 1);
    if (!is_in_circle(polygon_.to(facing), polygon_.from(facing), polygon_.to(beyond), p)) {
      if (polygon_.side(facing, p) > 0) continue;
      has_lost_delaunay = true;  // the triangle is turned over, so the edge must go all the same
    }
    stack_.push_back(beyond);
    stack_.push_back(polygon_.next(beyond));
    polygon_.flip(facing);
  }
  if (has_lost_delaunay) flip_until_delaunay(vertex);
}

/// Only the edges at the vertex can be wrong at first.
void CavityFiller::flip_until_delaunay(Vertex vertex) {
  for (Dart dart = polygon_.to_left(corners_[vertex].onward); !polygon_.is_border(dart);
       dart = polygon_.to_left(dart)) {
    stack_.push_back(dart);
  }
  while (!stack_.empty()) {
    const Dart dart = stack_.back();
    stack_.pop_back();
    if (polygon_.is_border(dart)) continue;
    const Dart left = polygon_.next(dart);
    const Dart right = polygon_.next(dart ^ 1);
    if (!is_in_circle(polygon_.from(dart), polygon_.to(dart), polygon_.to(left), polygon_.to(right))) {
      continue;
    }
    stack_.insert(stack_.end(), {left, polygon_.next(left), right, polygon_.next(right)});
    polygon_.flip(dart);
  }
}

/// Going along the chain, each diagonal that ends at a corner cuts off the last two sides of what is still
/// open.
void CavityFiller::copy_diagonals(Subdivision& plane, std::span<const Dart> chain) {
  for (Vertex vertex = 1; vertex <= chain.size(); ++vertex) {
    stack_.push_back(chain[vertex - 1]);
    const Dart first = polygon_.leaving(vertex);
    Dart dart = first;
    do {
      if (polygon_.head(dart) < vertex && !polygon_.is_border(dart)) {
        const Dart last = stack_.back();
        stack_.pop_back();
        stack_.back() = plane.connect(last, stack_.back()) ^ 1;
      }
      dart = polygon_.to_left(dart);
    } while (dart != first);
  }
  stack_.clear();
}

}  // namespace pathflat::meshing
