#pragma once

#include <cstdint>
#include <vector>

#include "pathflat/geometry/areas/overlay/int_point.h"

// "Left" and "counterclockwise" are meant with y upwards, so a face that turns left has a positive area.
namespace pathflat::meshing {

using Vertex = std::uint32_t;
/// An edge taken in one direction, with its face on the left. `dart ^ 1` is the other direction.
using Dart = std::uint32_t;

/// Straight edges that divide the plane into faces. The darts that leave a vertex are linked in a ring, as in
/// Guibas and Stolfi's edge algebra, but without the dual.
class Subdivision {
 public:
  std::vector<IntPoint> points;

  /// Takes out all edges, and makes room for those between the points.
  void start() {
    darts_.clear();
    darts_.reserve(6 * points.size());
    unused_.clear();
    leaving_.resize(points.size());
  }

  /// Some of them may be unused, and those have no marks.
  [[nodiscard]] Dart dart_count() const { return static_cast<Dart>(darts_.size()); }
  [[nodiscard]] Vertex tail(Dart dart) const { return darts_[dart].tail; }
  [[nodiscard]] Vertex head(Dart dart) const { return tail(dart ^ 1); }
  [[nodiscard]] IntPoint from(Dart dart) const { return points[tail(dart)]; }
  [[nodiscard]] IntPoint to(Dart dart) const { return points[head(dart)]; }
  [[nodiscard]] IntPoint heading(Dart dart) const { return to(dart) - from(dart); }
  /// 1 for a point to the left of the dart's line, -1 to the right, 0 on it.
  [[nodiscard]] int side(Dart dart, IntPoint p) const { return turn(heading(dart), p - from(dart)); }

  /// For a vertex that has edges.
  [[nodiscard]] Dart leaving(Vertex vertex) const { return leaving_[vertex]; }
  // The neighbours around its tail.
  [[nodiscard]] Dart to_left(Dart dart) const { return darts_[dart].left; }
  [[nodiscard]] Dart to_right(Dart dart) const { return darts_[dart].right; }
  // The neighbours around its face.
  [[nodiscard]] Dart next(Dart dart) const { return to_right(dart ^ 1); }
  [[nodiscard]] Dart previous(Dart dart) const { return to_left(dart) ^ 1; }

  /// A border is an edge that must stay.
  [[nodiscard]] bool is_border(Dart dart) const { return darts_[dart].is_border; }
  void mark_border(Dart dart) { darts_[dart].is_border = darts_[dart ^ 1].is_border = true; }
  void unmark_border(Dart dart) { darts_[dart].is_border = darts_[dart ^ 1].is_border = false; }
  /// Whether its face belongs to the area.
  [[nodiscard]] bool is_inside(Dart dart) const { return darts_[dart].is_inside; }
  void mark_inside(Dart dart) { darts_[dart].is_inside = true; }

  /// An edge that is not yet in the rings of its ends.
  Dart add(Vertex tail, Vertex head) {
    Dart dart = dart_count();
    if (unused_.empty()) {
      darts_.emplace_back();
      darts_.emplace_back();
    } else {
      dart = unused_.back();
      unused_.pop_back();
    }
    darts_[dart] = {tail, dart, dart};
    darts_[dart ^ 1] = {head, dart ^ 1, dart ^ 1};
    leaving_[tail] = dart;
    leaving_[head] = dart ^ 1;
    return dart;
  }

  /// Puts a dart that is alone in its ring to the left of another.
  void attach(Dart dart, Dart right) {
    const Dart left = to_left(right);
    darts_[dart].right = right;
    darts_[dart].left = left;
    darts_[right].left = darts_[left].right = dart;
  }

  /// Adds the edge from the head of one dart to the tail of another. All three then have the same face.
  Dart connect(Dart before, Dart after) {
    const Dart dart = add(head(before), tail(after));
    attach(dart, next(before));
    attach(dart ^ 1, after);
    return dart;
  }

  void remove(Dart dart) {
    for (const Dart end : {dart, dart ^ 1}) {
      Entry& entry = darts_[end];
      darts_[entry.left].right = entry.right;
      darts_[entry.right].left = entry.left;
      leaving_[entry.tail] = entry.left;
      entry.is_border = entry.is_inside = false;
    }
    unused_.push_back(dart);
  }

  /// Replaces the edge between two triangles by the other diagonal, which takes its number.
  void flip(Dart dart) {
    const Dart before = next(dart ^ 1);
    const Dart after = previous(dart);
    remove(dart);
    connect(before, after);
  }

 private:
  struct Entry {
    Vertex tail = 0;
    Dart left = 0;
    Dart right = 0;
    bool is_border = false;
    bool is_inside = false;
  };

  std::vector<Entry> darts_;
  std::vector<Dart> unused_;
  std::vector<Dart> leaving_;
};

}  // namespace pathflat::meshing
