#include "pathflat/convert/maps/globe.h"

#include <array>
#include <numeric>

#include "pathflat/geometry/areas/polygons.h"
#include "pathflat/geometry/areas/stack.h"
#include "pathflat/geometry/areas/valid_polygons.h"
#include "pathflat/scene/flat_areas.h"

namespace pathflat {
namespace {

/// Of a step of the last decimal, how far cutting and mending may move an edge.
constexpr double kGlobeGridShare = 0.003;
/// The bounds lie within this many turns of Greenwich.
constexpr int kMostGlobeTurns = 2;

/// The range of an edge's parameter in which it is inside the box. It is empty if first > second.
std::pair<double, double> span_inside(const Line& edge, const Box& box) {
  std::pair span{0.0, 1.0};
  for (const auto axis : {&Point::x, &Point::y}) {
    const double start = edge.start.*axis;
    const double run = edge.end.*axis - start;
    if (run == 0 && (start < box.min.*axis || start > box.max.*axis)) return {1, 0};
    if (run == 0) continue;
    const double at_min = (box.min.*axis - start) / run;
    const double at_max = (box.max.*axis - start) / run;
    span = {std::max(span.first, std::min(at_min, at_max)), std::min(span.second, std::max(at_min, at_max))};
  }
  return span;
}

Polylines lines_inside(const Polylines& lines, const Box& box) {
  Polylines inside;
  for (const Polyline line : lines) {
    bool is_whole = true;
    for (std::size_t i = 1; i < line.points.size(); ++i) {
      const Line edge{line.points[i - 1], line.points[i]};
      const auto [first, last] = span_inside(edge, box);
      is_whole = is_whole && first == 0 && last == 1;
      if (first < last) {
        if (inside.points.size() == inside.unfinished_begin()) inside.points.push_back(edge.point(first));
        inside.points.push_back(edge.point(last));
      }
      if (last < 1) inside.finish(Closure::open);
    }
    inside.finish(is_whole ? line.closure : Closure::open);
  }
  return inside;
}

Polylines area_inside(const Polylines& rings, const Box& box, double grid) {
  Polylines frame;
  frame.add({std::array{box.min, Point{box.max.x, box.min.y}, box.max, Point{box.min.x, box.max.y}},
             Closure::closed});
  return combine(rings, FillRule::nonzero, BooleanOp::intersect, frame, grid);
}

class GlobeWrapper {
 public:
  GlobeWrapper(const Projection& projection, const Context& context)
      : projection_(projection),
        context_(context),
        scene_(context.out),
        grid_error_(kGlobeGridShare / projection.rounding().scale()) {}

  void run() {
    double length = 0;
    for (const FlatShape& shape : scene_.shapes) {
      Feature& feature = features_.emplace_back(Feature{is_polygons(shape, scene_)});
      for (std::uint32_t i = shape.contours.begin; i < shape.contours.end; ++i) {
        length += polyline_length(scene_.lines[i].points);
        projection_.add(scene_.lines[i], feature.geometry.rings);
      }
      wrap_round(feature);
    }
    round_neighbours();
    for (Feature& feature : features_) {
      if (!feature.is_rounded) round_alone(feature);
    }
    replace_shapes();
    scene_.unprojected_length = length;
  }

 private:
  struct Feature {
    bool is_area = false;
    Polygons geometry{};
    bool is_rounded = false;
  };

