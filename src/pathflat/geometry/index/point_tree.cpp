#include "pathflat/geometry/index/point_tree.h"

#include <algorithm>
#include <bit>
#include <limits>

namespace pathflat {
namespace {

constexpr std::size_t kPointsInLeaf = 12;
constexpr std::uint32_t kNoNeighbor = std::numeric_limits<std::uint32_t>::max();

double squared_gap(Point p, const Box& box) {
  return square(p.x - std::min(std::max(p.x, box.min.x), box.max.x)) +
         square(p.y - std::min(std::max(p.y, box.min.y), box.max.y));
}

struct NearestSearch {
  Point from;
  std::array<std::uint32_t, 2> but;
  PointTree::Neighbor best;
  std::size_t leaves_left = std::numeric_limits<std::size_t>::max();

  [[nodiscard]] bool wants(double squared_distance) const {
    return squared_distance <= best.squared_distance;
  }
  void add(PointTree::Neighbor next) {
    if (next.id == but[0] || next.id == but[1]) return;
    if (next.squared_distance < best.squared_distance || next.id < best.id) best = next;
  }
};

struct NearbySearch {
  Point from;
  std::span<PointTree::Neighbor> room;
  std::size_t found = 0;
  /// From the centre of a circle of points every leaf is about as near, and a search would look into them
  /// all.
  std::size_t leaves_left = 32;

  [[nodiscard]] bool wants(double squared_distance) const {
    return found < room.size() || squared_distance < room.back().squared_distance;
  }
  void add(PointTree::Neighbor next) {
    found = std::min(found + 1, room.size());
    std::size_t i = found - 1;
    for (; i > 0 && next.squared_distance < room[i - 1].squared_distance; --i) room[i] = room[i - 1];
    room[i] = next;
  }
};

}  // namespace

PointTree::PointTree(std::span<const Point> points)
    : first_leaf_(std::bit_ceil(points.size() / kPointsInLeaf + 1)),
      cells_(2 * first_leaf_),
      places_(points.size()),
      leaves_(points.size()) {
  entries_.reserve(points.size());
  for (const Point p : points) entries_.push_back({p, next_index(entries_), true});
  build(1, {0, next_index(entries_)});
}

void PointTree::build(std::size_t cell, Range range) {
  const auto own = std::span(entries_).subspan(range.begin, range.size());
  Box box;
  for (const Entry& entry : own) box.include(entry.point);
  cells_[cell] = {box, range, static_cast<std::int32_t>(own.size())};
  if (cell >= first_leaf_) {
    std::ranges::sort(own, {}, &Entry::id);  // nth_element leaves an order of its own
    for (std::uint32_t i = range.begin; i < range.end; ++i) {
      places_[entries_[i].id] = i;
      leaves_[entries_[i].id] = static_cast<std::uint32_t>(cell);
    }
    return;
  }
  const auto axis = box.size().x > box.size().y ? &Point::x : &Point::y;
  const std::uint32_t half = next_index(own) / 2;
  std::nth_element(own.begin(), own.begin() + half, own.end(), [axis](const Entry& a, const Entry& b) {
    return a.point.*axis != b.point.*axis ? a.point.*axis < b.point.*axis : a.id < b.id;
  });
  build(2 * cell, {range.begin, range.begin + half});
  build(2 * cell + 1, {range.begin + half, range.end});
}

void PointTree::count(std::uint32_t id, std::int32_t change) {
  entries_[places_[id]].is_there = change > 0;
  for (std::size_t cell = leaves_[id]; cell > 0; cell /= 2) cells_[cell].count += change;
}

template <class Search>
void PointTree::visit(std::size_t cell, Search& search) const {
  if (cells_[cell].count == 0 || search.leaves_left == 0) return;
  if (cell >= first_leaf_) {
    --search.leaves_left;
    for (const Entry& entry : cells_[cell].entries.of(entries_)) {
      const Vector gap = entry.point - search.from;
      if (search.wants(dot(gap, gap)) && entry.is_there) search.add({dot(gap, gap), entry.id});
    }
    return;
  }
  const double to_low = squared_gap(search.from, cells_[2 * cell].box);
  const double to_high = squared_gap(search.from, cells_[2 * cell + 1].box);
  const std::size_t nearer = 2 * cell + (to_high < to_low ? 1 : 0);
  if (search.wants(std::min(to_low, to_high))) visit(nearer, search);
  if (search.wants(std::max(to_low, to_high))) visit(nearer ^ 1, search);
}

std::optional<PointTree::Neighbor> PointTree::nearest(Point p, double reach,
                                                      std::array<std::uint32_t, 2> but) const {
  NearestSearch search{p, but, {square(reach), kNoNeighbor}};
  visit(1, search);
  return search.best.id == kNoNeighbor ? std::nullopt : std::optional(search.best);
}

std::span<PointTree::Neighbor> PointTree::nearby(Point p, std::span<Neighbor> room) const {
  NearbySearch search{p, room};
  visit(1, search);
  return room.first(search.found);
}

}  // namespace pathflat
