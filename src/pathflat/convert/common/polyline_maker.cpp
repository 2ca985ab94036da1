#include "pathflat/convert/common/polyline_maker.h"

#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/lines/compact.h"
#include "pathflat/geometry/lines/even_chords.h"

namespace pathflat {
namespace {

/// A ring that has collapsed is flattened again, at most this many times, at half the tolerance.
constexpr int kRetries = 6;

/// Whether moving a ring's edges by the tolerance could take all of its area away.
bool is_thin(std::span<const Point> ring, double tolerance) {
  return std::abs(signed_area(ring)) <= (polyline_length(ring) + kPi * tolerance) * tolerance;
}

/// Appends the start and all further vertices by `append_vertices(tolerance)`. A small closed shape would be
/// within the tolerance of a dot or a line, but it should still have an inside.
template <class Append>
void append_with_inside(const Contour& contour, const Affine& m, double tolerance, const Rounding& rounding,
                        VertexPlacement vertices, Append&& append_vertices, std::vector<Point>& out) {
  const std::size_t begin = out.size();
  const auto ring = [&] { return std::span<const Point>(out).subspan(begin); };
  append_vertices(tolerance);
  if (ring().front() != ring().back() ||
      !(ring().size() < 4 || (vertices == VertexPlacement::compact && is_thin(ring(), tolerance)))) {
    return;
  }
  Box box;
  contour.for_each_segment([&](const auto& curve) { box.include(tight_bounds(curve.transformed(m))); });
  const double size = length(box.size());
  const double least = std::min(rounding.error(), tolerance);
  if (size < least) return;
  std::vector<Point> reference;
  append_chords(contour, m, std::max(std::min(tolerance, size) / 16, least), reference);
  const double area = signed_area(reference);
  if (std::abs(area) <= least * size / 2) return;
  for (int retry = 0; retry < kRetries && !(signed_area(ring()) / area > 0.25); ++retry) {
    tolerance = std::max(std::min(tolerance, size / 2) / 2, least / 2);
    out.resize(begin);
    append_vertices(tolerance);
  }
}

}  // namespace

void PolylineMaker::append_vertices(const Contour& contour, const Affine& m, double tolerance,
                                    std::vector<Point>& out) const {
  if (vertices_ == VertexPlacement::compact) {
    append_compact_chords(contour, m, tolerance, out);
  } else if (accuracy_.max_segment) {
    append_even_chords(contour, m, tolerance, *accuracy_.max_segment - 2 * accuracy_.rounding.error(), out);
  } else {
    append_chords(contour, m, tolerance, out);
  }
}

void PolylineMaker::append_contour(const Contour& contour, const Affine& m, double tolerance,
                                   std::vector<Point>& out) const {
  append_with_inside(
      contour, m, tolerance, accuracy_.rounding, vertices_,
      [&](double within) { append_vertices(contour, m, within, out); }, out);
}

void PolylineMaker::flatten(const Contour& contour, const Affine& m, double tolerance, Polylines& out) const {
  append_contour(contour, m, tolerance, out.points);
  out.finish(contour.closure);
}

double PolylineMaker::flatten_densely(const Contour& contour, const Affine& m, double tolerance,
                                      Polylines& out) const {
  // As far as it can be, it is the same for all shapes, so that a curve has the same chords in each.
  const double spent = std::min(kDenseShare * accuracy_.for_curves, tolerance / 4);
  append_with_inside(
      contour, m, spent, accuracy_.rounding, VertexPlacement::on_curve,
      [&](double within) { append_dense_chords(contour, m, within, out.points); }, out.points);
  out.finish(contour.closure);
  return std::ranges::all_of(contour.verbs, [](Verb verb) { return verb == Verb::line; }) ? tolerance
                                                                                          : tolerance - spent;
}

void PolylineMaker::flatten(PathView path, const Affine& m, double tolerance, Polylines& out) const {
  for (const Contour contour : path) {
    if (contour.is_drawn()) flatten(contour, m, tolerance, out);
  }
}

void PolylineMaker::flatten_and_finish(PathView path, const Affine& m, double tolerance,
                                       Polylines& out) const {
  for (const Contour contour : path) {
    if (!contour.is_drawn()) continue;
    append_contour(contour, m, tolerance, out.points);
    finish_in_place(contour.closure, out);
  }
}

void PolylineMaker::finish(Polyline line, Polylines& out) const {
  out.points.insert(out.points.end(), line.points.begin(), line.points.end());
  finish_in_place(line.closure, out);
}

void PolylineMaker::finish_in_place(Closure closure, Polylines& out) const {
  std::vector<Point>& points = out.points;
  const auto first = [&] { return points.begin() + out.unfinished_begin(); };
  if (accuracy_.max_segment) {
    const std::vector<Point> whole(first(), points.end());
    points.erase(first() + 1, points.end());
    for (std::size_t i = 1; i < whole.size(); ++i) {
      append_divided({whole[i - 1], whole[i]}, *accuracy_.max_segment, points);
    }
  }
  std::transform(first(), points.end(), first(), accuracy_.rounding);
  points.erase(std::unique(first(), points.end()), points.end());
  out.finish(closure);
}

void PolylineMaker::append_divided(const Line& line, double longest, std::vector<Point>& out) const {
  constexpr double kSlack = 1 + 1e-12;  // so that a line of 10 takes ten steps of 1
  const Rounding& round = accuracy_.rounding;
  const double span = distance(line.start, line.end);
  std::size_t count = piece_count(span / longest / kSlack);
  for (std::size_t i = 1; i <= count; ++i) {
    if (distance(round(line.point(fraction(i - 1, count))), round(line.point(fraction(i, count)))) >
        longest * kSlack) {
      count = piece_count(span / (longest - 2 * round.error()));  // leaves room for rounding
      break;
    }
  }
  for (std::size_t i = 1; i <= count; ++i) out.push_back(line.point(fraction(i, count)));
}

}  // namespace pathflat