  /// Cuts it at each antimeridian, and moves the parts to within 180 degrees of Greenwich.
  void wrap_round(Feature& feature) const {
    Polylines& lines = feature.geometry.rings;
    const Box box = bounds_of(lines.points);
    const double spare = projection_.spare_longitude();
    const double pole = projection_.last_latitude() + 1 / projection_.rounding().scale();
    if (std::max(-box.min.x, box.max.x) > 180 + 360 * kMostGlobeTurns ||
        std::max(-box.min.y, box.max.y) > pole) {
      context_.diagnostics.warn(
          0, "a shape reaches off the globe, and is cut there; check --geo, or use --crop");
    }
    Polylines wrapped;
    for (int turn = -kMostGlobeTurns; turn <= kMostGlobeTurns; ++turn) {
      const double middle = 360.0 * turn;
      const Box world{{middle - 180, -pole}, {middle + 180, pole}};
      // What barely passes the antimeridian is pressed against it, and gets no sliver on the other side.
      const bool fits = box.min.x >= world.min.x - spare && box.max.x <= world.max.x + spare &&
                        box.min.y >= world.min.y && box.max.y <= world.max.y;
      if (!fits && (box.max.x <= world.min.x + spare || box.min.x >= world.max.x - spare)) continue;
      if (fits && !wrapped.empty()) continue;
      Polylines part = fits              ? lines
                       : feature.is_area ? area_inside(lines, world, grid_for(grid_error_))
                                         : lines_inside(lines, world);
      for (Point& p : part.points) {
        p = {std::clamp(p.x - middle, -180.0, 180.0), std::clamp(p.y, -90.0, 90.0)};
      }
      for (const Polyline line : part) wrapped.add(line);
    }
    lines = std::move(wrapped);
  }

  /// Areas that were trimmed against each other must not come to overlap.
  void round_neighbours() {
    if (context_.plan.options.overlaps == OverlapMode::keep || context_.accuracy.max_segment) return;
    std::vector<Feature*> opaque;
    std::vector<Sheet> sheets;
    for (std::size_t i = 0; i < features_.size(); ++i) {
      const std::optional<Paint>& fill = scene_.palette.styles[scene_.shapes[i].style].fill;
      const std::uint32_t group = scene_.shapes[i].group;
      if (features_[i].is_area && (!fill || (fill->color.alpha >= 1 && fill->gradient == kNone)) &&
          scene_.hierarchy.opacity_of(group) >= 1 && scene_.hierarchy.blend_of(group) == BlendMode::normal) {
        opaque.push_back(&features_[i]);
        sheets.push_back({features_[i].geometry.rings});
      }
    }
    if (sheets.size() < 2) return;
    std::vector<std::uint32_t> themselves(sheets.size());
    std::iota(themselves.begin(), themselves.end(), 0);
    std::vector<Polygons> areas =
        Stack(sheets, projection_.rounding(), grid_error_).seen_areas(themselves, Stack::Output::rounded);
    for (std::size_t i = 0; i < opaque.size(); ++i) {
      if (!areas[i].rings.empty()) *opaque[i] = {true, std::move(areas[i]), true};
    }
  }

  void round_alone(Feature& feature) const {
    const Rounding& rounding = projection_.rounding();
    const Polylines lines = std::exchange(feature.geometry.rings, {});
    if (lines.empty()) return;
    if (feature.is_area) {
      feature.geometry =
          valid_polygons(lines, FillRule::nonzero, rounding,
                         context_.accuracy.max_segment ? InlineVertices::keep : InlineVertices::drop);
      if (!feature.geometry.rings.empty()) return;
      return context_.diagnostics.warn(0,
                                       "a shape is too thin to be a polygon in degrees, and is left out; "
                                       "lower the tolerance or raise --precision");
    }
    Polylines& out = feature.geometry.rings;
    for (const Polyline line : lines) {
      for (const Point p : line.points) {
        if (out.points.size() == out.unfinished_begin() || out.points.back() != rounding(p)) {
          out.points.push_back(rounding(p));
        }
      }
      out.finish(line.closure);
    }
  }

  void replace_shapes() {
    scene_.lines.clear();
    scene_.holes.clear();
    for (std::size_t i = 0; i < features_.size(); ++i) {
      const Polygons& geometry = features_[i].geometry;
      const std::uint32_t begin = scene_.lines.size();
      for (const Polyline line : geometry.rings) scene_.lines.add(line);
      scene_.holes.insert(scene_.holes.end(), geometry.holes.begin(), geometry.holes.end());
      scene_.holes.resize(scene_.lines.size());
      scene_.shapes[i].contours = {begin, scene_.lines.size()};
    }
    std::erase_if(scene_.shapes, [](const FlatShape& shape) { return shape.contours.empty(); });
  }

  const Projection& projection_;
  const Context& context_;
  FlatScene& scene_;
  double grid_error_;
  std::vector<Feature> features_;  ///< For each shape.
};

}  // namespace

void put_on_globe(const Projection& projection, const Context& context) {
  GlobeWrapper(projection, context).run();
}

}  // namespace pathflat
