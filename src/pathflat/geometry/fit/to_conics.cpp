#include "pathflat/geometry/fit/to_conics.h"

#include "pathflat/geometry/fit/conic_fit.h"
#include "pathflat/geometry/fit/curve_distance.h"
#include "pathflat/geometry/lines/chord_error.h"
#include "pathflat/geometry/numeric/greedy.h"

namespace pathflat {
namespace {

/// The fit's estimate comes from samples, so aim this far below the tolerance for the proof to follow.
constexpr double kEstimateShare = 0.965;

enum class Evidence { estimate, proof };
enum class Weights { up_to_one, one };

/// Whether a piece is too small for its shape to show, as around a cusp, which no conic can follow.
bool is_speck(const Cubic& piece, double tolerance) {
  return std::max({distance(piece.start, piece.control1), distance(piece.start, piece.control2),
                   distance(piece.start, piece.end)}) <= tolerance;
}

std::optional<Segment> proven_fit(const Cubic& piece, double tolerance, Weights weights) {
  const ConicFit simplest =
      fit_conic(piece, weights == Weights::one ? kInfinity : kEstimateShare * tolerance);
  if (simplest.error <= tolerance) {
    if (is_within(piece, simplest.conic, tolerance)) return simplest.conic;
    const Conic best = weights == Weights::one ? simplest.conic : fit_conic(piece).conic;
    if (best.weight != simplest.conic.weight && is_within(piece, best, tolerance)) return best;
  }
  if (is_speck(piece, tolerance)) return Line{piece.start, piece.end};
  return std::nullopt;
}

/// The error of the best conic for a piece of a cubic.
struct PieceError {
  const Cubic& cubic;
  double tolerance;
  Weights weights;
  Evidence evidence;

