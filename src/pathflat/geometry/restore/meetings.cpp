#include "pathflat/geometry/restore/meetings.h"

#include <algorithm>

namespace pathflat {
namespace {

/// In reaches, how far a flat crossing may slide from that of the chords.
constexpr double kLongestSlide = 60;
/// Of the slack, a gap that is only the noise of the engine's lattice.
constexpr double kLatticeNoise = 1e-4;

struct CurveCrossing {
  double t;  ///< On the first stretch.
  double u;
  Point point;
};

/// By Newton's method, from the end of the first and the start of the second.
std::optional<CurveCrossing> crossing_of(const RestoredStretch& a, const RestoredStretch& b,
                                         double precision) {
  constexpr int kSteps = 12;
  const auto within_curve = [](const RestoredStretch& stretch, double t) {
    return stretch.is_line() || stretch.is_arc() ? t : std::clamp(t, 0.0, 1.0);
  };
  double t = a.t1;
  double u = b.t0;
  for (int i = 0; i < kSteps; ++i) {
    const Vector gap = b.point(u) - a.point(t);
    if (length(gap) <= precision) return CurveCrossing{t, u, a.is_line() ? b.point(u) : a.point(t)};
    const Vector first = a.derivative(t);
    const Vector second = b.derivative(u);
    const Vector step = Vector{cross(gap, second), cross(gap, first)} / cross(first, second);
    if (!(std::abs(step.x) + std::abs(step.y) < 1e3)) break;
    t = within_curve(a, t + step.x);
    u = within_curve(b, u + step.y);
  }
  return std::nullopt;
}

/// Where the ends must move, the one that loses least by it does: a side is fitted anyway, and an arc has a
/// radius to keep.
int stiffness_of(const RestoredStretch& stretch) {
  if (stretch.is_side()) return 0;
  if (stretch.is_arc()) return 3;
  return stretch.is_line() ? 1 : 2;
}

class StretchJoiner {
 public:
  StretchJoiner(double slack, double reach) : slack_(slack), reach_(reach) {}

  /// Whether they can meet, to within the reach. If not, nothing is changed.
  bool meet(RestoredStretch& a, RestoredStretch& b) const {
    const double gap = distance(a.end, b.start);
    // A line that ended with a curve has only been moved by a grid.
    const bool was_joint = gap <= slack_ && a.is_line() != b.is_line() && a.t1 == 1 && b.t0 == 0;
    if (gap > kLatticeNoise * slack_ && !was_joint && !a.is_side() && !b.is_side() &&
        meet_at_crossing(a, b)) {
      return true;
    }
    if (gap > reach_ + slack_) return false;
    const bool moves_first =
        std::pair(stiffness_of(a), a.is_as_drawn) < std::pair(stiffness_of(b), b.is_as_drawn);
    a.end = b.start = moves_first ? b.start : a.end;
    return true;
  }

  /// Whether it is too short to matter, or a join of a pen that hardly turns.
  [[nodiscard]] bool is_scrap(const RestoredStretch& before, const RestoredStretch& stretch,
                              const RestoredStretch& after) const {
    if (stretch.is_as_drawn || (stretch.is_line() && before.is_line() && after.is_line())) return false;
    const double extent = stretch.extent();
    return extent <= reach_ || (!stretch.is_line() && extent <= kLongestSlide * reach_ &&
                                is_nearly_smooth(before.end_tangent(), stretch.end_tangent()) &&
                                is_nearly_smooth(before.end_tangent(), stretch.start_tangent()) &&
                                is_nearly_smooth(before.end_tangent(), after.start_tangent()));
  }

