#include "pathflat/geometry/areas/window_cut.h"

#include <optional>
#include <utility>

#include "pathflat/geometry/areas/limits.h"
#include "pathflat/geometry/areas/overlay/planar_map.h"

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

enum class SeenSide { inside, outside };

class LineCutter {
 public:
  LineCutter(const EdgeIndex& edges, std::uint32_t level, SeenSide side)
      : edges_(edges), level_(level), side_(side), slack_(edges.slack()) {}

  PartedLines cut(const Polylines& lines) {
    out_.seen.points.reserve(lines.points.size());
    for (const Polyline line : lines) {
      if (!edges_.is_near(bounds_of(line.points))) {
        add_uncut(line);
        continue;
      }
      const std::size_t hidden_before = out_.hidden.size();
      const bool ends_seen = find_pieces(line.points);
      if (out_.hidden.size() == hidden_before) {
        out_.seen.add(line);
        out_.starts.push_back(0);
        continue;
      }
      std::size_t count = pieces_.size();
      if (line.closure == Closure::closed && count > 1 && ends_seen && starts_.front() == 0) {
        const auto lead_in = pieces_[--count].points;
        out_.seen.points.insert(out_.seen.points.end(), lead_in.begin(), lead_in.end() - 1);
        starts_.front() = starts_.back();
      }
      for (std::size_t i = 0; i < count; ++i) {
        out_.seen.add(pieces_[i]);
        out_.starts.push_back(starts_[i]);
      }
    }
    return std::move(out_);
  }

 private:
  /// One ray settles a line that keeps away from all edges.
  void add_uncut(Polyline line) {
    const EdgeIndex::Ray ray = edges_.cast_ray(line.points[0], level_);
    if ((steps_ += ray.edges_tried) > limits::kCutSteps) throw_too_complex();
    if (ray.starts_inside != (side_ == SeenSide::inside)) {
      return out_.hidden.add({line.points, Closure::open});
    }
    out_.seen.add(line);
    out_.starts.push_back(0);
  }

  /// Sets the pieces that are seen and adds those that are hidden. Returns whether the line's end is seen.
  bool find_pieces(std::span<const Point> line) {
    pieces_.clear();
    starts_.clear();
    Polylines* current = nullptr;
    bool settled = false;  // whether the next segment starts as the last one ended
    double travelled = 0;
    for (std::size_t i = 1; i < line.size(); ++i) {
      const Line segment{line[i - 1], line[i]};
      const double span = distance(segment.start, segment.end);
      divide(segment, settled ? std::optional(current == &pieces_) : std::nullopt);
      for (const Leg& leg : legs_) {
        Polylines* const next = leg.is_seen ? &pieces_ : &out_.hidden;
        if (next == current) continue;
        if (leg.from > 0) current->points.push_back(segment.point(leg.from));
        if (current) current->finish(Closure::open);
        current = next;
        current->points.push_back(segment.point(leg.from));
        if (leg.is_seen) starts_.push_back(travelled + leg.from * span);
      }
      current->points.push_back(segment.end);
      travelled += span;
      settled = ends_in_the_clear(segment);
    }
    pieces_.finish(Closure::open);
    out_.hidden.finish(Closure::open);
    return current == &pieces_;
  }

  /// Whether the end of the segment just divided, and its last leg, are well away from all edges.
  [[nodiscard]] bool ends_in_the_clear(const Line& segment) const {
    const Point middle = segment.point(legs_.back().middle());
    return std::ranges::none_of(near_, [&](const Line& edge) {
      return distance_to_segment(segment.end, edge.start, edge.end) <= 4 * slack_ ||
             distance_to_segment(middle, edge.start, edge.end) <= slack_;
    });
  }

  /// Sets the legs of a segment, given whether its start is seen if that is known.
  void divide(const Line& segment, std::optional<bool> start_is_seen) {
    edges_.find_edges_near(segment, level_, near_);
    if (near_.empty() && start_is_seen) return legs_.assign(1, {0, 1, *start_is_seen});
    find_legs(segment);
    for (const Line& edge : near_) mark_those_on(edge, segment);
    mark_those_inside(segment, start_is_seen);
    steps_ += near_.size();
    cuts_ += legs_.size() - 1;
    if (steps_ > limits::kCutSteps || cuts_ > limits::kLineCuts) {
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
      if (distance_to_segment(edge.end, segment.start, segment.end) <= slack_) {
        stops_.push_back(parameter_of(edge.end));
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

  /// Unless the start is known, one ray settles the first leg that is off the edge. From there on, each
  /// crossing changes sides.
  void mark_those_inside(const Line& segment, std::optional<bool> start_is_seen) {
    std::optional<bool> is_inside;
    if (start_is_seen) is_inside = *start_is_seen == (side_ == SeenSide::inside);
    auto crossing = crossings_.begin();
    for (Leg& leg : legs_) {
      if (leg.is_seen) continue;
      for (; crossing != crossings_.end() && *crossing < leg.middle(); ++crossing) {
        if (is_inside) is_inside = !*is_inside;
      }
      if (!is_inside) {
        const EdgeIndex::Ray ray = edges_.cast_ray(segment.point(leg.middle()), level_);
        is_inside = ray.starts_inside;
        steps_ += ray.edges_tried;
      }
      leg.is_seen = *is_inside == (side_ == SeenSide::inside);
    }
  }

  const EdgeIndex& edges_;
  std::uint32_t level_;
  SeenSide side_;
  double slack_;
  std::size_t steps_ = 0;
  std::size_t cuts_ = 0;
  PartedLines out_;
  // Of the current line.
  Polylines pieces_;
  std::vector<double> starts_;
  // Of the current segment.
  std::vector<Line> near_;
  std::vector<double> crossings_;
  std::vector<double> stops_;
  std::vector<Leg> legs_;
};

}  // namespace

Visibility cut_lines(const Window& window, const Polylines& lines, Polylines& out) {
  PartedLines parted = LineCutter(window.edges(), 0, SeenSide::inside).cut(lines);
  out = std::move(parted.seen);
  return parted.hidden.empty() ? Visibility::whole : out.empty() ? Visibility::hidden : Visibility::partial;
}

PartedLines hide_lines(const EdgeIndex& cover, std::uint32_t level, const Polylines& lines) {
  return LineCutter(cover, level, SeenSide::outside).cut(lines);
}

}  // namespace pathflat
