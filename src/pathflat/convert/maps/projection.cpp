#include "pathflat/convert/maps/projection.h"

#include "pathflat/base/format.h"

namespace pathflat {
namespace {

/// Mercator's poles are infinitely far off. This is 600 m short of one.
constexpr double kLastStretchedLatitude = 10;
constexpr double kLastMercatorBound = 89.9;
/// World maps repeat a little of their edge.
constexpr double kWidestGeoSpan = 361;

// Of the tolerance.
constexpr double kDegreeRoundingShare = 1.0 / 50;
constexpr double kSpareLongitudeShare = 0.005;

double latitude_of_stretched(double stretched) { return 2 * math::atan(math::exp(stretched)) - kPi / 2; }

/// Empty if they make sense.
std::string fault_of_bounds(const GeoBounds& bounds) {
  const bool is_mercator = bounds.projection == GeoBounds::Projection::mercator;
  const double last = is_mercator ? kLastMercatorBound : 90;
  if (!(std::abs(bounds.south) <= last && std::abs(bounds.north) <= last)) {
    return fmt::format("a {}latitude must be from -{} to {}", is_mercator ? "Mercator " : "", last, last);
  }
  if (!(bounds.south < bounds.north)) return "south must be less than north";
  if (!(std::abs(bounds.west) <= 360)) return "west must be from -360 to 360";
  if (!(bounds.west < bounds.east)) {
    return "west must be less than east; across the antimeridian, add 360 to east";
  }
  if (!(bounds.east - bounds.west <= kWidestGeoSpan)) return "west and east are more than 360 degrees apart";
  return {};
}

/// With its frame in output coordinates.
Geography geography_for(const Page& page, const Placement& placement, const Georeference& asked) {
  if (asked.bounds) return {*asked.bounds, placement.drawn_page};
  if (!page.geography) {
    throw Error(
        "--geo auto finds no mapsvg:geoViewBox and no amcharts:ammap in this file; give the page's bounds, "
        "as "
        "--geo WEST,SOUTH,EAST,NORTH");
  }
  const Geography& stated = *page.geography;
  const std::string fault = stated.fault.empty() ? fault_of_bounds(stated.bounds) : stated.fault;
  if (!fault.empty()) throw Error("--geo auto cannot use the file's bounds: " + fault, stated.line);
  return {stated.bounds, stated.frame.empty() ? Box{} : placement.to_output * stated.frame};
}

}  // namespace

void validate_geo(const ConvertOptions& options) {
  if (!options.geo) return;
  if (options.geo->bounds) {
    const std::string fault = fault_of_bounds(*options.geo->bounds);
    if (!fault.empty()) refuse_options("--geo takes WEST,SOUTH,EAST,NORTH, and " + fault);
  } else if (options.mirror != Mirror::none || options.rotation != Rotation::none) {
    refuse_options("--geo auto puts the map where its file says, so --mirror and --rotate cannot turn it");
  }
  if (options.fit_page) {
    refuse_options("--geo takes the bounds of the page as drawn, so it cannot have --fit-page");
  }
  if (options.makes_tracks()) refuse_options("--geo cannot be combined with tracks, which are for a machine");
  if (options.fills != FillMode::polygons || options.to != CurveKind::lines ||
      options.mesh != MeshKind::none || options.clip == ClipMode::keep) {
    refuse_options("--geo needs GeoJSON output (-f geojson)");
  }
}

Projection::Projection(const Scene& scene, const Placement& placement, const Accuracy& accuracy,
                       const ConvertOptions& options) {
  const Geography geography = geography_for(scene.page, placement, options.geo.value_or(Georeference{}));
  const GeoBounds& bounds = geography.bounds;
  const Box& frame = geography.frame;
  if (!frame.has_area()) throw Error("--geo cannot place a drawing that has no width or no height");
  is_mercator_ = bounds.projection == GeoBounds::Projection::mercator;
  const bool is_up = options.y_axis == YAxis::up;
  corner_ = {frame.min.x, is_up ? frame.min.y : frame.max.y};
  west_ = bounds.west;
  degrees_per_x_ = (bounds.east - bounds.west) / frame.size().x;
  south_ = stretched(bounds.south);
  stretched_per_y_ = (is_up ? 1 : -1) * (stretched(bounds.north) - south_) / frame.size().y;

  const double tolerance = accuracy.tolerance;
  double degrees_per_y = to_degrees(std::abs(stretched_per_y_));
  if (is_mercator_) {
    Box reached = scene.painted_bounds(scene.shapes, placement.to_output);
    reached.include(frame);
    reached = reached.grown(tolerance + std::abs(placement.resolve(options.offset.value_or(Length{}))));
    const double farthest =
        std::max(std::abs(stretched_at(reached.min.y)), std::abs(stretched_at(reached.max.y)));
    degrees_per_y *= math::cos(latitude_of_stretched(std::min(farthest, kLastStretchedLatitude)));
    // On a globe of radius R, an edge of length L bends by up to L^2 / 21 R. This spares those of 30
    // tolerances.
    bend_ = std::clamp(43 * tolerance * std::abs(stretched_per_y_), 0.01, 0.15) * accuracy.for_curves;
  }
  const double degrees_per_unit = std::min(degrees_per_x_, degrees_per_y);
  rounding_ = options.precision ? Rounding(*options.precision)
                                : Rounding::within(kDegreeRoundingShare * tolerance * degrees_per_unit);
  spare_ = kSpareLongitudeShare * accuracy.for_curves;
  // Mending a polygon moves it by up to a hundredth more.
  rounding_error_ = 1.02 * rounding_.error() / degrees_per_unit + spare_;
  if (!(error() <= 0.9 * accuracy.for_curves)) {
    refuse_options(
        fmt::format("rounding degrees to {} decimals (-p, --precision) moves points by up to {:.2g}, which "
                    "leaves no room in "
                    "the tolerance {:.6g} (-t, --tolerance); raise one of them",
                    rounding_.decimals(), rounding_error_, tolerance));
  }
}

double Projection::last_latitude() const {
  return is_mercator_ ? to_degrees(latitude_of_stretched(kLastStretchedLatitude)) : 90;
}

double Projection::stretched(double latitude) const {
  return is_mercator_ ? math::log(math::tan(kPi / 4 + to_radians(latitude) / 2)) : to_radians(latitude);
}

Point Projection::degrees_of(Point p) const {
  const double y = stretched_at(p.y);
  return {west_ + (p.x - corner_.x) * degrees_per_x_,
          to_degrees(is_mercator_ ? latitude_of_stretched(y) : y)};
}

/// The stretched latitude has the second derivative tan / cos. So a line that is straight in degrees strays
/// up or down by at most that, times an eighth of its latitudes' span squared.
void Projection::append_inner_vertices(Point from, Point to, std::vector<Point>& out) const {
  constexpr std::size_t kMostEqualSteps = 4;
  const auto latitude_at = [&](Point p) {
    return latitude_of_stretched(
        std::clamp(stretched_at(p.y), -kLastStretchedLatitude, kLastStretchedLatitude));
  };
  if (from.x == to.x || from.y == to.y) return;
  const double first = latitude_at(from);
  const double last = latitude_at(to);
  const double steepest = std::max(std::abs(first), std::abs(last));
  const double stray = math::tan(steepest) / math::cos(steepest) * square(last - first) / 8 /
                       std::abs(stretched_per_y_) * std::abs(to.x - from.x) / distance(from, to);
  const std::size_t steps = piece_count(std::sqrt(stray / bend_));
  const auto vertex_at = [&](double share) {
    const double y = stretched(to_degrees(first + share * (last - first)));
    return lerp(from, to, (y - stretched_at(from.y)) / (stretched_at(to.y) - stretched_at(from.y)));
  };
  if (steps <= kMostEqualSteps) {
    for (std::size_t i = 1; i < steps; ++i) out.push_back(degrees_of(vertex_at(fraction(i, steps))));
    return;
  }
  const Point middle = vertex_at(0.5);
  if (!(std::min(from.y, to.y) < middle.y && middle.y < std::max(from.y, to.y))) return;
  append_inner_vertices(from, middle, out);
  out.push_back(degrees_of(middle));
  append_inner_vertices(middle, to, out);
}

void Projection::add(Polyline line, Polylines& out) const {
  out.points.push_back(degrees_of(line.points.front()));
  for (std::size_t i = 1; i < line.points.size(); ++i) {
    const Point from = line.points[i - 1];
    const Point to = line.points[i];
    if (is_mercator_ && from.x < to.x) {
      append_inner_vertices(from, to, out.points);
    } else if (is_mercator_) {
      const auto first = static_cast<std::ptrdiff_t>(out.points.size());
      append_inner_vertices(to, from, out.points);
      std::reverse(out.points.begin() + first, out.points.end());
    }
    out.points.push_back(degrees_of(to));
  }
  out.finish(line.closure);
}

}  // namespace pathflat