  double operator()(double t0, double t1) const {
    const Cubic piece = cubic.part(t0, t1);
    double estimate = fit_conic(piece, weights == Weights::one ? kInfinity : 0).error / kEstimateShare;
    if (!(estimate <= tolerance) && is_speck(piece, tolerance)) estimate = tolerance / 2;
    return evidence == Evidence::estimate || estimate > tolerance || proven_fit(piece, tolerance, weights)
               ? estimate
               : kInfinity;
  }
  [[nodiscard]] PieceSearch search() const {
    return {.tolerance = tolerance, .order = weights == Weights::one ? 3.5 : 4.5, .precision = 0.01};
  }
};

void cut_into_pieces(const PieceError& error, std::vector<Cubic>& pieces) {
  for_each_longest_piece(error.search(), error,
                         [&](double t0, double t1) { pieces.push_back(error.cubic.part(t0, t1)); });
}

/// The same, but it tries one piece and two halves before it searches.
void cut_into_few_pieces(const PieceError& error, std::vector<Cubic>& pieces) {
  if (error(0, 1) <= error.tolerance) return pieces.push_back(error.cubic);
  if (!(error(0, 0.5) <= error.tolerance && error(0.5, 1) <= error.tolerance)) {
    return cut_into_pieces(error, pieces);
  }
  pieces.push_back(error.cubic.part(0, 0.5));
  pieces.push_back(error.cubic.part(0.5, 1));
}

/// Whether the longest pieces are fewer than `count`. The last need not be searched for.
bool takes_fewer_than(std::size_t count, const PieceError& error) {
  double t0 = 0;
  for (std::size_t left = count - 1; left > 1 && t0 < 1; --left) {
    t0 = longest_piece(t0, (1 - t0) / static_cast<double>(left), error.search(), error);
  }
  return t0 == 1 || error(t0, 1) <= error.tolerance;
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
std::vector<Cubic> fewest_pieces(const Cubic& cubic, double tolerance, Weights weights, Evidence evidence) {
  const PieceError whole{cubic, tolerance, weights, evidence};
  std::vector<Cubic> jointed;
  double from = 0;
  for (const double joint : inflections(cubic)) {
    cut_into_few_pieces({cubic.part(from, joint), tolerance, weights, evidence}, jointed);
    from = joint;
  }
  if (from > 0) {
    cut_into_few_pieces({cubic.part(from, 1), tolerance, weights, evidence}, jointed);
    if (jointed.size() == 2 || !takes_fewer_than(jointed.size(), whole)) return jointed;
  }
  std::vector<Cubic> straight_through;
  cut_into_pieces(whole, straight_through);
  return from > 0 && jointed.size() <= straight_through.size() ? jointed : straight_through;
}

/// Where one piece does not do, any two that do are the fewest, and need no search.
bool append_if_two_fit(const Cubic& cubic, double joint, double tolerance, Weights weights, Path& out) {
  const auto first = proven_fit(cubic.part(0, joint), tolerance, weights);
  const auto second = first ? proven_fit(cubic.part(joint, 1), tolerance, weights) : std::nullopt;
  if (!first || !second) return false;
  out.append(*first);
  out.append(*second);
  return true;
}

void append_fitted_conics(const Cubic& cubic, double tolerance, Weights weights, Path& out) {
  if (append_if_flat(cubic, tolerance, out)) return;
  if (const auto single = proven_fit(cubic, tolerance, weights)) return out.append(*single);
  if (chord_error(cubic, 0, 1) <= tolerance) return out.line_to(cubic.end);
  const Parameters joints = inflections(cubic);
  if (append_if_two_fit(cubic, joints.begin() == joints.end() ? 0.5 : *joints.begin(), tolerance, weights,
                        out)) {
    return;
  }

  std::vector<Segment> fits;
  for (const Evidence evidence : {Evidence::estimate, Evidence::proof}) {
    fits.clear();
    const std::vector<Cubic> pieces = fewest_pieces(cubic, tolerance, weights, evidence);
    for (const Cubic& piece : pieces) {
      if (const auto fit = proven_fit(piece, tolerance, weights)) fits.push_back(*fit);
    }
    if (fits.size() == pieces.size()) break;  // as it always is when the search itself asked for proof
  }
  for (const Segment& fit : fits) out.append(fit);
}

/// The parabola with the end tangents of an arc of the unit circle passes this far outside its middle.
double circle_quadratic_error(double half_angle) {
  const double cosine = math::cos(half_angle);
  return cosine > 0 ? 2 * square(square(math::sin(half_angle / 2))) / cosine : kInfinity;
}

Conic to_parabola(const ChordArc& arc) {
  Conic conic = arc.to_conic();
  conic.weight = 1;
  return conic;
}

/// On an ellipse's flat sides the circle's error is smaller than at its tips.
double quadratic_error(const ChordArc& arc, double tolerance) {
  constexpr double kLargestHalfAngle = 0.3 * kPi;
  if (arc.half_angle > kLargestHalfAngle) return kInfinity;
  const double error = circle_quadratic_error(arc.half_angle);
  const double most = error * arc.axes().max_scale();
  if (most <= tolerance || error * arc.axes().min_scale() > tolerance) return most;
  return is_within(elevated(to_parabola(arc)), arc.to_conic(), tolerance) ? tolerance / 2 : most;
}

}  // namespace

void append_conics(const ChordArc& arc, double tolerance, Path& out) {
  if (append_if_flat(arc, tolerance, out)) return;
  for (const Conic& conic : arc.to_conics()) out.append(conic);
}

void append_conics(const Cubic& cubic, double tolerance, Path& out) {
  append_fitted_conics(cubic, tolerance, Weights::up_to_one, out);
}

void append_quadratics(const Conic& conic, double tolerance, Path& out) {
  if (conic.weight == 1) return out.append(conic);
  append_quadratics(ChordArc::from_conic(conic), tolerance, out);
}

void append_quadratics(const ChordArc& arc, double tolerance, Path& out) {
  if (append_if_flat(arc, tolerance, out)) return;
  const auto error = [&](double t0, double t1) { return quadratic_error(arc.part(t0, t1), tolerance); };
  std::vector<double> knots{0};
  for_each_longest_piece({.tolerance = tolerance, .order = 4}, error,
                         [&](double /*t0*/, double t1) { knots.push_back(t1); });
  // Equal pieces are symmetric, and a circle's always do.
  const std::size_t count = knots.size() - 1;
  std::size_t equal = 0;
  while (equal < count && error(fraction(equal, count), fraction(equal + 1, count)) <= tolerance) ++equal;
  for (std::size_t i = 1; i <= count; ++i) {
    if (equal == count) knots[i] = fraction(i, count);
    out.append(to_parabola(arc.part(knots[i - 1], knots[i])));
  }
}

void append_quadratics(const Cubic& cubic, double tolerance, Path& out) {
  append_fitted_conics(cubic, tolerance, Weights::one, out);
}

}  // namespace pathflat
