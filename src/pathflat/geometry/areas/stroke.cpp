#include "pathflat/geometry/areas/stroke.h"

#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/lines/stations.h"

// A stroke is the union of the quadrilaterals that the bar sweeps, and of its joins and caps. Tracing one
// side forwards and the other backwards adds up their windings, so each must wind positively.
namespace pathflat {
namespace {

Vector side_of(const Station& station) { return -perpendicular(station.direction); }

void reverse(PenTrack& track) {
  std::ranges::reverse(track.stations);
  for (Station& station : track.stations) station.direction = -station.direction;
  std::ranges::reverse(track.corners);
  for (std::size_t& corner : track.corners) corner = track.stations.size() - corner;
}

class Stroker {
 public:
  Stroker(const Pen& pen, double tolerance) : pen_(pen), half_width_(pen.width / 2), tolerance_(tolerance) {}

  void add(const Contour& contour) {
    PenTrack track = sample_pen_track(contour, half_width_, tolerance_);
    if (track.stations.empty()) {
      if (pen_.cap == LineCap::butt) return;
      return add_open({{{contour.start(), {1, 0}}}, {}});
    }
    if (contour.closure == Closure::open) return add_open(std::move(track));
    trace_side(track);
    end_ring();
    reverse(track);
    trace_side(track);
    end_ring();
  }

  Polylines finish() { return std::move(rings_); }

 private:
  [[nodiscard]] Point edge(const Station& station) const {
    return station.point + half_width_ * side_of(station);
  }

  void add_open(PenTrack track) {
    for (int side = 0; side < 2; ++side) {
      trace_side(track);
      add_cap(track.stations.back());
      reverse(track);
    }
    end_ring();
  }

  void end_ring() {
    rings_.add({ring_, Closure::closed});
    ring_.clear();
  }

  void trace_side(const PenTrack& track) {
    const std::span stations = track.stations;
    auto corner = track.corners.begin();
    ring_.push_back(edge(stations[0]));
    for (std::size_t i = 1; i < stations.size(); ++i) {
      const bool at_corner = corner != track.corners.end() && *corner == i;
      if (const auto crossing = at_corner ? std::nullopt : bars_crossing(stations[i - 1], stations[i])) {
        if (fold_.empty()) fold_.push_back(edge(stations[i - 1]));
        fold_.push_back(edge(stations[i]));
        ring_.push_back(*crossing);
        continue;
      }
      end_fold();
      if (at_corner) {
        add_join(stations, i);
        ++corner;
      } else {
        ring_.push_back(edge(stations[i]));
      }
    }
    end_fold();
  }

  /// Where the curve bends tighter than the pen is wide, successive bars cross on the inner side.
  [[nodiscard]] std::optional<Point> bars_crossing(const Station& a, const Station& b) const {
    const double turn = cross(a.direction, b.direction);
    if (turn >= 0) return std::nullopt;
    const double along_a = cross(b.point - a.point, side_of(b)) / turn;
    const double along_b = cross(b.point - a.point, side_of(a)) / turn;
    if (std::min(along_a, along_b) < 0 || std::max(along_a, along_b) > half_width_) return std::nullopt;
    return a.point + along_a * side_of(a);
  }

  /// Beyond their crossings the bars sweep backwards, so that area gets a ring of its own, turned round.
  void end_fold() {
    if (fold_.empty()) return;
    const auto crossings = std::span(ring_).last(fold_.size() - 1);
    rings_.points.insert(rings_.points.end(), crossings.begin(), crossings.end());
    rings_.points.insert(rings_.points.end(), fold_.rbegin(), fold_.rend());
    rings_.finish(Closure::closed);
    ring_.push_back(fold_.back());
    fold_.clear();
  }

  void add_join(std::span<const Station> stations, std::size_t at) {
    const Station& in = stations[at - 1];
    const Station& out = stations[at];
    const double turn = cross(in.direction, out.direction);
    const double cosine = dot(in.direction, out.direction);
    const auto miter_tip = [&] {
      return in.point + half_width_ / (1 + cosine) * (side_of(in) + side_of(out));
    };
    if (turn < 0) {
      // The inner side. Between long straight lines the edges simply meet; by way of the centre is always
      // right.
      const auto is_long_and_straight = [&](const Station& a, const Station& b) {
        return a.direction == b.direction &&
               distance(a.point, b.point) * std::min(1 + cosine, 1.0) > -turn * pen_.width;
      };
      if (at >= 2 && at + 1 < stations.size() && is_long_and_straight(stations[at - 2], in) &&
          is_long_and_straight(out, stations[at + 1])) {
        ring_.back() = miter_tip();
        return;
      }
      ring_.push_back(in.point);
    } else if (pen_.join == LineJoin::round) {
      return add_round(in, edge(out), std::atan2(std::abs(turn), cosine));
    } else if (pen_.join == LineJoin::miter && square(pen_.miter_limit) * (1 + cosine) >= 2) {
      ring_.push_back(miter_tip());  // its length over the width is 1 / cos(turn / 2)
    }
    ring_.push_back(edge(out));
  }

  void add_cap(const Station& end) {
    const Point other_edge = edge({end.point, -end.direction});
    if (pen_.cap == LineCap::round) add_round(end, other_edge, kPi);
    if (pen_.cap == LineCap::square) {
      ring_.push_back(edge(end) + half_width_ * end.direction);
      ring_.push_back(other_edge + half_width_ * end.direction);
    }
  }

  void add_round(const Station& from, Point to, double angle) {
    const Vector middle = half_width_ * unit_vector(angle_of(side_of(from)) + angle / 2);
    // No more than the radius counts, so that a round cap keeps some area however coarse the tolerance.
    append_chords(ChordArc{edge(from), to, perpendicular(middle), middle, angle / 2},
                  std::min(tolerance_, half_width_ / 2), ring_);
  }

  Pen pen_;
  double half_width_;
  double tolerance_;
  Polylines rings_;
  std::vector<Point> ring_;
  std::vector<Point> fold_;  ///< The bar's ends along a run of crossing bars.
};

}  // namespace

Polylines stroke_rings(PathView path, const Pen& pen, double tolerance) {
  Stroker stroker(pen, tolerance);
  for (const Contour contour : path) {
    if (contour.is_drawn()) stroker.add(contour);
  }
  return stroker.finish();
}

}  // namespace pathflat
