#include "pathflat/geometry/restore/fewest_curves.h"

#include <algorithm>

#include "pathflat/geometry/fit/greedy_beziers.h"
#include "pathflat/geometry/fit/polyline_joints.h"
#include "pathflat/geometry/lines/corners.h"
#include "pathflat/geometry/restore/chord_runs.h"

namespace pathflat {
namespace {

/// In tolerances. A line of this length beside a curve is straight by intent.
constexpr double kShortestStraight = 20;
/// In tolerances. A polyline's direction is judged over this much on each side, so that its noise cancels.
constexpr double kTangentArm = 8;

/// The first vertex in that direction that is an arm's length away, or else the last there is.
std::size_t end_of_arm(std::span<const Point> line, std::size_t from, std::size_t towards, double arm) {
  constexpr int kMostVertices = 64;
  std::size_t at = from;
  for (int i = 0; i < kMostVertices && at != towards && distance(line[at], line[from]) < arm; ++i) {
    at = towards > at ? at + 1 : at - 1;
  }
  return at;
}

/// That of the circle through the three.
Vector tangent_between(Point before, Point at, Point after) {
  const Vector in = at - before;
  const Vector out = after - at;
  const Vector tangent = normalized(dot(out, out) * in + dot(in, in) * out);
  return tangent == Vector{} ? normalized(in + out) : tangent;
}

/// Fills in the tangents that are still zero.
void guess_tangents(SmoothLine& line, double arm) {
  const std::span<const Point> points = line.points;
  const std::size_t last = points.size() - 1;
  const auto after = [&](std::size_t i) { return end_of_arm(points, i, last, arm); };
  const auto before = [&](std::size_t i) { return end_of_arm(points, i, 0, arm); };
  for (std::size_t i = 1; i < last; ++i) {
    if (line.tangents[i] == Vector{}) {
      line.tangents[i] = tangent_between(points[before(i)], points[i], points[after(i)]);
    }
  }
  // On a circle, the tangents at the ends of a chord mirror each other.
  const auto mirror = [&](std::size_t end, std::size_t inner) {
    if (line.tangents[end] != Vector{}) return;
    const Vector chord = normalized(points[std::max(end, inner)] - points[std::min(end, inner)]);
    const Vector other = inner == 0 || inner == last ? chord : line.tangents[inner];
    line.tangents[end] = 2 * dot(other, chord) * chord - other;
  };
  mirror(0, after(0));
  mirror(last, before(last));
}

class CurveCompactor {
 public:
  CurveCompactor(std::span<const Point> line, BezierKind kind, const Restoring& terms, Path& out)
      : kind_(kind), terms_(terms), out_(out) {
    append_runs(line, terms.book, terms.slack, runs_);
    bridge_detours(runs_, terms.slack, terms.reach);
  }

  void run() {
    const std::vector<bool> is_break = find_breaks();
    std::size_t first = 0;
    for (std::size_t i = 1; i <= runs_.size(); ++i) {
      if (i < runs_.size() && !is_break[i]) continue;
      append_smooth(std::span(runs_).subspan(first, i - first));
      first = i;
    }
  }

 private:
  [[nodiscard]] bool is_kept_arc(const ChordRun& run) const {
    return kind_ == BezierKind::any && run.source != nullptr &&
           run.source->kind() != ChordSource::Kind::side &&
           std::holds_alternative<ChordArc>(run.source->curve());
  }

  /// For each run, whether no curve may pass over its start.
  [[nodiscard]] std::vector<bool> find_breaks() const {
    const double tolerance = terms_.for_sides;
    const auto is_straight = [&](const ChordRun& run) {
      return run.source == nullptr && distance(run.start, run.end) > kShortestStraight * tolerance;
    };
    std::vector<bool> is_break(runs_.size());
    std::vector<Point> polyline;
    for (std::size_t i = 0; i < runs_.size(); ++i) {
      const ChordRun& run = runs_[i];
      if (i > 0 && (run.source != nullptr || runs_[i - 1].source != nullptr)) {
        const ChordRun& before = runs_[i - 1];
        is_break[i] = is_sharp(before.tangent_at(before.to), run.tangent_at(run.from)) ||
                      is_straight(before) || is_straight(run) || is_kept_arc(before) != is_kept_arc(run);
      }
      if (run.source != nullptr) continue;
      polyline.push_back(run.start);
      if (i + 1 < runs_.size() && runs_[i + 1].source == nullptr) continue;
      const std::size_t first = i + 1 - polyline.size();
      polyline.push_back(run.end);
      for (const std::size_t joint : true_joints(polyline, tolerance)) is_break[first + joint] = true;
      polyline.clear();
    }
    return is_break;
  }

  [[nodiscard]] SmoothLine smooth_line_of(std::span<const ChordRun> runs) const {
    SmoothLine line{{runs.front().start}, {Vector{}}, SmoothLine::Straights::welcome};
    for (const ChordRun& run : runs) {
      if (run.source == nullptr) {
        line.points.push_back(run.end);
        line.tangents.emplace_back();
        continue;
      }
      line.straights = SmoothLine::Straights::last_resort;
      line.tangents.back() = normalized(line.tangents.back() + run.tangent_at(run.from));
      const std::vector<Point> points = run.points();
      const std::vector<double> places = run.places();
      for (std::size_t i = 1; i < points.size(); ++i) {
        line.points.push_back(points[i]);
        line.tangents.push_back(run.tangent_at(places[i]));
      }
    }
    const double arm = kTangentArm * terms_.for_sides;
    const std::span<const Point> points = line.points;
    const std::size_t last = points.size() - 1;
    if (points.front() == points.back() && line.straights == SmoothLine::Straights::welcome && last > 2 &&
        true_joints(std::array{points[last - 2], points[last - 1], points[0], points[1], points[2]},
                    terms_.for_sides)
            .empty()) {
      line.tangents.front() = line.tangents.back() =
          tangent_between(points[end_of_arm(points, last, last / 2, arm)], points[0],
                          points[end_of_arm(points, 0, last / 2, arm)]);
    }
    guess_tangents(line, arm);
    return line;
  }

  void append_smooth(std::span<const ChordRun> runs) {
    if (runs.size() == 1 && runs.front().source == nullptr) return out_.line_to(runs.front().end);
    const SmoothLine line = smooth_line_of(runs);
    Path as_drawn;
    if (line.straights == SmoothLine::Straights::last_resort) {
      append_restored({line.points, Closure::open}, terms_, as_drawn);
    } else {
      as_drawn.add_polyline(line.points, Closure::open);
    }
    const auto count = [](PathView path) { return path.segment_count(); };
    Path fitted;
    if (count(as_drawn) > 1 && !is_kept_arc(runs.front())) {
      fitted.move_to(line.points.front());
      append_greedy_beziers(line, line.points.back(), kind_, terms_.for_sides, fitted);
    }
    const Path& fewer = fitted.contour_count() > 0 && count(fitted) < count(as_drawn) ? fitted : as_drawn;
    fewer.contour(0).for_each_segment([&](const auto& curve) { out_.append(curve); });
  }

  BezierKind kind_;
  const Restoring& terms_;
  Path& out_;
  std::vector<ChordRun> runs_;
};

}  // namespace

void append_fewest_curves(std::span<const Point> line, BezierKind kind, const Restoring& terms, Path& out) {
  out.move_to(line.front());
  CurveCompactor(line, kind, terms, out).run();
}

}  // namespace pathflat