 private:
  bool meet_at_crossing(RestoredStretch& a, RestoredStretch& b) const {
    const std::optional<CurveCrossing> found = crossing_of(a, b, kLatticeNoise * slack_);
    if (!found || !(found->t > a.t0 && found->u < b.t1)) return false;
    const auto is_over_a_turn = [](const RestoredStretch& stretch, double span) {
      return stretch.is_arc() && span * std::get<ChordArc>(stretch.curve).half_angle > kPi;
    };
    if (is_over_a_turn(a, found->t - a.t0) || is_over_a_turn(b, b.t1 - found->u)) return false;
    const Point old_end = a.point(a.t1);
    const Point old_start = b.point(b.t0);
    const Point first_middle = a.point((a.t1 + found->t) / 2);
    const Point second_middle = b.point((b.t0 + found->u) / 2);
    if (std::max({distance(found->point, old_end), distance(found->point, old_start),
                  distance(found->point, first_middle), distance(found->point, second_middle)}) >
        kLongestSlide * reach_) {
      return false;
    }
    // What is added must lie between the old ends, or else beside the other curve, as in a narrow wedge.
    const auto off_gap = [&](Point p) { return distance_to_segment(p, old_end, old_start); };
    const double stray =
        std::min(std::max({off_gap(found->point), off_gap(first_middle), off_gap(second_middle)}),
                 std::max(distance(old_end, old_start), distance(first_middle, second_middle)));
    if (stray > 2 * reach_) return false;
    if (found->t > std::max(a.t1, 1.0)) a.stray = std::max(a.stray, stray);
    if (found->u < std::min(b.t0, 0.0)) b.stray = std::max(b.stray, stray);
    a.t1 = found->t;
    b.t0 = found->u;
    a.end = b.start = found->point;
    return true;
  }

  double slack_;
  double reach_;
};

void drop_scraps(std::vector<RestoredStretch>& stretches, Closure closure, const StretchJoiner& joiner,
                 double slack) {
  constexpr std::size_t kFewestOfRing = 2;
  std::vector<RestoredStretch> kept;
  kept.reserve(stretches.size());
  bool follows_scrap = false;  // two in a row could add up to more
  for (std::size_t i = 0; i < stretches.size(); ++i) {
    const bool is_last = i + 1 == stretches.size();
    const bool may_go = !follows_scrap && !kept.empty() && (!is_last || closure == Closure::closed) &&
                        kept.size() + stretches.size() - i > kFewestOfRing;
    follows_scrap = false;
    if (may_go) {
      RestoredStretch& after = is_last ? kept.front() : stretches[i + 1];
      if (joiner.is_scrap(kept.back(), stretches[i], after)) {
        if (!is_last && kept.back().is_side() && kept.back().absorb(after, slack)) {
          ++i;
          continue;
        }
        follows_scrap = joiner.meet(kept.back(), after);
      }
    }
    if (!follows_scrap) kept.push_back(std::move(stretches[i]));
  }
  stretches = std::move(kept);
}

}  // namespace

void merge_stretches(std::vector<RestoredStretch>& stretches, Closure closure, double slack) {
  std::size_t kept = 0;
  for (std::size_t i = 0; i < stretches.size(); ++i) {
    if (kept > 0 && stretches[kept - 1].absorb(stretches[i], slack)) continue;
    if (kept != i) stretches[kept] = std::move(stretches[i]);
    ++kept;
  }
  stretches.erase(stretches.begin() + static_cast<std::ptrdiff_t>(kept), stretches.end());
  if (closure == Closure::closed && kept > 1 && stretches.back().absorb(stretches.front(), slack)) {
    stretches.front() = std::move(stretches.back());
    stretches.pop_back();
  }
}

void join_stretches(std::vector<RestoredStretch>& stretches, Closure closure, double slack, double reach) {
  const StretchJoiner joiner(slack, reach);
  drop_scraps(stretches, closure, joiner, slack);
  if (stretches.size() == 1 && closure == Closure::closed) stretches.front().end = stretches.front().start;
  for (std::size_t i = closure == Closure::closed ? 0 : 1; i < stretches.size(); ++i) {
    RestoredStretch& before = stretches[(i == 0 ? stretches.size() : i) - 1];
    if (before.end != stretches[i].start) joiner.meet(before, stretches[i]);
  }
}

}  // namespace pathflat
