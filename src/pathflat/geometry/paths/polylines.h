#pragma once

#include <iterator>

#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// A view of at least two points. A closed polyline ends on its first point.
struct Polyline {
  std::span<const Point> points;
  Closure closure = Closure::open;
};

/// Polylines in flat arrays. Append the points of one to `points`, then call `finish`.
class Polylines {
 public:
  struct Iterator {
    using iterator_category = std::input_iterator_tag;
    using value_type = Polyline;
    using difference_type = std::ptrdiff_t;
    using pointer = void;
    using reference = Polyline;

    const Polylines* lines;
    std::size_t index;

    Polyline operator*() const { return (*lines)[index]; }
    Iterator& operator++() {
      ++index;
      return *this;
    }
    bool operator==(const Iterator&) const = default;
  };

  std::vector<Point> points;

  /// Ends the polyline in the making, if any. It is closed up if need be, and a single point is doubled.
  void finish(Closure closure) {
    const std::uint32_t first = unfinished_begin();
    if (first == points.size()) return;
    if (first + 1 == points.size() || (closure == Closure::closed && points.back() != points[first])) {
      points.push_back(points[first]);
    }
    ends_.push_back({next_index(points), closure});
  }
  void add(Polyline line) {
    points.insert(points.end(), line.points.begin(), line.points.end());
    finish(line.closure);
  }
  void clear() {
    points.clear();
    ends_.clear();
  }

  /// Where the points of the polyline in the making begin.
  [[nodiscard]] std::uint32_t unfinished_begin() const { return ends_.empty() ? 0 : ends_.back().point; }
  [[nodiscard]] std::uint32_t size() const { return next_index(ends_); }
  [[nodiscard]] bool empty() const { return ends_.empty(); }
  [[nodiscard]] Polyline operator[](std::size_t index) const {
    return {Range{index == 0 ? 0 : ends_[index - 1].point, ends_[index].point}.of(points),
            ends_[index].closure};
  }
  [[nodiscard]] Iterator begin() const { return {this, 0}; }
  [[nodiscard]] Iterator end() const { return {this, ends_.size()}; }

 private:
  struct End {
    std::uint32_t point;
    Closure closure;
  };

  std::vector<End> ends_;
};

inline Box bounds_of(std::span<const Point> points) {
  Box box;
  for (const Point p : points) box.include(p);
  return box;
}

inline double polyline_length(std::span<const Point> points) {
  double sum = 0;
  for (std::size_t i = 1; i < points.size(); ++i) sum += distance(points[i - 1], points[i]);
  return sum;
}

/// The area of the ring through the points: positive if it runs clockwise on screen.
inline double signed_area(std::span<const Point> ring) {
  double doubled = 0;
  for (std::size_t i = 2; i < ring.size(); ++i) doubled += cross(ring[i - 1] - ring[0], ring[i] - ring[0]);
  return doubled / 2;
}

/// By the nonzero rule. The ring ends on its first point.
inline bool winds_around(std::span<const Point> ring, Point p) {
  int winding = 0;
  for (std::size_t i = 1; i < ring.size(); ++i) {
    const bool rises = ring[i].y > p.y;
    if (rises == (ring[i - 1].y > p.y)) continue;
    if ((cross(ring[i] - ring[i - 1], p - ring[i - 1]) > 0) == rises) winding += rises ? 1 : -1;
  }
  return winding != 0;
}

inline Path to_path(const Polylines& lines) {
  Path path;
  for (const Polyline line : lines) path.add_polyline(line.points, line.closure);
  return path;
}

}  // namespace pathflat
