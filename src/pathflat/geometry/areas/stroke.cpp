#include "pathflat/geometry/areas/stroke.h"

#include "pathflat/geometry/areas/center_line.h"
#include "pathflat/geometry/areas/overlay/lattice.h"
#include "pathflat/geometry/areas/polygons.h"
#include "pathflat/geometry/areas/stroke_chords.h"
#include "pathflat/geometry/elementary.h"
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
  Stroker(const Pen& pen, double tolerance, const StrokeChords* chords = nullptr)
      : pen_(pen), half_width_(pen.width / 2), tolerance_(tolerance), chords_(chords) {}

  void add(PenTrack track, Closure closure) {
    if (closure == Closure::open) return add_open(std::move(track), pen_.cap, pen_.cap);
    trace_side(track);
    end_ring();
    reverse(track);
    trace_side(track);
    end_ring();
  }

  void add_open(PenTrack track, LineCap start, LineCap end) {
    for (const LineCap cap : {end, start}) {
      trace_side(track);
      add_cap(track.stations.back(), cap);
      reverse(track);
    }
    end_ring();
  }

  Polylines finish() { return std::move(rings_); }

 private:
  [[nodiscard]] Point edge(const Station& station) const {
    return station.point + half_width_ * side_of(station);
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
      return add_round(in, edge(out), math::atan2(std::abs(turn), cosine));
    } else if (pen_.join == LineJoin::miter && square(pen_.miter_limit) * (1 + cosine) >= 2) {
      ring_.push_back(miter_tip());  // its length over the width is 1 / cos(turn / 2)
    } else if (pen_.join == LineJoin::miter && pen_.long_miter == LongMiter::cut && cosine < 1) {
      const double run = pen_.cut_miter_run(cosine);
      ring_.push_back(edge(in) + run * in.direction);
      ring_.push_back(edge(out) - run * out.direction);
    }
    ring_.push_back(edge(out));
  }

  void add_cap(const Station& end, LineCap cap) {
    const Point other_edge = edge({end.point, -end.direction});
    if (cap == LineCap::round) add_round(end, other_edge, kPi);
    if (cap == LineCap::square) {
      ring_.push_back(edge(end) + half_width_ * end.direction);
      ring_.push_back(other_edge + half_width_ * end.direction);
    }
  }

  void add_round(const Station& from, Point to, double angle) {
    const Vector middle = half_width_ * unit_vector(angle_of(side_of(from)) + angle / 2);
    const ChordArc arc{edge(from), to, perpendicular(middle), middle, angle / 2};
    const std::size_t first = ring_.size() - 1;
    // No more than the radius counts, so that a round cap keeps some area however coarse the tolerance.
    append_chords(arc, std::min(tolerance_, half_width_ / 2), ring_);
    if (chords_ != nullptr) chords_->add_round(arc, std::span(ring_).subspan(first));
  }

  Pen pen_;
  double half_width_;
  double tolerance_;
  const StrokeChords* chords_;
  Polylines rings_;
  std::vector<Point> ring_;
  std::vector<Point> fold_;  ///< The bar's ends along a run of crossing bars.
};

struct StrokedContour {
  PenTrack track;
  Closure closure;
};

std::vector<StrokedContour> sample_contours(PathView path, const Pen& pen, double tolerance) {
  std::vector<StrokedContour> contours;
  for (const Contour contour : path) {
    if (!contour.is_drawn()) continue;
    if (PenTrack track = sample_pen_track(contour, pen.width / 2, tolerance); !track.stations.empty()) {
      contours.push_back({std::move(track), contour.closure});
    } else if (pen.cap != LineCap::butt) {
      contours.push_back({{{{contour.start(), {1, 0}}}, {}}, Closure::open});
    }
  }
  return contours;
}

/// The stations from `first` to `last`. On a closed track, they may run on over its end.
PenTrack stretch_of(const PenTrack& track, std::size_t first, std::size_t last) {
  const std::size_t lap = track.stations.size() - 1;
  PenTrack stretch;
  for (std::size_t i = first; i <= last; ++i) {
    const std::size_t index = i > lap ? i - lap : i;
    if (i > first && std::ranges::binary_search(track.corners, index)) stretch.corners.push_back(i - first);
    stretch.stations.push_back(track.stations[index]);
  }
  return stretch;
}

