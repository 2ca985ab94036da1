#pragma once

#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// Two segments run alongside each other if, over the length of the shorter, their directions part by at most
/// this many reaches. The chords of a curve turn by 8 tolerances over their own length.
constexpr double kMostParting = 16;

/// Finds the segments that run alongside a given one. It is a k-d tree over both ends, in four dimensions, so
/// long diagonals, lines that cross and lines from one point are all told apart high up in it.
class SegmentTree {
 public:
  /// A segment is found only once it has been switched on.
  SegmentTree(std::span<const Line> segments, double reach);

  void switch_on(std::uint32_t segment);
  void switch_off(std::uint32_t segment);
  /// Appends all that come within the reach of `line` and run alongside it, and some others. Returns the
  /// number of nodes that it tried.
  std::size_t find_alongside(const Line& line, std::vector<std::uint32_t>& out) const;

 private:
  static constexpr std::uint32_t kLeafSize = 4;

  struct Entry {
    Line line;
    std::uint32_t segment = 0;
    bool is_on = false;
  };
  /// The bounds of the starts and of the ends of the segments that are on.
  struct Bundle {
    Box starts;
    Box ends;

    void include(const Line& line) {
      starts.include(line.start);
      ends.include(line.end);
    }
  };
  class Probe;

  void build(Range range);
  void refit(std::size_t node, Range range, std::uint32_t place);
  std::size_t visit(std::size_t node, Range range, const Probe& probe, std::vector<std::uint32_t>& out) const;

  double reach_;
  std::vector<Entry> entries_;
  std::vector<Bundle> nodes_;  ///< Node 1 has all entries, and nodes 2 i and 2 i + 1 the halves of node i.
  std::vector<std::uint32_t> places_;  ///< Each segment's entry.
};

}  // namespace pathflat
