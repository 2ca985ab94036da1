#include "pathflat/geometry/fit/greedy_arcs.h"

#include "pathflat/geometry/elementary.h"
#include "pathflat/geometry/fit/arc_through.h"
#include "pathflat/geometry/fit/circular_arc.h"
#include "pathflat/geometry/paths/polylines.h"

namespace pathflat {
namespace {

/// A piece of a dense line has about this many edges, since the two errors shrink with different powers.
constexpr std::size_t kFirstGuessOfEdges = 32;
/// A search ends within this share of the longest piece. With that it takes a bounded number of trials.
constexpr std::size_t kSearchPrecision = 64;
/// After so many guesses from the error, bisection, which no shape of the error can mislead.
constexpr int kGuidedArcTrials = 4;

struct ArcPiece {
  std::size_t first = 0;
  std::size_t last = 0;
  Vector half_sweep{1, 0};

  [[nodiscard]] std::size_t edges() const { return last - first; }
};

class GreedyArcs {
 public:
  GreedyArcs(std::span<const Point> dense, double tolerance, const Rounding& rounding, Path& out)
      : dense_(dense), tolerance_(tolerance), rounding_(rounding), out_(out) {}

  void run() {
    const std::size_t end = dense_.size() - 1;
    ArcPiece piece = longest_from(0, kFirstGuessOfEdges);
    while (piece.last < end) {
      ArcPiece next = longest_from(piece.last, piece.edges());
      if (next.last == end) share_evenly(piece, next);
      append(piece);
      piece = next;
    }
    append(piece);
  }

 private:
  [[nodiscard]] std::span<const Point> stretch(std::size_t first, std::size_t last) const {
    return dense_.subspan(first, last + 1 - first);
  }
  [[nodiscard]] Line chord(std::size_t first, std::size_t last) const {
    return {rounding_(dense_[first]), rounding_(dense_[last])};
  }
  [[nodiscard]] ArcTrial attempt(std::size_t first, std::size_t last) const {
    return try_arc(stretch(first, last), chord(first, last), tolerance_);
  }

  /// One edge always fits, as a line.
  [[nodiscard]] ArcPiece longest_from(std::size_t first, std::size_t guess) const {
    const std::size_t rest = dense_.size() - 1 - first;
    ArcPiece best{first, first + 1};
    std::size_t fails = rest + 1;
    std::size_t edges = 2 * guess >= rest ? rest : guess;
    for (int trials = 1; fails - best.edges() > 1 + best.edges() / kSearchPrecision; ++trials) {
      edges = std::clamp(edges, best.edges() + 1, fails - 1);
      const ArcTrial trial = attempt(first, first + edges);
      if (trial.fits) {
        best = {first, first + edges, trial.half_sweep};
      } else {
        fails = edges;
      }
      if (trials > kGuidedArcTrials) {
        edges = fails > rest ? 2 * best.edges() : (best.edges() + fails) / 2;
      } else {
        // The error grows with the third power of the length.
        const double growth = std::clamp(math::cbrt(tolerance_ / trial.error), 0.25, 4.0);
        edges = static_cast<std::size_t>(growth * static_cast<double>(edges));
      }
    }
    return best;
  }

  /// Greed leaves a stub at the end.
  void share_evenly(ArcPiece& piece, ArcPiece& stub) const {
    if (piece.half_sweep.y == 0 || 2 * stub.edges() >= piece.edges()) return;
    const std::size_t middle = (piece.first + stub.last) / 2;
    const ArcTrial after = attempt(middle, stub.last);
    const ArcTrial before = after.fits ? attempt(piece.first, middle) : after;
    if (!before.fits) return;
    piece = {piece.first, middle, before.half_sweep};
    stub = {middle, stub.last, after.half_sweep};
  }

  void append(const ArcPiece& piece) {
    const Line line = chord(piece.first, piece.last);
    if (line.start == line.end) return;
    const double sagitta =
        distance(line.start, line.end) / 2 * std::abs(piece.half_sweep.y) / (1 + piece.half_sweep.x);
    if (sagitta == 0 ||
        (sagitta <= 2 * tolerance_ && try_line(stretch(piece.first, piece.last), line, tolerance_).fits)) {
      out_.line_to(line.end);
    } else {
      out_.append(circular_arc(line.start, line.end, piece.half_sweep));
    }
  }

  std::span<const Point> dense_;
  double tolerance_;
  Rounding rounding_;
  Path& out_;
};

/// Greed finds the two halves of a circle only if it ends the first just opposite the start, where there may
/// not even be a vertex. Returns false, and adds nothing, if the ring is no circle.
bool append_as_circle(std::span<const Point> ring, double tolerance, const Rounding& rounding, Path& out) {
  const double perimeter = polyline_length(ring);
  std::size_t after = 1;
  double rest = perimeter / 2;
  for (; after + 1 < ring.size() && rest > distance(ring[after - 1], ring[after]); ++after) {
    rest -= distance(ring[after - 1], ring[after]);
  }
  const Point opposite = ring[after - 1] + rest * normalized(ring[after] - ring[after - 1]);
  if (distance(ring.front(), opposite) < 0.3 * perimeter) return false;  // a circle has 1 / pi

  std::vector<Point> vertices(ring.begin(), ring.end());
  vertices.insert(vertices.begin() + static_cast<std::ptrdiff_t>(after), opposite);
  const Line diameter{rounding(ring.front()), rounding(opposite)};
  const ArcTrial there = try_arc(std::span(vertices).first(after + 1), diameter, tolerance);
  const ArcTrial back =
      try_arc(std::span(vertices).subspan(after), {diameter.end, diameter.start}, tolerance);
  if (!there.fits || !back.fits || !(there.half_sweep.y * back.half_sweep.y > 0)) return false;
  out.append(circular_arc(diameter.start, diameter.end, there.half_sweep));
  out.append(circular_arc(diameter.end, diameter.start, back.half_sweep));
  return true;
}

}  // namespace

void append_greedy_arcs(std::span<const Point> dense, double tolerance, const Rounding& rounding, Path& out) {
  if (dense.size() < 2) return;
  if (dense.front() == dense.back() && append_as_circle(dense, tolerance, rounding, out)) return;
  GreedyArcs(dense, tolerance, rounding, out).run();
}

}  // namespace pathflat