/// A short stretch of a contour. It shares its last sweep with the next, so that no crack opens between them.
struct StrokePart {
  std::size_t contour;
  std::size_t first;
  std::size_t last;
};

void add_stroke_parts(const StrokedContour& contour, std::size_t index, std::vector<StrokePart>& parts) {
  constexpr std::size_t kLeastSweeps = 8;
  constexpr std::size_t kChoices = 4;
  const std::span stations = contour.track.stations;
  const std::size_t lap = stations.size() - 1;
  std::vector<std::size_t> cuts;  // the stations at which shared sweeps start
  if (contour.closure == Closure::open) cuts.push_back(0);
  for (std::size_t from = kLeastSweeps; from + kChoices < lap; from += kLeastSweeps + kChoices) {
    const auto sweep = [&](std::size_t i) { return distance(stations[i].point, stations[i + 1].point); };
    std::size_t cut = from;
    for (std::size_t i = from + 1; i < from + kChoices; ++i) cut = sweep(i) > sweep(cut) ? i : cut;
    if (sweep(cut) > 0 && !std::ranges::binary_search(contour.track.corners, cut + 1)) cuts.push_back(cut);
  }
  if (cuts.size() < 2) return parts.push_back({index, 0, lap});
  for (std::size_t i = 1; i < cuts.size(); ++i) parts.push_back({index, cuts[i - 1], cuts[i] + 1});
  parts.push_back({index, cuts.back(), contour.closure == Closure::open ? lap : lap + cuts.front() + 1});
}

Polylines rings_of_parts(std::span<const StrokePart> parts, std::span<const StrokedContour> contours,
                         const Pen& pen, double tolerance, const StrokeChords* chords) {
  Stroker stroker(pen, tolerance, chords);
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const std::size_t first = parts[i].first;
    while (i + 1 < parts.size() && parts[i + 1].contour == parts[i].contour) ++i;
    const std::size_t last = parts[i].last;
    const auto& [track, closure] = contours[parts[i].contour];
    const std::size_t lap = track.stations.size() - 1;
    if (last - first >= lap) {
      stroker.add(track, closure);
      continue;
    }
    const LineCap cap = closure == Closure::open ? pen.cap : LineCap::butt;
    stroker.add_open(stretch_of(track, first, last), first == 0 ? cap : LineCap::butt,
                     last == lap ? cap : LineCap::butt);
  }
  return stroker.finish();
}

}  // namespace

Polylines stroke_rings(PathView path, const Pen& pen, double tolerance) {
  Stroker stroker(pen, tolerance);
  for (auto& [track, closure] : sample_contours(path, pen, tolerance)) stroker.add(std::move(track), closure);
  return stroker.finish();
}

Polylines stroke_area(PathView path, const Pen& pen, const Affine& m, double tolerance, double grid,
                      ChordBook* book) {
  constexpr double kThinningShare = 0.25;
  const std::optional<Path> thinned = thinned_center_line(path, pen, kThinningShare * tolerance);
  if (thinned) tolerance *= 1 - kThinningShare;
  const std::vector<StrokedContour> contours =
      sample_contours(thinned ? PathView(*thinned) : path, pen, tolerance);
  std::vector<StrokePart> parts;
  for (std::size_t i = 0; i < contours.size(); ++i) add_stroke_parts(contours[i], i, parts);
  const auto placed_rings = [&](Range run, const StrokeChords* chords) {
    Polylines rings = rings_of_parts(run.of(parts), contours, pen, tolerance, chords);
    for (Point& p : rings.points) p = m * p;
    return rings;
  };
  std::optional<StrokeChords> chords;
  if (book != nullptr) {
    chords.emplace(*book, m, thinned ? StrokeChords::CenterLine::thinned : StrokeChords::CenterLine::exact);
    for (const StrokedContour& contour : contours) chords->add_sides(contour.track, pen.width / 2);
  }
  Polylines whole = placed_rings({0, next_index(parts)}, chords ? &*chords : nullptr);
  const double reach = reach_of(whole.points);
  const auto rings_of = [&](Range run) {
    return run.size() == parts.size() ? std::move(whole) : placed_rings(run, nullptr);
  };
  return unite({next_index(parts), reach + pen.width * m.max_scale(), rings_of}, grid);
}

}  // namespace pathflat
