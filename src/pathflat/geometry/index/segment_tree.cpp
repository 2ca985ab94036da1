#include "pathflat/geometry/index/segment_tree.h"

#include <algorithm>
#include <bit>
#include <tuple>

namespace pathflat {
namespace {

Range lower_half(Range range) { return {range.begin, range.begin + (range.end - range.begin) / 2}; }
Range upper_half(Range range) { return {lower_half(range).end, range.end}; }

constexpr double kMostDrawnOut = 4;  ///< In its own lengths.

/// The segment, drawn out both ways to a grid of about its own length, and in a standard direction. Segments
/// then differ mostly in two numbers and not in four, which keeps a search among long random lines short.
Line drawn_out(Line line) {
  const Vector size = line.end - line.start;
  const auto axis = std::abs(size.x) > std::abs(size.y) ? &Point::x : &Point::y;
  if (line.start.*axis > line.end.*axis) std::swap(line.start, line.end);
  const double extent = line.end.*axis - line.start.*axis;
  if (!std::isnormal(extent)) return line;
  const double step = std::ldexp(2.0, std::ilogb(extent));
  const auto point_at = [&](double place) {
    Point p = lerp(line.start, line.end, (place - line.start.*axis) / extent);
    p.*axis = place;
    return p;
  };
  return {point_at(step * std::floor(line.start.*axis / step)),
          point_at(step * std::ceil(line.end.*axis / step))};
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
    if (least_parting * length_ > kMostParting * reach_ * std::max(kMostDrawnOut * length_, longest)) {
      return false;
    }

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
  for (const Line& line : segments) entries_.push_back({drawn_out(line), next_index(entries_)});
  build({0, next_index(entries_)});
  for (std::uint32_t place = 0; place < entries_.size(); ++place) places_[entries_[place].segment] = place;
}

void SegmentTree::build(Range range) {
  if (range.size() <= kLeafSize) {
    // nth_element leaves an order of its own.
    std::ranges::sort(entries_.begin() + range.begin, entries_.begin() + range.end, {}, &Entry::segment);
    return;
  }
  Bundle bundle;
  for (const Entry& entry : range.of(entries_)) bundle.include(entry.line);
  const Vector starts = bundle.starts.size();
  const Vector ends = bundle.ends.size();
  const auto end = std::max(starts.x, starts.y) > std::max(ends.x, ends.y) ? &Line::start : &Line::end;
  const auto axis = std::max(starts.x, ends.x) > std::max(starts.y, ends.y) ? &Point::x : &Point::y;
  // Many ends are on one line of the grid. Ties that fell at random would give halves that overlap.
  const auto key = [&](const Entry& entry) {
    const Point p = entry.line.*end;
    return std::tuple(p.*axis, p.x + p.y, entry.segment);
  };
  std::nth_element(entries_.begin() + range.begin, entries_.begin() + lower_half(range).end,
                   entries_.begin() + range.end,
                   [&](const Entry& a, const Entry& b) { return key(a) < key(b); });
  build(lower_half(range));
  build(upper_half(range));
}

void SegmentTree::switch_on(std::uint32_t segment) {
  entries_[places_[segment]].is_on = true;
  refit(1, {0, next_index(entries_)}, places_[segment]);
}

void SegmentTree::switch_off(std::uint32_t segment) {
  entries_[places_[segment]].is_on = false;
  refit(1, {0, next_index(entries_)}, places_[segment]);
}

void SegmentTree::refit(std::size_t node, Range range, std::uint32_t place) {
  Bundle bundle;
  if (range.size() <= kLeafSize) {
    for (const Entry& entry : range.of(entries_)) {
      if (entry.is_on) bundle.include(entry.line);
    }
  } else {
    const bool is_lower = place < lower_half(range).end;
    refit(2 * node + (is_lower ? 0 : 1), is_lower ? lower_half(range) : upper_half(range), place);
    bundle = nodes_[2 * node];
    bundle.starts.include(nodes_[2 * node + 1].starts);
    bundle.ends.include(nodes_[2 * node + 1].ends);
  }
  nodes_[node] = bundle;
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
