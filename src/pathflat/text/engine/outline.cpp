#ifdef PATHFLAT_HAS_TEXT

#include <algorithm>
#include <climits>
#include <cmath>
#include <type_traits>

#include "pathflat/geometry/fit/to_cubics.h"
#include "pathflat/text/engine/font.h"

namespace pathflat::text {
namespace {

/// A glyph as FreeType lists it, in font units with y upwards.
struct Trace {
  std::vector<Point> points;
  std::vector<char> tags;
  std::vector<std::size_t> ends;  ///< Past each contour's last point.

  void add(float x, float y, char kind) {
    points.push_back({x, y});
    tags.push_back(kind);
  }
};

void trace_point(hb_draw_funcs_t*, void* trace, hb_draw_state_t*, float x, float y, void*) {
  static_cast<Trace*>(trace)->add(x, y, FT_CURVE_TAG_ON);
}

void trace_quadratic(hb_draw_funcs_t*, void* trace, hb_draw_state_t*, float x1, float y1, float x, float y,
                     void*) {
  static_cast<Trace*>(trace)->add(x1, y1, FT_CURVE_TAG_CONIC);
  static_cast<Trace*>(trace)->add(x, y, FT_CURVE_TAG_ON);
}

void trace_cubic(hb_draw_funcs_t*, void* trace, hb_draw_state_t*, float x1, float y1, float x2, float y2,
                 float x, float y, void*) {
  static_cast<Trace*>(trace)->add(x1, y1, FT_CURVE_TAG_CUBIC);
  static_cast<Trace*>(trace)->add(x2, y2, FT_CURVE_TAG_CUBIC);
  static_cast<Trace*>(trace)->add(x, y, FT_CURVE_TAG_ON);
}

void trace_close(hb_draw_funcs_t*, void* data, hb_draw_state_t*, void*) {
  auto& trace = *static_cast<Trace*>(data);
  trace.ends.push_back(trace.points.size());
}

void embolden(Trace& trace, double units_per_em) {
  if (trace.points.size() > SHRT_MAX) return;  // more than FreeType can count
  const double scale = 65536 / units_per_em;   // it works in integers
  std::vector<FT_Vector> points;
  for (const Point p : trace.points) points.push_back({std::lround(scale * p.x), std::lround(scale * p.y)});
  // The signedness of these differs between its versions.
  using Index = std::remove_pointer_t<decltype(FT_Outline::contours)>;
  std::vector<std::remove_pointer_t<decltype(FT_Outline::tags)>> tags(trace.tags.begin(), trace.tags.end());
  std::vector<Index> lasts;
  for (const std::size_t end : trace.ends) lasts.push_back(static_cast<Index>(end - 1));
  FT_Outline outline{static_cast<Index>(lasts.size()),
                     static_cast<Index>(points.size()),
                     points.data(),
                     tags.data(),
                     lasts.data(),
                     0};
  if (loaded<FreeType>().FT_Outline_Embolden(&outline, std::lround(65536 * kFakeBoldEms)) != 0) return;
  const double drift = units_per_em * kFakeBoldEms / 2;  // it grows the outline up and to the right only
  std::ranges::transform(points, trace.points.begin(), [&](FT_Vector p) {
    return Point{static_cast<double>(p.x) / scale, static_cast<double>(p.y) / scale} - Vector{drift, drift};
  });
}

void add_traced_contour(std::span<const Point> points, const char* tags, Path& path) {
  if (points.size() < 3) return;  // an anchor, which has no area
  path.move_to(points[0]);
  for (std::size_t i = 1; i < points.size(); ++i) {
    if (tags[i] == FT_CURVE_TAG_CONIC) {
      path.conic_to(points[i], 1, points[i + 1]);
      i += 1;
    } else if (tags[i] == FT_CURVE_TAG_CUBIC) {
      path.cubic_to(points[i], points[i + 1], points[i + 2]);
      i += 2;
    } else if (i + 1 < points.size() || points[i] != points[0]) {
      path.line_to(points[i]);
    }
  }
  path.close();
}

Path path_of(Trace trace, double units_per_em, double slant) {
  for (Point& p : trace.points) p = {(p.x + slant * p.y) / units_per_em, -p.y / units_per_em};
  Path path;
  std::size_t begin = 0;
  for (const std::size_t end : trace.ends) {
    add_traced_contour(std::span(trace.points).subspan(begin, end - begin), trace.tags.data() + begin, path);
    begin = end;
  }
  return path;
}

}  // namespace

Path emboldened(const Path& outline) {
  constexpr double kCubicErrorEms = 1e-5;
  constexpr double kFarthestEms = 1000;  // FreeType's integers must hold it
  const Box bounds = PathView(outline).tight_bounds();
  if (!(std::max({-bounds.min.x, -bounds.min.y, bounds.max.x, bounds.max.y}) < kFarthestEms)) return outline;
  Trace trace;
  const auto add = [&](Point p, char kind) {
    trace.add(static_cast<float>(p.x), static_cast<float>(-p.y), kind);
  };
  for (const Contour contour : PathView(outline)) {
    Path cubics;
    cubics.move_to(contour.start());
    contour.for_each_segment([&](const auto& segment) { append_cubics(segment, kCubicErrorEms, cubics); });
    add(contour.start(), FT_CURVE_TAG_ON);
    cubics.contour(0).for_each_segment([&]<class Curve>(const Curve& segment) {
      if constexpr (std::is_same_v<Curve, Cubic>) {
        add(segment.control1, FT_CURVE_TAG_CUBIC);
        add(segment.control2, FT_CURVE_TAG_CUBIC);
      }
      add(segment.end, FT_CURVE_TAG_ON);
    });
    trace.ends.push_back(trace.points.size());
  }
  embolden(trace, 1);
  return path_of(std::move(trace), 1, 0);
}

Path trace_glyph(hb_font_t* font, std::uint32_t glyph, double units_per_em, const Instance& instance) {
  const Owned<hb_draw_funcs_t> pen(hb().hb_draw_funcs_create(), hb().hb_draw_funcs_destroy);
  hb().hb_draw_funcs_set_move_to_func(pen.get(), trace_point, nullptr, nullptr);
  hb().hb_draw_funcs_set_line_to_func(pen.get(), trace_point, nullptr, nullptr);
  hb().hb_draw_funcs_set_quadratic_to_func(pen.get(), trace_quadratic, nullptr, nullptr);
  hb().hb_draw_funcs_set_cubic_to_func(pen.get(), trace_cubic, nullptr, nullptr);
  hb().hb_draw_funcs_set_close_path_func(pen.get(), trace_close, nullptr, nullptr);
  Trace trace;
#if HB_VERSION_ATLEAST(7, 0, 0)
  hb().hb_font_draw_glyph(font, glyph, pen.get(), &trace);
#else
  hb().hb_font_get_glyph_shape(font, glyph, pen.get(), &trace);
#endif
  if (!std::ranges::all_of(trace.points, [](Point p) { return is_finite(p); })) return {};
  if (instance.is_emboldened) embolden(trace, units_per_em);
  return path_of(std::move(trace), units_per_em, instance.is_slanted ? kFakeSlant : 0);
}

}  // namespace pathflat::text

#endif
