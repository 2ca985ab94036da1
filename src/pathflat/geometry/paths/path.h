#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "pathflat/geometry/paths/segment.h"

namespace pathflat {

/// The indices from `begin` up to, but without, `end`.
struct Range {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  [[nodiscard]] constexpr std::size_t size() const { return end - begin; }
  [[nodiscard]] constexpr bool empty() const { return begin == end; }
  template <class T>
  [[nodiscard]] constexpr std::span<const T> of(const std::vector<T>& items) const {
    return {items.data() + begin, size()};
  }

  friend constexpr bool operator==(Range, Range) = default;
};

/// The index that the next item will get. The limits keep every table below 2^32 items.
template <class Container>
std::uint32_t next_index(const Container& items) {
  return static_cast<std::uint32_t>(items.size());
}

enum class Closure : std::uint8_t { open, closed };
enum class FillRule : std::uint8_t { nonzero, evenodd };

/// What a segment stores after the point where the last one ended.
enum class Verb : std::uint8_t {
  line,   ///< end
  conic,  ///< control, (weight, 0), end
  cubic,  ///< control1, control2, end
  arc,    ///< along, across, (half_angle, 0), end
};

/// A view of one subpath.
struct Contour {
  std::span<const Verb> verbs;
  const Point* points = nullptr;
  Closure closure = Closure::open;

  [[nodiscard]] Point start() const { return points[0]; }
  /// A lone moveto draws nothing.
  [[nodiscard]] bool is_drawn() const { return !verbs.empty() || closure == Closure::closed; }

  /// Calls `visit` with each Line, Conic, Cubic and ChordArc, and last with the closing line if there is a
  /// gap.
  template <class Visitor>
  void for_each_segment(Visitor&& visit) const {
    const Point* p = points;
    for (const Verb verb : verbs) {
      switch (verb) {
        case Verb::line:
          visit(Line{p[0], p[1]});
          p += 1;
          break;
        case Verb::conic:
          visit(Conic{p[0], p[1], p[3], p[2].x});
          p += 3;
          break;
        case Verb::cubic:
          visit(Cubic{p[0], p[1], p[2], p[3]});
          p += 3;
          break;
        case Verb::arc:
          visit(ChordArc{p[0], p[4], p[1] - Point{}, p[2] - Point{}, p[3].x});
          p += 4;
          break;
      }
    }
    if (closure == Closure::closed && *p != start()) visit(Line{*p, start()});
  }
};

class PathView;

/// Contours of exact curves, in flat arrays. One Path may pool the contours of many shapes.
class Path {
 public:
  void move_to(Point start) {
    starts_.push_back({next_index(verbs_), next_index(points_), Closure::open});
    points_.push_back(start);
  }
  // Each of these continues the last contour, which must exist and be open.
  void line_to(Point end) {
    verbs_.push_back(Verb::line);
    points_.push_back(end);
  }
  void conic_to(Point control, double weight, Point end) { push(Verb::conic, control, {weight, 0}, end); }
  void cubic_to(Point control1, Point control2, Point end) { push(Verb::cubic, control1, control2, end); }
  /// SVG's rules: equal ends add nothing, and a zero radius adds a line.
  void arc_to(const EndpointArc& arc);
  void append(const Line& line) { line_to(line.end); }
  void append(const Conic& conic) { conic_to(conic.control, conic.weight, conic.end); }
  void append(const Cubic& cubic) { cubic_to(cubic.control1, cubic.control2, cubic.end); }
  void append(const ChordArc& arc);
  void append(const Segment& segment) {
    std::visit([this](const auto& curve) { append(curve); }, segment);
  }
  /// Moves the end of the last segment. An arc takes no more than a slight shift.
  void move_current_point(Point end) { points_.back() = end; }
  void close() { starts_.back().closure = Closure::closed; }

  // Each of these adds whole contours.
  void add(PathView contours, const Affine& m = {});
  /// Bit for bit.
  void add_all(const Path& other);
  void add_polyline(std::span<const Point> points, Closure closure);
  /// Clockwise from the rightmost point.
  void add_ellipse(Point center, Vector radii);
  /// Clockwise from the left end of the top side. Rounded if both radii are positive; they are capped to fit.
  void add_rectangle(const Box& box, Vector radii = {});

  void reserve(std::size_t points);
  void clear();

  [[nodiscard]] Point current_point() const { return points_.back(); }
  [[nodiscard]] std::size_t point_count() const { return points_.size(); }
  [[nodiscard]] std::uint32_t contour_count() const { return next_index(starts_); }
  [[nodiscard]] Contour contour(std::size_t index) const {
    const Start& start = starts_[index];
    const std::uint32_t end = index + 1 < starts_.size() ? starts_[index + 1].verb : next_index(verbs_);
    return {Range{start.verb, end}.of(verbs_), points_.data() + start.point, start.closure};
  }

 private:
  struct Start {
    std::uint32_t verb;
    std::uint32_t point;
    Closure closure;
  };

  void push(Verb verb, Point first, Point second, Point end) {
    verbs_.push_back(verb);
    points_.push_back(first);
    points_.push_back(second);
    points_.push_back(end);
  }

  std::vector<Start> starts_;
  std::vector<Verb> verbs_;
  std::vector<Point> points_;
};

/// Some consecutive contours of a Path.
class PathView {
 public:
  struct Iterator {
    const Path* path;
    std::uint32_t index;

    Contour operator*() const { return path->contour(index); }
    void operator++() { ++index; }
    bool operator==(const Iterator&) const = default;
  };

  PathView(const Path& path) : path_(&path), contours_{0, path.contour_count()} {}
  PathView(const Path& path, Range contours) : path_(&path), contours_(contours) {}

  [[nodiscard]] Iterator begin() const { return {path_, contours_.begin}; }
  [[nodiscard]] Iterator end() const { return {path_, contours_.end}; }

  [[nodiscard]] std::size_t contour_count() const { return contours_.size(); }
  [[nodiscard]] bool is_drawn() const;
  /// Those of the drawn contours under the map.
  [[nodiscard]] Box tight_bounds(const Affine& m = {}) const;
  [[nodiscard]] std::size_t segment_count() const;
  /// The segments that are not lines.
  [[nodiscard]] std::size_t curve_count() const;

 private:
  const Path* path_;
  Range contours_;
};

}  // namespace pathflat
