#pragma once

#include <memory>

#include "pathflat/geometry/index/box_tree.h"
#include "pathflat/geometry/paths/polylines.h"

namespace pathflat {

/// A curve, with the chords that were made of it.
class ChordSource {
 public:
  enum class Kind : std::uint8_t {
    first_drawn,  ///< The first segment of a contour.
    drawn,
    pen_arc,  ///< A round cap or join, or the side of a stroked circle.
    side,     ///< Of any other stroke. It has no formula, only points with their tangents.
  };

  /// The points lie on the curve, from its start to its end.
  ChordSource(Kind kind, const Segment& curve, std::vector<Point> points)
      : kind_(kind), curve_(curve), points_(std::move(points)) {}
  ChordSource(std::vector<Point> side, std::vector<Vector> tangents)
      : kind_(Kind::side), points_(std::move(side)), tangents_(std::move(tangents)) {}

  [[nodiscard]] Kind kind() const { return kind_; }
  [[nodiscard]] bool is_drawn() const { return kind_ <= Kind::drawn; }
  [[nodiscard]] const Segment& curve() const { return curve_; }
  [[nodiscard]] std::span<const Point> points() const { return points_; }
  [[nodiscard]] std::size_t chord_count() const { return points_.size() - 1; }

  [[nodiscard]] ChordSource transformed(const Affine& m) const;

  // A place is a chord's index, plus the share of that chord.
  [[nodiscard]] Point point_at(double place) const;
  /// That of the curve's point which is nearest to the place.
  [[nodiscard]] double parameter_at(double place) const;
  /// Of length 1, towards the end.
  [[nodiscard]] Vector tangent_at(double place) const;

 private:
  [[nodiscard]] std::size_t chord_at(double place) const {
    return std::min(static_cast<std::size_t>(place), chord_count() - 1);
  }

  Kind kind_;
  Segment curve_;
  std::vector<Point> points_;
  std::vector<Vector> tangents_;
  mutable std::vector<double> parameters_;  ///< Of the points. Most curves are never cut, and need none.
};

/// Remembers which curve each chord stands for. The engine for areas moves no vertex, so after any number of
/// cuts an edge can be looked up by where it lies. It is for one thread.
class ChordBook {
 public:
  struct Chord {
    const ChordSource* source;
    std::uint32_t index;
  };

  /// The line is the contour under the map, flattened with all its vertices on it.
  void add(const Contour& contour, const Affine& m, std::span<const Point> line);
  /// The lines are those of the drawn contours.
  void add(PathView path, const Affine& m, const Polylines& lines);
  void add(ChordSource source) { add(std::make_shared<const ChordSource>(std::move(source))); }
  /// Without what the other has borrowed.
  void add_all(const ChordBook& other);
  void add_all(const ChordBook& other, const Affine& m);
  /// Searches the other too, until `clear`. That takes no time, but each one slows every search.
  void borrow(const std::shared_ptr<const ChordBook>& other);
  void clear() { *this = {}; }

  [[nodiscard]] bool empty() const { return sources_.empty() && borrowed_.empty(); }
  /// Appends the chords that pass within `reach` of the point, in the order in which they were added.
  void find_near(Point p, double reach, std::vector<Chord>& out) const;

 private:
  /// An index of some consecutive blocks.
  struct Shelf {
    std::vector<std::uint32_t> blocks;
    BoxTree tree;
  };

  void add(std::shared_ptr<const ChordSource> source);
  void shelve() const;

  std::vector<std::shared_ptr<const ChordSource>> sources_;
  std::vector<Chord> blocks_;  ///< The first of each few chords.
  std::vector<std::shared_ptr<const ChordBook>> borrowed_;
  /// Each is over twice as large as the next, so that adding and searching in turns stays near linear.
  mutable std::vector<Shelf> shelves_;
  mutable std::uint32_t shelved_ = 0;
  mutable std::vector<std::uint32_t> found_;
};

}  // namespace pathflat
