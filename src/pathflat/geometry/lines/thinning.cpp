#include "pathflat/geometry/lines/thinning.h"

#include <utility>

#include "pathflat/geometry/lines/corners.h"
#include "pathflat/geometry/lines/sleeve.h"

namespace pathflat {
namespace {

/// Of the radius: a vertex this near to a straight edge's line is on it.
constexpr double kInLineShare = 0.01;

/// Whether it has no sharp joint, and seldom changes the way it turns.
bool is_smooth_stretch(std::span<const Point> line) {
  constexpr std::size_t kEdgesPerInflection = 8;
  std::size_t inflections = 0;
  double last_turn = 0;
  for (std::size_t i = 2; i < line.size(); ++i) {
    const Vector in = line[i - 1] - line[i - 2];
    const Vector out = line[i] - line[i - 1];
    if (is_sharp(in, out)) return false;
    if (cross(in, out) * std::exchange(last_turn, cross(in, out)) < 0) ++inflections;
  }
  return inflections * kEdgesPerInflection <= line.size();
}

/// A straight edge that runs on along its line, for as long as the dense line stays near that.
struct RunOn {
  bool runs = false;
  Point tip{};
  std::size_t reached = 0;  ///< The farthest dense vertex that it stands for.
};

class LineThinner {
 public:
  LineThinner(const MarkedLine& line, double radius, std::vector<ChordEnd>& ends)
      : line_(line), dense_(line.points), radius_(radius), ends_(ends) {}

  void run() {
    ends_.assign(1, {dense_.front(), 0});
    std::size_t first = 0;
    for (const std::size_t edge : line_.straight_edges) {
      add_stretch({first, edge, first > 0, true});
      first = edge + 1;
      ends_.push_back({dense_[first], first});
    }
    add_stretch({first, dense_.size() - 1, first > 0, false});
    if (!line_.straight_edges.empty()) drop_ends_in_line();
  }

 private:
  /// Between two vertices that must be kept, unless a straight edge ends there.
  struct Stretch {
    std::size_t first;
    std::size_t last;
    bool follows_edge;
    bool leads_to_edge;
  };

  [[nodiscard]] std::span<const Point> points_of(const Stretch& s) const {
    return dense_.subspan(s.first, s.last + 1 - s.first);
  }
  [[nodiscard]] ChordEnd on_line(std::size_t vertex) const { return {dense_[vertex], vertex}; }
  [[nodiscard]] std::span<const std::size_t> joints_in(const Stretch& s) const {
    const std::span joints = line_.joints.value_or(std::span<const std::size_t>());
    return {std::ranges::upper_bound(joints, s.first), std::ranges::lower_bound(joints, s.last)};
  }
  [[nodiscard]] bool is_smooth(const Stretch& s) const {
    if (!line_.joints) return is_smooth_stretch(points_of(s));
    return joints_in(s).empty() || 2 * joints_in(s).size() + 1 < s.last - s.first;
  }

  [[nodiscard]] bool is_nick(const Stretch& s) const {
    return distance(dense_[s.first], dense_[s.last]) < 2 * radius_;
  }

  void add_stretch(const Stretch& whole) {
    if (whole.last == whole.first) return;
    if (whole.follows_edge && whole.leads_to_edge && is_nick(whole) && meet(whole)) return;
    if (whole.last == whole.first + 1) return ends_.push_back(on_line(whole.last));
    const std::span joints = joints_in(whole);
    if (line_.joints ? joints.empty() : is_smooth(whole)) return add_smooth(whole);
    Stretch part{whole.first, whole.first, whole.follows_edge, false};
    for (const std::size_t corner : polyline_corners(points_of(whole), radius_)) {
      part.last = whole.first + corner;
      if (line_.joints && !std::ranges::binary_search(joints, part.last)) continue;
      add_part(part);
      part = {part.last, part.last, false, false};
    }
    add_part({part.first, whole.last, part.follows_edge, whole.leads_to_edge});
  }

  void add_part(const Stretch& part) {
    if (part.last == part.first + 1) return ends_.push_back(on_line(part.last));
    if (is_smooth(part)) return add_smooth(part);
    extend_by_fewest_chords(dense_.first(part.last + 1), radius_, ends_);
  }

  /// From the end of an edge at `start`, by steps of 1 or -1 as far as `limit`.
  [[nodiscard]] RunOn run_on(std::size_t start, std::size_t step, std::size_t limit) const {
    if (start == limit) return {};
    const Point origin = dense_[start];
    const Vector edge = origin - dense_[start - step];
    if (is_sharp(edge, dense_[start + step] - origin)) return {};
    const Vector heading = normalized(edge);
    const double room = radius_ * (1 - 1e-9);
    Vector here{};  // along the line, and off it
    std::size_t reached = start;
    for (; reached != limit; reached += step) {
      const Vector to_next = dense_[reached + step] - origin;
      const Vector next{dot(heading, to_next), cross(heading, to_next)};
      if (next.x < here.x) break;
      if (std::abs(next.y) > room) {
        here.x += (std::copysign(room, next.y) - here.y) / (next.y - here.y) * (next.x - here.x);
        break;
      }
      here = next;
    }
    return {true, origin + here.x * heading, reached};
  }

