#include "pathflat/parse/json/contours.h"

#include <numbers>

#include "pathflat/base/format.h"
#include "pathflat/geometry/elementary.h"
#include "pathflat/parse/path_data.h"

namespace pathflat::json {
namespace {

/// Continues a contour. The output spells out the line that closes one, and a path leaves that implied.
class ContourBuilder {
 public:
  ContourBuilder(Point start, Path& pool) : start_(start), pool_(pool) { pool.move_to(start); }

  void line_to(Point end) {
    path();
    waiting_ = end;
  }
  Path& path() {
    if (waiting_) pool_.line_to(*waiting_);
    waiting_.reset();
    return pool_;
  }
  void finish(Value contour) {
    const bool is_closed = contour["closed"].is_true();
    if (!is_closed || waiting_ != start_) path();
    if (is_closed) pool_.close();
  }

 private:
  Point start_;
  Path& pool_;
  std::optional<Point> waiting_;
};

void read_polyline(Value polyline, Path& pool) {
  std::optional<ContourBuilder> builder;
  polyline.required("points").for_each_item([&](Value point) {
    if (builder) {
      builder->line_to(point.point());
    } else {
      builder.emplace(point.point(), pool);
    }
  });
  if (builder) builder->finish(polyline);
}

/// The ends and the angle decide, since a rounded centre is not equally far from both.
void read_arc(Value segment, Point end, Path& pool) {
  constexpr double kMostDegrees = 359.999;
  const double degrees = segment.required("degrees").number_within(-kMostDegrees, kMostDegrees, 0);
  const Point start = pool.current_point();
  const double radius = distance(start, end) / 2 / math::sin(std::abs(degrees) * std::numbers::pi / 360);
  if (!std::isfinite(radius)) return pool.line_to(end);
  pool.arc_to({start, end, radius, radius, 0, std::abs(degrees) > 180 ? ArcSize::large : ArcSize::small,
               degrees > 0 ? Direction::clockwise : Direction::counterclockwise});
}

void read_segment(Value segment, ContourBuilder& builder) {
  /// Well below any that is written. Towards 0, a conic's parameter races through its ends.
  constexpr double kLeastWeight = 0.01;
  constexpr std::string_view kTypes[] = {"line", "conic", "cubic", "arc"};
  const auto verb = static_cast<Verb>(segment.required("type").choice(kTypes));
  const Point end = segment.required("to").point();
  if (verb == Verb::line) return builder.line_to(end);
  if (verb == Verb::arc) return read_arc(segment, end, builder.path());
  const Point control = segment.required(verb == Verb::conic ? "control" : "control1").point();
  if (verb == Verb::cubic) return builder.path().cubic_to(control, segment.required("control2").point(), end);
  builder.path().conic_to(control, segment["weight"].number_within(kLeastWeight, 1, 1), end);
}

}  // namespace

Range read_contours(Value shape, Path& pool) {
  const std::uint32_t begin = pool.contour_count();
  const Value polylines = shape["polylines"];
  const Value contours = shape["contours"];
  const Value data = shape["d"];
  if (!polylines && !contours && !data) shape.fail(R"(has no "polylines", "contours" or "d")");
  polylines.for_each_item([&](Value polyline) { read_polyline(polyline, pool); });
  contours.for_each_item([&](Value contour) {
    ContourBuilder builder(contour.required("start").point(), pool);
    contour.required("segments").for_each_item([&](Value segment) { read_segment(segment, builder); });
    builder.finish(contour);
  });
  if (const auto error = parse_path_data(data.text(), PathDialect::svg, pool).error) {
    data.fail(fmt::format("is bad path data at byte {}: {}", error->offset + 1, error->cause));
  }
  return {begin, pool.contour_count()};
}

}  // namespace pathflat::json
