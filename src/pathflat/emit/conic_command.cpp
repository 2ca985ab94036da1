#include "pathflat/emit/conic_command.h"

#include "pathflat/geometry/fit/curve_distance.h"
#include "pathflat/geometry/lines/chords.h"

namespace pathflat {
namespace {

/// Readers differ in how they round, and on a thinner ellipse that shows.
constexpr double kThinnest = 1e-9;

bool reads_back_as(const EndpointArc& written, const Conic& conic, double slack) {
  const auto read = ChordArc::from_endpoints(written);
  return read && read->half_angle < 0.99 * kPi / 2 && distance_bound(conic, read->to_conic()) <= slack;
}

}  // namespace

// The radii and the rotation are ill-conditioned on a thin or nearly straight arc, so they get digits until
// the arc reads back right.
std::optional<EndpointArc> shortest_arc(const Conic& conic, double slack) {
  const ChordArc arc = ChordArc::from_conic(conic);
  const Ellipse ellipse = arc.to_center_form().ellipse;
  if (!(ellipse.radius_y > kThinnest * ellipse.radius_x)) return std::nullopt;
  const Direction direction = cross(conic.control - conic.start, conic.end - conic.control) > 0
                                  ? Direction::clockwise
                                  : Direction::counterclockwise;
  // A circle's control point is equally far from both ends.
  const double lopsided = std::abs(distance(conic.start, conic.control) - distance(conic.control, conic.end));
  const bool may_be_circle = conic.weight / (1 + conic.weight) * lopsided <= 4 * slack;
  for (int digits = 3; digits <= std::numeric_limits<double>::max_digits10; ++digits) {
    const auto round = [digits](double value) { return Significant{value, digits}.rounded(); };
    if (may_be_circle) {
      const double radius = round(length(arc.along));
      const EndpointArc circle{conic.start, conic.end, radius, radius, 0, ArcSize::small, direction};
      if (reads_back_as(circle, conic, slack)) return circle;
    }
    const double degrees = Rounding(digits - 2)(to_degrees(ellipse.rotation));
    const EndpointArc oval{conic.start,
                           conic.end,
                           round(ellipse.radius_x),
                           round(ellipse.radius_y),
                           degrees == 180 ? 0 : degrees,
                           ArcSize::small,
                           direction};
    if (reads_back_as(oval, conic, slack)) return oval;
  }
  return std::nullopt;
}

void write_arc_command(const EndpointArc& arc, const Rounding& rounding, TextBuffer& out) {
  out << 'A' << Exact{arc.radius_x} << ' ' << Exact{arc.radius_y} << ' ' << Exact{arc.rotation_degrees}
      << (arc.size == ArcSize::large ? " 1" : " 0")
      << (arc.direction == Direction::clockwise ? " 1 " : " 0 ");
  PointWriter(rounding, ' ').write(arc.end, out);
}

void write_conic_command(const Conic& conic, const Rounding& rounding, double slack, TextBuffer& out) {
  const PointWriter points(rounding, ' ');
  // Within the rounding of its points, an arc is as exact as it can be.
  const auto arc =
      conic.weight < 1 ? shortest_arc(conic, std::min(slack, 4 * rounding.error())) : std::nullopt;
  if (arc) {
    write_arc_command(*arc, rounding, out);
  } else if (distance_bound(conic, {conic.start, conic.control, conic.end}) <= slack) {
    points.write(std::array{conic.control, conic.end}, " ", out << 'Q');
  } else {
    std::vector<Point> vertices;
    append_chords(conic, slack / 2, vertices);
    PointWriter(Rounding::within(std::min(slack / 2, rounding.error())), ' ')
        .write(vertices, "L", out << 'L');
  }
}

}  // namespace pathflat