  /// Where both edges run on past each other, they meet in one vertex if that is near enough.
  bool meet(const Stretch& s) {
    const Point start = dense_[s.first];
    const Vector ahead = start - dense_[s.first - 1];
    const Vector back = dense_[s.last] - dense_[s.last + 1];
    if (cross(ahead, back) == 0) return false;
    const Point tip = start + cross(dense_[s.last] - start, back) / cross(ahead, back) * ahead;
    if (dot(tip - start, ahead) < 0 || dot(tip - dense_[s.last], back) < 0) return false;
    for (std::size_t last = s.first; last < s.last; ++last) {
      const ChordEnd end{tip, last};
      if (distance_to_segment(tip, dense_[last], dense_[last + 1]) > radius_) continue;
      if (!chord_fits(dense_, on_line(s.first), end, radius_) ||
          !chord_fits(dense_, end, on_line(s.last), radius_)) {
        return false;
      }
      ends_.back() = end;
      return true;
    }
    return false;
  }

  void add_smooth(const Stretch& s) {
    ChordEnd goal = on_line(s.last);
    const RunOn ahead = run_on(s.first, 1, s.follows_edge ? s.last : s.first);
    const RunOn back = run_on(s.last, ~std::size_t{0}, s.leads_to_edge ? s.first : s.last);
    if (ahead.runs && back.runs && back.reached <= ahead.reached + 1 && meet(s)) return;
    if ((ahead.runs || back.runs) && chord_fits(dense_, ends_.back(), goal, radius_)) {
      return ends_.push_back(goal);
    }
    if (ahead.runs && ahead.reached < s.last) ends_.back() = {ahead.tip, ahead.reached};
    if (back.runs && back.reached > ends_.back().last) goal = {back.tip, back.reached - 1};
    extend_by_longest_chords(dense_, goal, radius_, ends_);
  }

  /// A straight edge may be drawn in several pieces.
  void drop_ends_in_line() {
    const auto is_between = [&](const ChordEnd& end, const ChordEnd& from, const ChordEnd& to) {
      const Vector chord = to.at - from.at;
      return square(cross(chord, end.at - from.at)) <= square(kInLineShare * radius_) * dot(chord, chord) &&
             dot(end.at - from.at, to.at - end.at) > 0;
    };
    std::size_t kept = 0;
    for (std::size_t first = 0; first + 1 < ends_.size();) {
      const ChordEnd from = ends_[first];
      std::size_t last = first + 1;
      while (last + 1 < ends_.size() && is_between(ends_[last], from, ends_[last + 1])) ++last;
      const std::span inner = std::span(ends_).subspan(first + 1, last - first - 1);
      const auto is_in_line = [&](const ChordEnd& end) { return is_between(end, from, ends_[last]); };
      if (!inner.empty() &&
          !(std::ranges::all_of(inner, is_in_line) && chord_fits(dense_, from, ends_[last], radius_))) {
        for (const ChordEnd& end : inner) ends_[++kept] = end;
      }
      ends_[++kept] = ends_[last];
      first = last;
    }
    ends_.resize(kept + 1);
  }

  const MarkedLine& line_;
  std::span<const Point> dense_;
  double radius_;
  std::vector<ChordEnd>& ends_;
};

}  // namespace

void thin_line(const MarkedLine& line, double radius, std::vector<ChordEnd>& ends) {
  LineThinner(line, radius, ends).run();
}

/// Chords of length L that turn by an angle a have the sagitta a L / 8, and their neighbours are about as
/// long.
std::vector<std::size_t> find_straight_edges(std::span<const Point> dense, double least,
                                             double most_sagitta) {
  constexpr double kShortestNeighbour = 0.6;
  constexpr double kLeastSagittaShare = 0.02;
  std::vector<std::size_t> edges;
  for (std::size_t i = 0; i + 1 < dense.size(); ++i) {
    const Vector edge = dense[i + 1] - dense[i];
    if (dot(edge, edge) <= square(least)) continue;
    const auto curves_into = [&](Vector other) {
      const double sagitta = std::abs(cross(edge, other)) / length(other) / 8;
      return dot(edge, other) >= kShortestNeighbour * dot(edge, edge) && sagitta < most_sagitta &&
             sagitta > kLeastSagittaShare * most_sagitta;
    };
    const bool is_chord = (i > 0 && curves_into(dense[i] - dense[i - 1])) ||
                          (i + 2 < dense.size() && curves_into(dense[i + 2] - dense[i + 1]));
    if (!is_chord) edges.push_back(i);
  }
  return edges;
}

}  // namespace pathflat
