#include "pathflat/geometry/index/point_tree.h"

namespace pathflat {
namespace {

constexpr std::uint32_t kNoNeighbor = std::numeric_limits<std::uint32_t>::max();

std::uint32_t root_of(Range range) { return range.begin + (range.end - range.begin) / 2; }
Range before_root(Range range) { return {range.begin, root_of(range)}; }
Range after_root(Range range) { return {root_of(range) + 1, range.end}; }

/// Infinite for an empty box.
double squared_distance_to_box(Point p, const Box& box) {
  return square(std::max({box.min.x - p.x, p.x - box.max.x, 0.0})) +
         square(std::max({box.min.y - p.y, p.y - box.max.y, 0.0}));
}

}  // namespace

struct PointTree::Search {
  Point from;
  std::array<std::uint32_t, 2> but;
  Neighbor best;
};

PointTree::PointTree(std::vector<Entry> entries, std::size_t id_count)
    : entries_(std::move(entries)),
      is_removed_(entries_.size()),
      bounds_(entries_.size()),
      places_(id_count) {
  build({0, next_index(entries_)});
}

void PointTree::build(Range range) {
  if (range.empty()) return;
  const std::uint32_t root = root_of(range);
  for (const Entry& entry : range.of(entries_)) bounds_[root].include(entry.point);
  const auto axis = bounds_[root].size().x > bounds_[root].size().y ? &Point::x : &Point::y;
  std::nth_element(entries_.begin() + range.begin, entries_.begin() + root, entries_.begin() + range.end,
                   [axis](const Entry& a, const Entry& b) { return a.point.*axis < b.point.*axis; });
  places_[entries_[root].id] = root;
  build(before_root(range));
  build(after_root(range));
}

Box PointTree::bounds(Range range) const { return range.empty() ? Box{} : bounds_[root_of(range)]; }

void PointTree::remove(std::uint32_t id) {
  is_removed_[places_[id]] = true;
  remove({0, next_index(entries_)}, places_[id]);
}

void PointTree::remove(Range range, std::uint32_t place) {
  const std::uint32_t root = root_of(range);
  if (place != root) remove(place < root ? before_root(range) : after_root(range), place);
  bounds_[root] = bounds(before_root(range));
  bounds_[root].include(bounds(after_root(range)));
  if (!is_removed_[root]) bounds_[root].include(entries_[root].point);
}

std::optional<PointTree::Neighbor> PointTree::nearest(Point p, double reach,
                                                      std::array<std::uint32_t, 2> but) const {
  Search search{p, but, {square(reach), kNoNeighbor}};
  visit({0, next_index(entries_)}, search);
  return search.best.id == kNoNeighbor ? std::nullopt : std::optional(search.best);
}

void PointTree::visit(Range range, Search& search) const {
  if (bounds(range).empty()) return;
  const Entry& root = entries_[root_of(range)];
  if (!is_removed_[root_of(range)] && root.id != search.but[0] && root.id != search.but[1]) {
    const Vector gap = root.point - search.from;
    search.best = std::min(search.best, Neighbor{dot(gap, gap), root.id});
  }
  Range near = before_root(range);
  Range far = after_root(range);
  double to_near = squared_distance_to_box(search.from, bounds(near));
  double to_far = squared_distance_to_box(search.from, bounds(far));
  if (to_far < to_near) {
    std::swap(near, far);
    std::swap(to_near, to_far);
  }
  if (to_near <= search.best.squared_distance) visit(near, search);
  if (to_far <= search.best.squared_distance) visit(far, search);
}

}  // namespace pathflat
