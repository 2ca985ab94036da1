#include "pathflat/geometry/cleaning/segment_tree.h"

#include <bit>

namespace pathflat {
namespace {

Range lower_half(Range range) { return {range.begin, range.begin + (range.end - range.begin) / 2}; }
Range upper_half(Range range) { return {lower_half(range).end, range.end}; }

/// The same for both directions of a segment. The switch is at an angle that drawings do not favour.
Line in_standard_direction(const Line& line) {
  return dot(line.end - line.start, {1, 0.3}) < 0 ? Line{line.end, line.start} : line;
}

/// The most that `dot(axis, p)` differs from its value at the centre, over a box with these half sides.
double spread_along(Vector axis, Vector half) {
  return std::abs(axis.x) * half.x + std::abs(axis.y) * half.y;
}

}  // namespace

class SegmentTree::Probe {
 public:
  Probe(const Line& line, double reach)
      : line_(line),
        length_(distance(line.start, line.end)),
        normal_(perpendicular(normalized(line.end - line.start))),
        reach_(reach) {
    box_.include(line.start);
    box_.include(line.end);
    box_ = box_.grown(reach);
  }

  [[nodiscard]] bool may_run_along(const Bundle& bundle) const {
    Box all = bundle.starts;
    all.include(bundle.ends);
    if (!all.touches(box_)) return false;

    const Vector start_half = 0.5 * (bundle.starts.max - bundle.starts.min);
    const Vector end_half = 0.5 * (bundle.ends.max - bundle.ends.min);
    const Point start = bundle.starts.min + start_half;
    const Point end = bundle.ends.min + end_half;
    const double start_side = dot(normal_, start - line_.start);
    const double end_side = dot(normal_, end - line_.start);
    const double start_spread = spread_along(normal_, start_half);
    const double end_spread = spread_along(normal_, end_half);
    if (std::min(start_side - start_spread, end_side - end_spread) > reach_ ||
        std::max(start_side + start_spread, end_side + end_spread) < -reach_) {
      return false;
    }

    const double least_parting = std::abs(end_side - start_side) - start_spread - end_spread;
    const double longest = spread_along(end - start, {1, 1}) + spread_along(start_half + end_half, {1, 1});
    if (least_parting * length_ > kMostParting * reach_ * std::max(length_, longest)) return false;

    const Vector across = perpendicular(end - start);
    const double width = std::max(spread_along(across, start_half), spread_along(across, end_half)) +
                         spread_along(across, {reach_, reach_});
    const double first = dot(across, line_.start - start);
    const double last = dot(across, line_.end - start);
    return std::min(first, last) <= width && std::max(first, last) >= -width;
  }

 private:
  Line line_;
  double length_;
  Vector normal_;
  double reach_;
  Box box_;
};

SegmentTree::SegmentTree(std::span<const Line> segments, double reach)
    : reach_(reach),
      nodes_(2 * std::bit_ceil((segments.size() + kLeafSize - 1) / kLeafSize)),
      places_(segments.size()) {
  entries_.reserve(segments.size());
  for (const Line& line : segments) entries_.push_back({in_standard_direction(line), next_index(entries_)});
  build({0, next_index(entries_)});
  for (std::uint32_t place = 0; place < entries_.size(); ++place) places_[entries_[place].segment] = place;
}

void SegmentTree::build(Range range) {
  if (range.size() <= kLeafSize) return;
  Bundle bundle;
  for (const Entry& entry : range.of(entries_)) bundle.include(entry.line);
  const Vector starts = bundle.starts.size();
  const Vector ends = bundle.ends.size();
  const auto end = std::max(starts.x, starts.y) > std::max(ends.x, ends.y) ? &Line::start : &Line::end;
  const auto axis = std::max(starts.x, ends.x) > std::max(starts.y, ends.y) ? &Point::x : &Point::y;
  std::nth_element(entries_.begin() + range.begin, entries_.begin() + lower_half(range).end,
                   entries_.begin() + range.end,
                   [&](const Entry& a, const Entry& b) { return a.line.*end.*axis < b.line.*end.*axis; });
  build(lower_half(range));
  build(upper_half(range));
}

void SegmentTree::switch_on(std::uint32_t segment) {
  const std::uint32_t place = places_[segment];
  entries_[place].is_on = true;
  Range range{0, next_index(entries_)};
  for (std::size_t node = 1;;) {
    nodes_[node].include(entries_[place].line);
    if (range.size() <= kLeafSize) return;
    const bool is_lower = place < lower_half(range).end;
    node = 2 * node + (is_lower ? 0 : 1);
    range = is_lower ? lower_half(range) : upper_half(range);
  }
}

std::size_t SegmentTree::find_alongside(const Line& line, std::vector<std::uint32_t>& out) const {
  return visit(1, {0, next_index(entries_)}, Probe(line, reach_), out);
}

std::size_t SegmentTree::visit(std::size_t node, Range range, const Probe& probe,
                               std::vector<std::uint32_t>& out) const {
  if (!probe.may_run_along(nodes_[node])) return 1;
  if (range.size() > kLeafSize) {
    const std::size_t tried = visit(2 * node, lower_half(range), probe, out);
    return 1 + tried + visit(2 * node + 1, upper_half(range), probe, out);
  }
  for (const Entry& entry : range.of(entries_)) {
    if (entry.is_on) out.push_back(entry.segment);
  }
  return 1;
}

}  // namespace pathflat
