#include "pathflat/emit/dxf/entities.h"

#include <algorithm>

#include "pathflat/emit/arc_spelling.h"
#include "pathflat/emit/dxf/frame.h"
#include "pathflat/emit/dxf/primitives.h"

namespace pathflat::dxf {
namespace {

bool is_spline(const FlatScene& scene, std::uint32_t contour) {
  return scene.kind != CurveKind::lines && scene.kind != CurveKind::arcs &&
         PathView(scene.curves, {contour, contour + 1}).curve_count() > 0;
}

/// A closed polyline does not repeat its first vertex, but a dot needs two.
bool open_polyline(std::size_t segments, Closure closure, Tags& tags) {
  const bool is_closed = closure == Closure::closed && segments > 1;
  tags(100, "AcDbPolyline")(90, is_closed ? segments : segments + 1)(70, is_closed ? 1 : 0);
  return is_closed;
}

void write_polyline(Polyline line, const Rounding& rounding, Tags& tags) {
  const bool is_closed = open_polyline(line.points.size() - 1, line.closure, tags);
  for (const Point p : line.points.first(line.points.size() - (is_closed ? 1 : 0))) {
    tags.point(10, p, rounding);
  }
}

void write_bulging_polyline(const Contour& contour, const FlatScene& scene, Tags& tags) {
  const bool is_closed = open_polyline(contour.verbs.size(), contour.closure, tags);
  Point end;
  contour.for_each_segment([&]<class Curve>(const Curve& curve) {
    tags.point(10, curve.start, scene.rounding);
    if constexpr (std::is_same_v<Curve, ChordArc>) tags(42, bulge_of(curve, scene.conic_slack));
    end = curve.end;
  });
  if (!is_closed) tags.point(10, end, scene.rounding);
}

enum class SplineKind { polynomial, rational };

/// All but the control points. A knot repeats as often as the degree, so each span is a Bézier curve.
void open_spline(std::size_t degree, SplineKind kind, std::size_t spans, Tags& tags) {
  constexpr int kRational = 4;
  constexpr int kPlanar = 8;
  tags(100, "AcDbSpline")(210, 0)(220, 0)(230, 1)(
      70, kPlanar + (kind == SplineKind::rational ? kRational : 0))(71, degree);
  tags(72, degree * (spans + 1) + 2)(73, degree * spans + 1)(74, 0)(40, 0);
  for (std::size_t knot = 0; knot <= spans; ++knot) {
    for (std::size_t i = 0; i < degree; ++i) tags(40, knot);
  }
  tags(40, spans);
}

/// Each segment is one span. A closed contour ends on its start and is not flagged, since readers differ on
/// whether the flag makes a spline periodic.
void write_spline(const Contour& contour, const FlatScene& scene, Tags& tags) {
  const bool is_rational = std::ranges::count(contour.verbs, Verb::conic) > 0;
  const std::size_t degree = std::ranges::count(contour.verbs, Verb::cubic) > 0 ? 3 : 2;
  open_spline(degree, is_rational ? SplineKind::rational : SplineKind::polynomial, contour.verbs.size(),
              tags);

  // The points that divide a line are off the grid. With these decimals they are on the line to 1e-4 of it.
  const Rounding dividing(scene.rounding.decimals() + 4);
  const auto control = [&](Point p, const Rounding& rounding, double weight = 1) {
    tags.point(10, p, rounding)(30, 0);
    if (is_rational) tags(41, Exact{weight});
  };
  control(contour.start(), scene.rounding);
  contour.for_each_segment([&]<class Curve>(const Curve& curve) {
    if constexpr (std::is_same_v<Curve, Conic>) {
      if (degree == 2) {
        control(curve.control, scene.rounding, curve.weight);
      } else {
        // The degree is raised in homogeneous coordinates.
        const double weight = (1 + 2 * curve.weight) / 3;
        for (const Point end : {curve.start, curve.end}) {
          control(lerp(curve.control, end, 1 / (3 * weight)), dividing, weight);
        }
      }
    } else if constexpr (std::is_same_v<Curve, Cubic>) {
      control(curve.control1, scene.rounding);
      control(curve.control2, scene.rounding);
    } else {
      for (std::size_t i = 1; i < degree; ++i) control(curve.point(fraction(i, degree)), dividing);
    }
    control(curve.end, scene.rounding);
  });
}

void write_geometry(const FlatScene& scene, std::uint32_t contour, Tags& tags) {
  if (scene.kind == CurveKind::lines) return write_polyline(scene.lines[contour], scene.rounding, tags);
  if (is_spline(scene, contour)) return write_spline(scene.curves.contour(contour), scene, tags);
  write_bulging_polyline(scene.curves.contour(contour), scene, tags);
}

bool is_circular(const Arc& arc) { return arc.ellipse.radius_x == arc.ellipse.radius_y; }
bool is_whole(const Arc& arc) { return std::abs(arc.sweep) == kTurn; }

std::string_view type_of(const Primitive& primitive) {
  const Arc* const arc = std::get_if<Arc>(&primitive);
  if (arc == nullptr) return std::holds_alternative<Line>(primitive) ? "LINE" : "SPLINE";
  return !is_circular(*arc) ? "ELLIPSE" : is_whole(*arc) ? "CIRCLE" : "ARC";
}

void write_primitive(const Line& line, const Rounding& rounding, Tags& tags) {
  tags(100, "AcDbLine").point(10, line.start, rounding)(30, 0).point(11, line.end, rounding)(31, 0);
}

/// One span, since some readers ignore the knots.
void write_primitive(const Cubic& cubic, const Rounding& rounding, Tags& tags) {
  open_spline(3, SplineKind::polynomial, 1, tags);
  for (const Point p : {cubic.start, cubic.control1, cubic.control2, cubic.end}) {
    tags.point(10, p, rounding)(30, 0);
  }
}

/// DXF's arcs all run counterclockwise. An ARC has degrees, and an ELLIPSE radians from its major axis.
void write_primitive(const Arc& arc, const Rounding& rounding, Tags& tags) {
  const Ellipse& ellipse = arc.ellipse;
  const Rounding of_ratios = Rounding::within(rounding.error() / std::max(ellipse.radius_x, 1.0));
  const double first = arc.start_angle + std::min(arc.sweep, 0.0);
  const double last = first + std::abs(arc.sweep);
  tags(100, is_circular(arc) ? "AcDbCircle" : "AcDbEllipse").point(10, ellipse.center, rounding)(30, 0);
  if (is_circular(arc)) {
    tags(40, Decimal{ellipse.radius_x, rounding});
    if (is_whole(arc)) return;
    const auto degrees = [&](double angle) {
      return Decimal{wrap(of_ratios(to_degrees(angle + ellipse.rotation)), 360), of_ratios};
    };
    tags(100, "AcDbArc")(50, degrees(first))(51, degrees(last));
    return;
  }
  tags.point(11, Point{} + ellipse.radius_x * unit_vector(ellipse.rotation), rounding)(31, 0)(210, 0)(220, 0)(
      230, 1);
  tags(40, Decimal{ellipse.radius_y / ellipse.radius_x, of_ratios});
  if (is_whole(arc)) {
    tags(41, 0)(42, Exact{kTurn});
  } else {
    tags(41, Decimal{wrap(first, kTurn), of_ratios})(42, Decimal{wrap(last, kTurn), of_ratios});
  }
}

}  // namespace

std::uint64_t count_entities(const FlatScene& scene, DxfEntities kind) {
  if (kind == DxfEntities::polylines) return scene.contour_count();
  std::uint64_t count = 0;
  for (std::uint32_t i = 0; i < scene.contour_count(); ++i) count += primitives_of(scene, i).size();
  return count;
}

void EntityWriter::write(std::uint32_t contour, const Label& label) {
  if (kind_ == DxfEntities::polylines) {
    begin_entity(is_spline(scene_, contour) ? "SPLINE" : "LWPOLYLINE", label);
    write_geometry(scene_, contour, tags_);
    return end_entity(label);
  }
  const Rounding rounding = fine_rounding(scene_);
  for (const Primitive& primitive : primitives_of(scene_, contour)) {
    begin_entity(type_of(primitive), label);
    std::visit([&](const auto& curve) { write_primitive(curve, rounding, tags_); }, primitive);
    end_entity(label);
  }
}

void EntityWriter::begin_entity(std::string_view type, const Label& label) {
  tags_(0, type)(5, Handle{next_handle_++})(330, kModelSpace);
  tags_(100, "AcDbEntity")(8, label.layer)(62, label.color.index);
  if (label.color.rgb) tags_(420, *label.color.rgb);
}

void EntityWriter::end_entity(const Label& label) {
  if (!label.id.empty()) tags_(1001, kApplication)(1000, label.id);
}

}  // namespace pathflat::dxf
