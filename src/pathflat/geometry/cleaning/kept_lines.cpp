#include "pathflat/geometry/cleaning/kept_lines.h"

#include "pathflat/base/error.h"

namespace pathflat {
namespace {

/// A segment's own coordinates: x runs along it from its start, and y across.
struct SegmentFrame {
  Point origin;
  double length;
  Vector axis;

  explicit SegmentFrame(const Line& line)
      : origin(line.start),
        length(distance(line.start, line.end)),
        axis(length > 0 ? (line.end - line.start) / length : Vector{1, 0}) {}

  [[nodiscard]] Point local(Point p) const { return {dot(axis, p - origin), cross(axis, p - origin)}; }
  [[nodiscard]] Point at(double x) const { return origin + x * axis; }
};

/// How the line from `a` to `b` covers the x axis from 0 to `length`.
void add_covers(Point a, Point b, double length, double reach, std::vector<Cover>& out) {
  if (a.x > b.x) std::swap(a, b);
  const auto offset_at = [&](double x) { return distance_to_segment({x, 0}, a, b); };
  if (length == 0) {
    if (offset_at(0) <= reach) out.push_back({{0, 0}});
    return;
  }
  for (const Point end : {a, b}) {
    if (std::abs(end.y) > reach) continue;
    const double half = std::sqrt(square(reach) - square(end.y));
    const Stretch near{std::max(end.x - half, 0.0), std::min(end.x + half, length)};
    if (near.size() > 0) out.push_back({near});
  }
  const Stretch beside{std::max(a.x, 0.0), std::min(b.x, length)};
  if (beside.size() <= 0 || std::abs(b.y - a.y) > b.x - a.x) return;
  // The distance to a segment is convex, so it is largest at an end.
  const double offset = std::max(offset_at(beside.from), offset_at(beside.to));
  if (offset <= reach) out.push_back({beside, beside, offset});
}

}  // namespace

void KeptLines::keep(std::uint32_t segment, Stretch part) {
  Range& parts = parts_of_[segment];
  if (parts.empty()) {
    parts.begin = next_index(parts_);
    tree_.switch_on(segment);
  } else if (parts_.back().to == part.from) {
    parts_.back().to = part.to;
    return;
  }
  parts_.push_back(part);
  parts.end = next_index(parts_);
}

std::span<const Cover> KeptLines::covers_of(std::uint32_t segment) {
  const Line& line = segments_[segment];
  const SegmentFrame own(line);
  candidates_.clear();
  covers_.clear();
  steps_ += tree_.find_alongside(line, candidates_);
  for (const std::uint32_t candidate : candidates_) {
    const SegmentFrame other(segments_[candidate]);
    if (std::abs(cross(own.axis, other.axis)) * std::min(own.length, other.length) > kMostParting * reach_)
      continue;
    const double first = other.local(line.start).x;
    const double last = other.local(line.end).x;
    const std::span parts = parts_of_[candidate].of(parts_);
    auto part = std::partition_point(parts.begin(), parts.end(),
                                     [&](Stretch kept) { return kept.to < std::min(first, last) - reach_; });
    for (; part != parts.end() && part->from <= std::max(first, last) + reach_; ++part) {
      add_covers(own.local(other.at(part->from)), own.local(other.at(part->to)), own.length, reach_, covers_);
    }
  }
  steps_ += candidates_.size() + 4 * covers_.size();
  if (steps_ > kRepeatSteps + kRepeatStepsPerSegment * segments_.size()) {
    throw Error(
        "too many lines lie on each other for --drop-duplicates; lower the tolerance, or take a part with "
        "--select");
  }
  std::sort(covers_.begin(), covers_.end(),
            [](const Cover& a, const Cover& b) { return a.near.from < b.near.from; });
  return covers_;
}

}  // namespace pathflat
