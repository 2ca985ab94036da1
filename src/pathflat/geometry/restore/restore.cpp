#include "pathflat/geometry/restore/restore.h"

#include <algorithm>
#include <deque>

#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/restore/meetings.h"

namespace pathflat {
namespace {

/// However far a stretch has strayed, this share is left for changing its kind.
constexpr double kLeastShareOfStretch = 0.02;

/// Lets a ring's runs begin with a long one, so that no detour and no scrap lies across the start.
void begin_with_longest(std::vector<ChordRun>& runs) {
  ChordRun& first = runs.front();
  if (const ChordRun& last = runs.back(); runs.size() > 1 && first.source != nullptr &&
                                          first.source == last.source && first.from == last.to &&
                                          first.is_backwards() == last.is_backwards()) {
    first.start = last.start;
    first.from = last.from;
    runs.pop_back();
  }
  const auto chord_of = [](const ChordRun& run) { return distance(run.start, run.end); };
  std::rotate(runs.begin(), std::ranges::max_element(runs, {}, chord_of), runs.end());
}

/// A ring starts where it did in the input, or else where its line did, if those places are still joints.
void begin_as_drawn(std::vector<RestoredStretch>& ring, Point old_start, double slack) {
  auto first = std::ranges::find_if(ring, &RestoredStretch::is_first);
  if (first == ring.end()) {
    const auto last = std::ranges::find_if(ring, &RestoredStretch::is_last);
    const auto is_at_old_start = [&](const RestoredStretch& stretch) {
      return distance(stretch.start, old_start) <= slack;
    };
    first = last != ring.end() ? last + 1 : std::ranges::find_if(ring, is_at_old_start);
  }
  std::rotate(ring.begin(), first, ring.end());
}

class StretchWriter {
 public:
  StretchWriter(const Restoring& terms, Path& out) : terms_(terms), out_(out), left_(terms.for_curves) {}

  double write(std::span<const RestoredStretch> stretches, Closure closure) {
    out_.move_to(stretches.front().start);
    for (const RestoredStretch& stretch : stretches) {
      if (out_.current_point() != stretch.start) out_.line_to(stretch.start);
      if (stretch.is_side()) {
        add_side(stretch);
      } else {
        add_curve(stretch);
      }
    }
    if (closure == Closure::closed) out_.close();
    return left_;
  }

 private:
  void add_side(const RestoredStretch& stretch) {
    if (terms_.sides) {
      left_ = std::min(left_, terms_.for_curves - terms_.reach - terms_.for_sides);
      return append_greedy_beziers(stretch.side, stretch.end, *terms_.sides, terms_.for_sides, out_);
    }
    const std::span points = stretch.side.points;
    for (const Point p : points.subspan(1, points.size() - 2)) out_.line_to(p);
    out_.line_to(stretch.end);
    left_ = std::min(
        left_, terms_.for_curves - terms_.reach -
                   std::max(distance(stretch.start, points.front()), distance(stretch.end, points.back())));
  }

  void add_curve(const RestoredStretch& stretch) {
    segments_.clear();
    const double left = std::max(terms_.for_curves - stretch.append_segments(segments_),
                                 kLeastShareOfStretch * terms_.for_curves);
    left_ = std::min(left_, left);
    for (const Segment& segment : segments_) {
      if (!terms_.curves) {
        out_.append(segment);
        continue;
      }
      std::visit([&](const auto& curve) { append_beziers(curve, *terms_.curves, left, out_); }, segment);
    }
  }

  const Restoring& terms_;
  Path& out_;
  double left_;
  std::vector<Segment> segments_;
};

/// Whether the true curves of a thin ring enclose next to nothing of what its chords did.
bool is_sliver_of_chords(std::span<const RestoredStretch> ring, std::span<const Point> chords,
                         const Restoring& terms) {
  constexpr double kNextToNothing = 0.1;
  const double area = signed_area(chords);
  if (std::abs(area) > terms.reach * polyline_length(chords) / 2 ||
      std::ranges::any_of(ring, [](const RestoredStretch& stretch) { return stretch.is_side(); })) {
    return false;
  }
  std::vector<Point> fine;
  std::vector<Segment> segments;
  const double tolerance =
      std::max(kNextToNothing / 4 * std::abs(area) / polyline_length(chords), terms.slack / 100);
  for (const RestoredStretch& stretch : ring) {
    fine.push_back(stretch.start);
    segments.clear();
    stretch.append_segments(segments);
    for (const Segment& segment : segments) {
      std::visit([&](const auto& curve) { append_chords(curve, tolerance, fine); }, segment);
    }
  }
  return signed_area(fine) / area < kNextToNothing;
}

double append_runs_restored(std::vector<ChordRun>& runs, Polyline line, const Restoring& terms, Path& out) {
  const Closure closure = line.closure;
  if (std::ranges::none_of(runs, [](const ChordRun& run) { return run.source != nullptr; })) {
    out.add_polyline(line.points, closure);
    return terms.for_curves - terms.reach;
  }
  if (closure == Closure::closed) begin_with_longest(runs);
  bridge_detours(runs, terms.slack, terms.reach);
  std::vector<RestoredStretch> stretches(runs.begin(), runs.end());
  merge_stretches(stretches, closure, terms.slack);
  if (closure == Closure::closed && terms.slivers == Restoring::Slivers::drop &&
      is_sliver_of_chords(stretches, line.points, terms)) {
    return terms.for_curves;
  }
  join_stretches(stretches, closure, terms.slack, terms.reach);
  if (closure == Closure::closed) {
    begin_as_drawn(stretches, line.points.front(), terms.slack);
  } else if (terms.ends == Restoring::Ends::pinned || line.points.front() == line.points.back()) {
    stretches.front().start = line.points.front();
    stretches.back().end = line.points.back();
  }
  return StretchWriter(terms, out).write(stretches, closure);
}

}  // namespace

double append_restored(Polyline line, const Restoring& terms, Path& out) {
  std::vector<ChordRun> runs;
  append_runs(line.points, terms.book, terms.slack, runs);
  return append_runs_restored(runs, line, terms, out);
}

double append_restored(const Contour& contour, const Affine& m, const Restoring& terms, Path& out) {
  std::deque<ChordSource> own_curves;
  std::vector<ChordRun> runs;
  std::vector<Point> joints{m * contour.start()};
  std::size_t looked_up = 0;
  const auto look_up_lines = [&] {
    append_runs(std::span(joints).subspan(looked_up), terms.book, terms.slack, runs);
  };
  contour.for_each_segment([&]<class Curve>(const Curve& curve) {
    const Curve placed = curve.transformed(m);
    if constexpr (!std::is_same_v<Curve, Line>) {
      look_up_lines();
      looked_up = joints.size();
      own_curves.emplace_back(ChordSource::Kind::drawn, placed, std::vector{placed.start, placed.end});
      runs.push_back({placed.start, placed.end, &own_curves.back(), 0, 1});
    }
    joints.push_back(placed.end);
  });
  look_up_lines();
  if (joints.size() == 1) joints.push_back(joints.front());
  Restoring own = terms;
  if (!own_curves.empty()) own.slivers = Restoring::Slivers::keep;
  return append_runs_restored(runs, {joints, contour.closure}, own, out);
}

}  // namespace pathflat
