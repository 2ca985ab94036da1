#include "pathflat/geometry/cleaning/repeats.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "pathflat/geometry/cleaning/kept_lines.h"

// A run is an unbroken stretch of a line that is near kept lines. It is dropped from the first to the last
// place where one of them lies beside it, so a cut falls exactly where the earlier line ends or turns away.
namespace pathflat {
namespace {

/// In reaches. To drop less than this is not worth breaking a line for, nor is a stub this short worth
/// keeping.
constexpr double kShortestStretch = 2;
/// A stretch is this many times as long as it is far from the other line, or else the two merely cross.
constexpr double kLeastSlenderness = 8;

/// Walks along one line. Places on it are lengths from its start.
class RepeatWalker {
 public:
  RepeatWalker(KeptLines& kept, double reach, Yielding yielding, std::span<double> offsets)
      : kept_(kept), reach_(reach), yielding_(yielding), offsets_(offsets) {}

  /// The stretches to drop. The rest is added to the kept lines.
  std::span<const LineStretch> walk(std::span<const Point> points, std::uint32_t first_segment) {
    points_ = points;
    first_segment_ = first_segment;
    places_.assign(1, 0);
    for (std::size_t i = 1; i < points.size(); ++i) {
      places_.push_back(places_.back() + distance(points[i - 1], points[i]));
    }
    dropped_.clear();
    settled_ = 0;
    if (places_.back() == 0) {
      settle_dot();
    } else {
      for (std::uint32_t i = 0; i + 1 < points.size(); ++i) step(i);
      end_run();
      keep_up_to(places_.back());
    }
    return dropped_;
  }

  /// Continues the polyline in the making with a stretch of the last line walked.
  void append(LineStretch stretch, Polylines& out) const {
    std::uint32_t i = segment_at(stretch.from);
    if (out.points.size() == out.unfinished_begin()) out.points.push_back(point_at(i, stretch.from));
    for (; places_[i + 1] < stretch.to; ++i) out.points.push_back(points_[i + 1]);
    out.points.push_back(point_at(i, stretch.to));
  }

  [[nodiscard]] double length() const { return places_.back(); }

 private:
  [[nodiscard]] std::uint32_t segment_at(double place) const {
    return static_cast<std::uint32_t>(std::upper_bound(places_.begin(), places_.end() - 1, place) -
                                      places_.begin() - 1);
  }
  [[nodiscard]] Point point_at(std::uint32_t segment, double place) const {
    if (place >= places_[segment + 1]) return points_[segment + 1];
    return lerp(points_[segment], points_[segment + 1],
                (place - places_[segment]) / (places_[segment + 1] - places_[segment]));
  }

  void settle_dot() {
    if (kept_.covers_of(first_segment_).empty()) {
      keep(0, {0, 0});
    } else {
      dropped_.push_back({0, 0});
    }
  }

  void step(std::uint32_t segment) {
    const double start = places_[segment];
    const double end = places_[segment + 1];
    if (start == end) return;
    for (Cover cover : kept_.covers_of(first_segment_ + segment)) {
      cover.near = {start + cover.near.from, start + cover.near.to};
      cover.beside = {start + cover.beside.from, start + cover.beside.to};
      if (run_ && cover.near.from > run_->near.to) end_run();
      if (!run_) run_ = cover;
      if (cover.offset > offsets_[cover.segment]) run_covers_.push_back(cover);
      run_->near.include(cover.near);
      run_->beside.include(cover.beside);
      run_->offset = std::max(run_->offset, cover.offset);
    }
    if (run_ && run_->near.to < end) end_run();
    keep_up_to(run_ ? run_->near.from : end);
  }

  void end_run() {
    if (!run_) return;
    const Cover run = *run_;
    run_.reset();
    const std::vector<Cover> covers = std::exchange(run_covers_, {});
    const double shortest = kShortestStretch * reach_;
    LineStretch drop = run.beside;
    if (run.near.from == 0 && drop.from <= shortest) drop.from = 0;
    if (run.near.to >= length() && drop.to >= length() - shortest) drop.to = length();
    const bool is_most_of_line = drop.size() == length() && run.beside.size() >= length() / 2;
    if (!is_most_of_line && run.beside.size() < std::max(shortest, kLeastSlenderness * run.offset)) return;
    keep_up_to(drop.from);
    dropped_.push_back(drop);
    for (const Cover& cover : covers) {
      offsets_[cover.segment] = std::max(offsets_[cover.segment], cover.offset);
    }
    settled_ = drop.to;
  }

