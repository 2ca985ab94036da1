#pragma once

#include <optional>

#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// A k-d tree that finds the nearest of the points that are left.
class PointTree {
 public:
  struct Entry {
    Point point;
    std::uint32_t id;
  };
  struct Neighbor {
    double squared_distance;
    std::uint32_t id;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the implied "!= 0" for a pointer
    friend auto operator<=>(const Neighbor&, const Neighbor&) = default;
  };

  /// The ids differ, and are below `id_count`.
  PointTree(std::vector<Entry> entries, std::size_t id_count);

  void remove(std::uint32_t id);
  /// Within `reach`, and not one of `but`. Of equally near ones, that with the lowest id.
  [[nodiscard]] std::optional<Neighbor> nearest(Point p, double reach,
                                                std::array<std::uint32_t, 2> but) const;

 private:
  struct Search;

  void build(Range range);
  void remove(Range range, std::uint32_t place);
  [[nodiscard]] Box bounds(Range range) const;
  void visit(Range range, Search& search) const;

  // A subtree is a range of these, with its root in the middle.
  std::vector<Entry> entries_;
  std::vector<bool> is_removed_;
  std::vector<Box> bounds_;  ///< Of the points that are left in the subtree.

  std::vector<std::uint32_t> places_;  ///< By id.
};

}  // namespace pathflat
