#include "pathflat/geometry/areas/stroke_chords.h"

namespace pathflat {
namespace {

std::optional<ChordArc> as_part_of_circle(const Segment& curve) {
  constexpr double kNoise = 1e-12;
  std::optional<ChordArc> arc;
  if (const auto* const own = std::get_if<ChordArc>(&curve)) arc = *own;
  if (const auto* const conic = std::get_if<Conic>(&curve); conic != nullptr && conic->weight < 1) {
    arc = ChordArc::from_conic(*conic);
  }
  if (!arc) return std::nullopt;
  const Vector square_to_along = perpendicular(arc->along);
  const double oval = std::min(length(arc->across - square_to_along), length(arc->across + square_to_along));
  return oval <= kNoise * length(arc->along) ? arc : std::nullopt;
}

/// At `offset` to the positive side of its tangents.
ChordArc parallel_arc(const ChordArc& arc, double offset) {
  const double scale = 1 - std::copysign(1.0, cross(arc.across, arc.along)) * offset / length(arc.along);
  return {arc.start + offset * perpendicular(normalized(arc.derivative(0))),
          arc.end + offset * perpendicular(normalized(arc.derivative(1))), scale * arc.along,
          scale * arc.across, arc.half_angle};
}

}  // namespace

std::vector<Point> StrokeChords::placed(std::span<const Point> points) const {
  std::vector<Point> result;
  result.reserve(points.size());
  for (const Point p : points) result.push_back(m_ * p);
  return result;
}

void StrokeChords::add_sides(const PenTrack& track, double half_width) const {
  for (const PenTrack::Sweep& sweep : track.curves) {
    if (sweep.stations.size() < 2) continue;
    for (const double offset : {half_width, -half_width}) {
      add_side(sweep, sweep.stations.of(track.stations), offset);
    }
  }
}

void StrokeChords::add_side(const PenTrack::Sweep& sweep, std::span<const Station> stations,
                            double offset) const {
  std::vector<Point> points;
  points.reserve(stations.size());
  for (const Station& station : stations) {
    points.push_back(station.point + offset * perpendicular(station.direction));
  }
  if (const std::optional<ChordArc> arc = as_part_of_circle(sweep.curve)) {
    constexpr double kNoRadius = 1e-9;
    const ChordArc side = parallel_arc(*arc, offset);
    if (length(side.along) > kNoRadius * std::abs(offset)) {
      book_.add({ChordSource::Kind::pen_arc, side.transformed(m_), placed(points)});
    }
    return;
  }
  // Where the curve bends tighter than the pen is wide, the side runs backwards.
  const auto way_of = [&](std::size_t i) {
    return dot(points[i + 1] - points[i], stations[i].direction + stations[i + 1].direction) < 0 ? -1.0 : 1.0;
  };
  for (std::size_t first = 0, last = 1; last < points.size(); ++last) {
    const double way = way_of(first);
    if (last + 1 < points.size() && way_of(last) == way) continue;
    std::vector<Vector> tangents;
    for (std::size_t i = first; i <= last; ++i) {
      tangents.push_back(normalized(m_ * (way * stations[i].direction)));
    }
    book_.add({placed(std::span(points).subspan(first, last + 1 - first)), std::move(tangents)});
    first = last;
  }
}

void StrokeChords::add_round(const ChordArc& arc, std::span<const Point> points) const {
  if (center_line_ == CenterLine::exact) {
    return book_.add({ChordSource::Kind::pen_arc, arc.transformed(m_), placed(points)});
  }
  // It is no true edge then, and has had its share of the tolerance as a side has.
  std::vector<Vector> tangents;
  for (std::size_t i = 0; i < points.size(); ++i) {
    tangents.push_back(normalized(m_ * arc.derivative(fraction(i, points.size() - 1))));
  }
  book_.add({placed(points), std::move(tangents)});
}

}  // namespace pathflat