  void keep_up_to(double place) {
    if (place <= settled_) return;
    for (std::uint32_t i = segment_at(settled_); places_[i] < place; ++i) {
      if (places_[i] == places_[i + 1]) continue;
      keep(i, {std::max(settled_, places_[i]) - places_[i], std::min(place, places_[i + 1]) - places_[i]});
    }
    settled_ = place;
  }

  void keep(std::uint32_t segment, LineStretch part) {
    if (yielding_ == Yielding::to_earlier) kept_.keep(first_segment_ + segment, part);
  }

  KeptLines& kept_;
  double reach_;
  Yielding yielding_;
  std::span<double> offsets_;  ///< For each segment of all lines.
  std::span<const Point> points_;
  std::uint32_t first_segment_ = 0;
  std::vector<double> places_;  ///< Of the points.
  std::optional<Cover> run_;
  std::vector<Cover> run_covers_;
  double settled_ = 0;  ///< All before this place is kept or dropped.
  std::vector<LineStretch> dropped_;
};

void add_pieces(const RepeatWalker& walker, std::span<const LineStretch> dropped, Closure closure,
                Repeats& out) {
  const auto add = [&](LineStretch first, LineStretch second = {}) {
    if (first.size() <= 0) first = std::exchange(second, {});
    if (first.size() <= 0) return;
    walker.append(first, out.pieces);
    if (second.size() > 0) walker.append(second, out.pieces);
    out.pieces.finish(Closure::open);
    out.stretches.push_back({first.from, second.size() > 0 ? second.to : first.to});
  };
  const LineStretch head{0, dropped.front().from};
  const LineStretch tail{dropped.back().to, walker.length()};
  const bool wraps = closure == Closure::closed && head.size() > 0;
  add(wraps ? tail : LineStretch{}, head);
  for (std::size_t i = 1; i < dropped.size(); ++i) add({dropped[i - 1].to, dropped[i].from});
  if (!wraps) add(tail);
}

}  // namespace

Repeats find_repeats(const RepeatSearch& search) {
  Repeats found;
  if (search.lines.empty()) return found;
  std::vector<Line> segments;
  std::vector<double> reaches;
  std::vector<Range> segments_of;
  for (std::size_t line = 0; line < search.lines.size(); ++line) {
    const std::span points = search.lines[line].points;
    const std::uint32_t begin = next_index(segments);
    for (std::size_t i = 1; i < points.size(); ++i) segments.push_back({points[i - 1], points[i]});
    reaches.resize(segments.size(), search.reaches[line]);
    segments_of.push_back({begin, next_index(segments)});
  }
  const double reach = *std::ranges::max_element(search.reaches);
  KeptLines kept(segments, reaches, reach);
  std::vector<double> offsets(segments.size());
  RepeatWalker walker(kept, reach, search.yielding, offsets);
  for (std::uint32_t i = 0; search.fixed > 0 && i < segments_of[search.fixed - 1].end; ++i) {
    kept.keep(i, {0, distance(segments[i].start, segments[i].end)});
  }
  for (std::uint32_t i = search.fixed; i < search.lines.size(); ++i) {
    const std::span<const LineStretch> dropped = walker.walk(search.lines[i].points, segments_of[i].begin);
    if (search.yielding == Yielding::to_earlier) kept.merge_crowds();
    if (dropped.empty()) continue;
    const std::uint32_t begin = found.pieces.size();
    add_pieces(walker, dropped, search.lines[i].closure, found);
    found.cuts.push_back({i, {begin, found.pieces.size()}});
    for (const LineStretch stretch : dropped) {
      walker.append(stretch, found.removed);
      found.removed.finish(Closure::open);
    }
  }
  for (const Range own : segments_of) found.offsets.push_back(std::ranges::max(own.of(offsets)));
  found.steps = kept.steps();
  return found;
}

Repeats find_repeats(std::span<const Polyline> lines, double reach) {
  return find_repeats({{lines.begin(), lines.end()}, std::vector<double>(lines.size(), reach)});
}

}  // namespace pathflat
