#include "pathflat/geometry/cleaning/kept_lines.h"

#include "pathflat/base/error.h"

namespace pathflat {
namespace {

constexpr std::size_t kCrowd = 32;
/// In reaches: what counts as exactly on a segment. Each merge may move a kept part by this much.
constexpr double kExactShare = 1e-9;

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
  Cover cover;
  const LineStretch beside{std::max(a.x, 0.0), std::min(b.x, length)};
  if (beside.size() > 0 && std::abs(b.y - a.y) <= b.x - a.x) {
    // The distance to a segment is convex, so it is largest at an end.
    const double offset = std::max(offset_at(beside.from), offset_at(beside.to));
    if (offset <= reach) cover = {beside, beside, offset};
  }
  // For the same reason, all between two near places is near.
  for (const Point end : {a, b}) {
    if (std::abs(end.y) > reach) continue;
    const double half = std::sqrt(square(reach) - square(end.y));
    const LineStretch near{std::max(end.x - half, 0.0), std::min(end.x + half, length)};
    if (near.size() > 0) cover.near.include(near);
  }
  if (cover.near.size() > 0) out.push_back(cover);
}

}  // namespace

void KeptLines::keep(std::uint32_t segment, LineStretch part) {
  Range& parts = parts_of_[segment];
  if (parts.empty()) {
    parts.begin = next_index(parts_);
    tree_.switch_on(segment);
  } else if (part.from <= parts_.back().to + kExactShare * reach_) {
    parts_.back().include(part);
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
    if (std::abs(cross(own.axis, other.axis)) * std::min(own.length, other.length) > kMostParting * reach_) {
      continue;
    }
    const double first = other.local(line.start).x;
    const double last = other.local(line.end).x;
    const std::span parts = parts_of_[candidate].of(parts_);
    auto part = std::partition_point(parts.begin(), parts.end(), [&](LineStretch kept) {
      return kept.to < std::min(first, last) - reach_;
    });
    const std::size_t known = covers_.size();
    for (; part != parts.end() && part->from <= std::max(first, last) + reach_; ++part) {
      add_covers(own.local(other.at(part->from)), own.local(other.at(part->to)), own.length,
                 reaches_[candidate], covers_);
    }
    for (Cover& cover : std::span(covers_).subspan(known)) cover.segment = candidate;
  }
  steps_ += candidates_.size() + 4 * covers_.size();
  if (steps_ > kRepeatSteps + kRepeatStepsPerSegment * segments_.size()) {
    throw Error(
        "too many lines lie on each other for --drop-duplicates; lower the tolerance, or take a part with "
        "--select");
  }
  if (covers_.size() > kCrowd) crowded_.push_back(segment);
  std::stable_sort(covers_.begin(), covers_.end(),
                   [](const Cover& a, const Cover& b) { return a.near.from < b.near.from; });
  return covers_;
}

void KeptLines::merge_crowds() {
  for (const std::uint32_t segment : crowded_) take_over_parts(segment);
  crowded_.clear();
}

void KeptLines::take_over_parts(std::uint32_t segment) {
  const SegmentFrame own(segments_[segment]);
  const double slack = kExactShare * reach_;
  const auto is_on_it = [&](Point p) {
    return std::abs(p.y) <= slack && p.x >= -slack && p.x <= own.length + slack;
  };
  const std::span own_parts = parts_of_[segment].of(parts_);
  std::vector<LineStretch> taken(own_parts.begin(), own_parts.end());
  candidates_.clear();
  tree_.find_alongside(segments_[segment], candidates_);
  for (const std::uint32_t candidate : candidates_) {
    const SegmentFrame other(segments_[candidate]);
    const auto local = [&](double place) { return own.local(other.at(place)); };
    const std::span parts = parts_of_[candidate].of(parts_);
    if (candidate == segment || !is_on_it(local(parts.front().from)) || !is_on_it(local(parts.back().to))) {
      continue;
    }
    for (const LineStretch part : parts) {
      const auto [from, to] = std::minmax({local(part.from).x, local(part.to).x});
      taken.push_back({from, to});
    }
    tree_.switch_off(candidate);
    parts_of_[candidate] = {};
  }
  if (taken.size() == own_parts.size()) return;
  std::stable_sort(taken.begin(), taken.end(), [](LineStretch a, LineStretch b) { return a.from < b.from; });
  parts_of_[segment] = {};
  for (const LineStretch part : taken) keep(segment, part);
}

}  // namespace pathflat
