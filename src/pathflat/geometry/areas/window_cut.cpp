#include "pathflat/geometry/areas/window_cut.h"

#include <optional>
#include <utility>

#include "pathflat/base/limits.h"
#include "pathflat/geometry/areas/polygons.h"

namespace pathflat {
namespace {

/// A leg of a segment between two places where it may meet the window's edge.
struct Leg {
  double from;
  double to;
  bool is_seen = false;

  [[nodiscard]] double middle() const { return (from + to) / 2; }
};

/// The parameters at which `start + t rate` is within [-reach, reach], lowest first.
std::pair<double, double> band(double start, double rate, double reach) {
  if (rate == 0) return std::abs(start) <= reach ? std::pair(0.0, 1.0) : std::pair(kInfinity, kInfinity);
  return std::minmax({(-reach - start) / rate, (reach - start) / rate});
}

class LineCutter {
 public:
  explicit LineCutter(const Window& window) : window_(window), slack_(window.slack()) {}

  /// Returns whether all of the line is seen.
  bool cut(Polyline line, Polylines& out) {
    pieces_.clear();
    bool seen = false;
    bool settled = false;  // whether `seen` still holds at the start of the next segment
    bool lost_some = false;
    for (std::size_t i = 1; i < line.points.size(); ++i) {
      const Line segment{line.points[i - 1], line.points[i]};
      divide(segment, settled ? std::optional(seen) : std::nullopt);
      for (const Leg& leg : legs_) {
        const bool was_seen = std::exchange(seen, leg.is_seen);
        if (seen != was_seen && (seen || leg.from > 0)) pieces_.points.push_back(segment.point(leg.from));
        if (!seen) pieces_.finish(Closure::open);
        lost_some = lost_some || !seen;
      }
      if (seen) pieces_.points.push_back(segment.end);
      settled = near_.empty();
    }
    pieces_.finish(Closure::open);
    if (!lost_some) {
      out.add(line);
      return true;
    }
    std::size_t count = pieces_.size();
    if (line.closure == Closure::closed && count > 1 && seen &&
        pieces_.points.front() == line.points.front()) {
      const auto lead_in = pieces_[--count].points;
      out.points.insert(out.points.end(), lead_in.begin(), lead_in.end() - 1);
    }
    for (std::size_t i = 0; i < count; ++i) out.add(pieces_[i]);
    return false;
  }

 private:
  /// Sets the legs of a segment, given whether its start is seen if that is known.
  void divide(const Line& segment, std::optional<bool> start_is_seen) {
    window_.find_edges_near(tight_bounds(segment), near_);
    if (near_.empty() && start_is_seen) return legs_.assign(1, {0, 1, *start_is_seen});
    find_legs(segment);
    for (const Line& edge : near_) mark_those_on(edge, segment);
    mark_those_inside(segment);
    steps_ += near_.size();
    cuts_ += legs_.size() - 1;
    if (static_cast<double>(steps_) > limits::kSweepSteps || cuts_ > limits::kClipCrossings) {
      throw_too_complex();
    }
  }

  void find_legs(const Line& segment) {
    const Vector step = segment.end - segment.start;
    const auto parameter_of = [&](Point p) { return dot(p - segment.start, step) / dot(step, step); };
    crossings_.clear();
    stops_.clear();
    for (const Line& edge : near_) {
      if (distance_to_segment(edge.start, segment.start, segment.end) <= slack_) {
        stops_.push_back(parameter_of(edge.start));
      }
      // A vertex on the segment counts as being to one side, so that its two edges cross once or twice.
      const double from = cross(step, edge.start - segment.start);
      const double to = cross(step, edge.end - segment.start);
      if ((from > 0) != (to > 0)) crossings_.push_back(parameter_of(edge.point(from / (from - to))));
    }
    const auto is_off_segment = [](double t) { return !(t > 0 && t < 1); };  // NaN too, for a dot
    std::erase_if(crossings_, is_off_segment);
    std::erase_if(stops_, is_off_segment);
    stops_.insert(stops_.end(), crossings_.begin(), crossings_.end());
    std::ranges::sort(crossings_);
    std::ranges::sort(stops_);

    const double margin = 2 * slack_ / length(step);  // stops nearer than this are one
    legs_.assign(1, {0, 1});
    for (const double t : stops_) {
      if (!(t - legs_.back().from > margin && t < 1 - margin)) continue;
      legs_.back().to = t;
      legs_.push_back({t, 1});
    }
  }

  /// Whatever runs along the edge is seen. Only the legs within a rectangle around the edge are tried.
  void mark_those_on(const Line& edge, const Line& segment) {
    const Vector along = normalized(edge.end - edge.start);
    const Vector offset = segment.start - edge.point(0.5);
    const Vector step = segment.end - segment.start;
    const auto beside = band(cross(along, offset), cross(along, step), 2 * slack_);
    const auto level =
        band(dot(along, offset), dot(along, step), distance(edge.start, edge.end) / 2 + 2 * slack_);
    auto leg = std::ranges::lower_bound(legs_, std::max(beside.first, level.first), {}, &Leg::middle);
    for (; leg != legs_.end() && leg->middle() <= std::min(beside.second, level.second); ++leg) {
      if (distance_to_segment(segment.point(leg->middle()), edge.start, edge.end) <= slack_) {
        leg->is_seen = true;
      }
    }
  }

  /// One ray settles the first leg that is off the edge. From there on, each crossing changes sides.
  void mark_those_inside(const Line& segment) {
    std::optional<bool> is_inside;
    auto crossing = crossings_.begin();
    for (Leg& leg : legs_) {
      if (leg.is_seen) continue;
      for (; crossing != crossings_.end() && *crossing < leg.middle(); ++crossing) {
        if (is_inside) is_inside = !*is_inside;
      }
      if (!is_inside) {
        const Window::Ray ray = window_.cast_ray(segment.point(leg.middle()));
        is_inside = ray.starts_inside;
        steps_ += ray.edges_tried;
      }
      leg.is_seen = *is_inside;
    }
  }

  const Window& window_;
  double slack_;
  std::size_t steps_ = 0;
  std::size_t cuts_ = 0;
  Polylines pieces_;
  // Of the current segment.
  std::vector<Line> near_;
  std::vector<double> crossings_;
  std::vector<double> stops_;
  std::vector<Leg> legs_;
};

}  // namespace

Visibility cut_lines(const Window& window, const Polylines& lines, Polylines& out) {
  LineCutter cutter(window);
  const std::size_t before = out.size();
  bool is_whole = true;
  for (const Polyline line : lines) is_whole = cutter.cut(line, out) && is_whole;
  return is_whole ? Visibility::whole : out.size() == before ? Visibility::hidden : Visibility::partial;
}

}  // namespace pathflat
