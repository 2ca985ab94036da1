#include "pathflat/geometry/fit/to_conics.h"

#include "pathflat/geometry/fit/conic_fit.h"
#include "pathflat/geometry/fit/curve_distance.h"
#include "pathflat/geometry/lines/chord_error.h"
#include "pathflat/geometry/numeric/greedy.h"

namespace pathflat {
namespace {

/// The fit's estimate comes from samples, so aim this far below the tolerance for the proof to follow.
constexpr double kEstimateShare = 0.96;

enum class Evidence { estimate, proof };

/// Whether a piece is too small for its shape to show, as around a cusp, which no conic can follow.
bool is_speck(const Cubic& piece, double tolerance) {
  return std::max({distance(piece.start, piece.control1), distance(piece.start, piece.control2),
                   distance(piece.start, piece.end)}) <= tolerance;
}

std::optional<Segment> proven_fit(const Cubic& piece, double tolerance) {
  const ConicFit fit = fit_conic(piece);
  const Conic parabola{fit.conic.start, fit.conic.control, fit.conic.end};
  if (fit.parabola_error <= kEstimateShare * tolerance && is_within(piece, parabola, tolerance)) {
    return parabola;
  }
  if (fit.error <= tolerance && is_within(piece, fit.conic, tolerance)) return fit.conic;
  if (is_speck(piece, tolerance)) return Line{piece.start, piece.end};
  return std::nullopt;
}

void cut_into_pieces(const Cubic& cubic, double tolerance, Evidence evidence, std::vector<Cubic>& pieces) {
  const auto error = [&](double t0, double t1) {
    const Cubic piece = cubic.part(t0, t1);
    double estimate = fit_conic(piece).error / kEstimateShare;
    if (estimate > tolerance && is_speck(piece, tolerance)) estimate = tolerance / 2;
    return evidence == Evidence::estimate || estimate > tolerance || proven_fit(piece, tolerance) ? estimate
                                                                                                  : kInfinity;
  };
  for_each_longest_piece({.tolerance = tolerance, .order = 4.5, .precision = 0.01}, error,
                         [&](double t0, double t1) { pieces.push_back(cubic.part(t0, t1)); });
}

/// Where the curvature changes sign: the roots of v x a. A cusp is a double root.
Parameters inflections(const Cubic& cubic) {
  const Vector first = cubic.control1 - cubic.start;
  const Vector second = cubic.control2 - cubic.control1 - first;
  const Vector third = cubic.end - cubic.control2 - first - 2 * second;
  Parameters roots;
  roots.add_roots(cross(second, third), cross(first, third), cross(first, second));
  return roots;
}

/// A conic cannot inflect, so inflections are natural joints; but a piece can often run a little past one.
std::vector<Cubic> fewest_pieces(const Cubic& cubic, double tolerance, Evidence evidence) {
  std::vector<Cubic> straight_through;
  cut_into_pieces(cubic, tolerance, evidence, straight_through);
  const Parameters joints = inflections(cubic);
  if (straight_through.size() == 1 || joints.begin() == joints.end()) return straight_through;
  std::vector<Cubic> jointed;
  double from = 0;
  for (const double joint : joints) {
    cut_into_pieces(cubic.part(from, joint), tolerance, evidence, jointed);
    from = joint;
  }
  cut_into_pieces(cubic.part(from, 1), tolerance, evidence, jointed);
  return jointed.size() <= straight_through.size() ? jointed : straight_through;
}

}  // namespace

void append_conics(const ChordArc& arc, double tolerance, Path& out) {
  if (append_if_flat(arc, tolerance, out)) return;
  for (const Conic& conic : arc.to_conics()) out.append(conic);
}

void append_conics(const Cubic& cubic, double tolerance, Path& out) {
  if (append_if_flat(cubic, tolerance, out)) return;
  const auto append = [&](const Segment& segment) {
    std::visit([&](const auto& curve) { out.append(curve); }, segment);
  };
  if (const auto single = proven_fit(cubic, tolerance)) return append(*single);
  if (chord_error(cubic, 0, 1) <= tolerance) return out.line_to(cubic.end);

  std::vector<Segment> fits;
  for (const Evidence evidence : {Evidence::estimate, Evidence::proof}) {
    fits.clear();
    const std::vector<Cubic> pieces = fewest_pieces(cubic, tolerance, evidence);
    for (const Cubic& piece : pieces) {
      if (const auto fit = proven_fit(piece, tolerance)) fits.push_back(*fit);
    }
    if (fits.size() == pieces.size()) break;  // as it always is when the search itself asked for proof
  }
  std::ranges::for_each(fits, append);
}

}  // namespace pathflat
