#include "pathflat/geometry/lines/even_chords.h"

#include "pathflat/geometry/lines/chord_error.h"
#include "pathflat/geometry/lines/chords.h"
#include "pathflat/geometry/paths/ruler.h"

namespace pathflat {
namespace {

constexpr std::size_t kPriceOfEvenness = 3;

template <class Visit>
void for_each_step(const Ruler& ruler, std::size_t count, Visit&& visit) {
  double t0 = 0;
  for (std::size_t i = 1; i <= count; ++i) {
    const double t1 = ruler.parameter_at(fraction(i, count) * ruler.length());
    visit(t0, t1);
    t0 = t1;
  }
}

void append_even(const Line& line, double /*tolerance*/, double /*spacing*/, std::vector<Point>& out) {
  out.push_back(line.end);
}

template <class Curve>
void append_even(const Curve& curve, double tolerance, double spacing, std::vector<Point>& out) {
  const Ruler ruler(curve);
  const std::size_t before = out.size();
  append_chords(curve, tolerance, out);
  const std::size_t for_spacing = piece_count(ruler.length() / spacing);
  const std::size_t least = std::max(for_spacing, out.size() - before);
  out.resize(before);

  std::size_t count = least;
  while (count <= kPriceOfEvenness * least) {
    double worst = 0;
    for_each_step(ruler, count,
                  [&](double t0, double t1) { worst = std::max(worst, chord_error(curve, t0, t1)); });
    if (worst <= tolerance) break;
    count = std::max(count + 1, piece_count(static_cast<double>(count) * std::sqrt(worst / tolerance) - 1));
  }
  for_each_step(ruler, count <= kPriceOfEvenness * least ? count : for_spacing, [&](double t0, double t1) {
    if (chord_error(curve, t0, t1) <= tolerance) {
      out.push_back(curve.point(t1));
    } else {
      append_chords(curve.part(t0, t1), tolerance, out);
    }
  });
}

}  // namespace

void append_even_chords(const Contour& contour, const Affine& m, double tolerance, double spacing,
                        std::vector<Point>& out) {
  out.push_back(m * contour.start());
  contour.for_each_segment(
      [&](const auto& curve) { append_even(curve.transformed(m), tolerance, spacing, out); });
}

}  // namespace pathflat
