#include "bench/peers.h"

#include <agg_curves.h>
#include <cairo.h>

#include "pathflat/geometry/flatten.h"
#include "pathflat/geometry/lines/compact.h"

extern "C" std::size_t kurbo_flatten(const pathflat::Cubic* cubics, std::size_t count, double tolerance,
                                     pathflat::Point* points, std::size_t capacity, std::size_t* ends);

namespace pathflat::bench {
namespace {

template <class FlattenOne>
void one_by_one(std::span<const Cubic> cubics, Flattened& out, FlattenOne&& flatten_one) {
  out.points.clear();
  out.ends.clear();
  for (const Cubic& cubic : cubics) {
    flatten_one(cubic);
    out.ends.push_back(out.points.size());
  }
}

void with_pathflat(std::span<const Cubic> cubics, double tolerance, Flattened& out) {
  one_by_one(cubics, out, [&](const Cubic& cubic) { flatten(cubic, tolerance, out.points); });
}

void with_compact(std::span<const Cubic> cubics, double tolerance, Flattened& out) {
  Path path;
  one_by_one(cubics, out, [&](const Cubic& cubic) {
    path.clear();
    path.move_to(cubic.start);
    path.append(cubic);
    const auto start = static_cast<std::ptrdiff_t>(out.points.size());
    append_compact_chords(path.contour(0), {}, tolerance, out.points);
    out.points.erase(out.points.begin() + start);
  });
}

void with_kurbo(std::span<const Cubic> cubics, double tolerance, Flattened& out) {
  out.ends.resize(cubics.size());
  for (std::size_t room = 0; room == 0 || room < out.points.size();) {
    room = std::max<std::size_t>(out.points.size(), 1);
    out.points.resize(room);
    out.points.resize(
        kurbo_flatten(cubics.data(), cubics.size(), tolerance, out.points.data(), room, out.ends.data()));
  }
}

/// Equal steps in the parameter, as many as a bound on the second derivative asks for.
void with_wang(std::span<const Cubic> cubics, double tolerance, Flattened& out) {
  one_by_one(cubics, out, [&](const Cubic& c) {
    const Vector first = c.control1 - c.start;
    const Vector early = c.control2 - c.control1 - first;
    const Vector late = c.end - c.control2 - (c.control2 - c.control1);
    const int count = static_cast<int>(
        std::ceil(std::sqrt(0.75 * std::sqrt(std::max(dot(early, early), dot(late, late))) / tolerance)));
    const double step = 1.0 / std::max(count, 1);
    for (int i = 1; i < count; ++i) {
      const double t = i * step;
      out.points.push_back(c.start + t * (3 * first + t * (3 * early + t * (late - early))));
    }
    out.points.push_back(c.end);
  });
}

void with_cairo(std::span<const Cubic> cubics, double tolerance, Flattened& out) {
  cairo_surface_t* surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
  cairo_t* context = cairo_create(surface);
  cairo_set_tolerance(context, tolerance);
  one_by_one(cubics, out, [&](const Cubic& c) {
    cairo_new_path(context);
    cairo_move_to(context, c.start.x, c.start.y);
    cairo_curve_to(context, c.control1.x, c.control1.y, c.control2.x, c.control2.y, c.end.x, c.end.y);
    cairo_path_t* path = cairo_copy_path_flat(context);
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
      if (path->data[i].header.type == CAIRO_PATH_LINE_TO) {
        out.points.push_back({path->data[i + 1].point.x, path->data[i + 1].point.y});
      }
    }
    cairo_path_destroy(path);
  });
  cairo_destroy(context);
  cairo_surface_destroy(surface);
}

void with_agg(std::span<const Cubic> cubics, double tolerance, Flattened& out) {
  agg::curve4_div curve;
  curve.approximation_scale(0.5 / tolerance);  // its distance tolerance is 0.5 over this scale
  one_by_one(cubics, out, [&](const Cubic& c) {
    curve.init(c.start.x, c.start.y, c.control1.x, c.control1.y, c.control2.x, c.control2.y, c.end.x,
               c.end.y);
    Point p;
    curve.vertex(&p.x, &p.y);
    while (!agg::is_stop(curve.vertex(&p.x, &p.y))) out.points.push_back(p);
  });
}

}  // namespace

std::span<const Flattener> flatteners() {
  static constexpr Flattener kAll[] = {
      {"pathflat", with_pathflat},   {"kurbo", with_kurbo}, {"pathflat --compact", with_compact},
      {"Wang's formula", with_wang}, {"cairo", with_cairo}, {"AGG", with_agg}};
  return kAll;
}

}  // namespace pathflat::bench
