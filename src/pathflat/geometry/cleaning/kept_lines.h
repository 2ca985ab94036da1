#pragma once

#include "pathflat/geometry/cleaning/repeats.h"
#include "pathflat/geometry/index/segment_tree.h"

namespace pathflat {

/// The search may take this many steps, and the allowance for each segment. Only thousands of lines
/// that each overlap all the others come near it.
constexpr std::size_t kRepeatSteps = 200'000'000;
constexpr std::size_t kRepeatStepsPerSegment = 2000;

/// How a kept line covers a segment.
struct Cover {
  LineStretch near;      ///< All of this is within the reach of it.
  LineStretch beside{};  ///< The part of `near` that it runs along, if any.
  double offset = 0;     ///< The most that the two are apart there.
  std::uint32_t segment = 0;
};

/// The parts of a list of segments that have been kept so far.
class KeptLines {
 public:
  /// `reach` is the largest of the segments' own.
  KeptLines(std::span<const Line> segments, std::span<const double> reaches, double reach)
      : segments_(segments),
        reaches_(reaches),
        reach_(reach),
        tree_(segments, reach),
        parts_of_(segments.size()) {}

  /// Parts are kept in order, along each segment and from one to the next.
  void keep(std::uint32_t segment, LineStretch part);
  /// In the order in which they begin, and valid until the next call. Throws Error at the step limit.
  std::span<const Cover> covers_of(std::uint32_t segment);
  /// A segment that had many covers takes over the kept parts that lie exactly on it, so that the next one
  /// there meets few. Call it once all that has been asked about is settled.
  void merge_crowds();

  [[nodiscard]] std::size_t steps() const { return steps_; }

 private:
  void take_over_parts(std::uint32_t segment);

  std::span<const Line> segments_;
  std::span<const double> reaches_;
  double reach_;
  SegmentTree tree_;
  std::vector<LineStretch> parts_;
  std::vector<Range> parts_of_;
  std::vector<std::uint32_t> candidates_;
  std::vector<Cover> covers_;
  std::vector<std::uint32_t> crowded_;
  std::size_t steps_ = 0;
};

}  // namespace pathflat
