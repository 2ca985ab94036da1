#include "pathflat/geometry/fit/greedy_beziers.h"

#include <algorithm>

#include "pathflat/geometry/fit/bezier_through.h"
#include "pathflat/geometry/fit/follows_line.h"

namespace pathflat {
namespace {

/// What stands for a stretch of the line.
enum class BezierForm {
  straight,
  single,
  quadratic_pair,  ///< They meet halfway between their control points, and so can follow an inflection.
};

struct BezierPiece {
  std::size_t first = 0;
  std::size_t last = 0;  ///< The same as `first` if nothing fits.
  Segment curve{};
  std::optional<Conic> second{};

  [[nodiscard]] std::size_t edges() const { return last - first; }
};

class GreedyBeziers {
 public:
  GreedyBeziers(const SmoothLine& line, Line ends, BezierKind kind, double tolerance)
      : line_(line), ends_(ends), kind_(kind), tolerance_(tolerance), last_(line.points.size() - 1) {
    lengths_.reserve(line.points.size());
    lengths_.push_back(0);
    for (std::size_t i = 1; i <= last_; ++i) {
      lengths_.push_back(lengths_.back() + distance(line.points[i - 1], line.points[i]));
    }
  }

  [[nodiscard]] std::vector<BezierPiece> run() const {
    constexpr std::size_t kFirstGuess = 16;
    std::vector<BezierPiece> pieces;
    for (std::size_t at = 0; at < last_; at = pieces.back().last) {
      pieces.push_back(best_from(at, pieces.empty() ? kFirstGuess : pieces.back().edges()));
      if (!makes_cubics() && pieces.size() > 1) replace_two_by_pair(pieces);
    }
    if (pieces.size() > 1) share_evenly(pieces[pieces.size() - 2], pieces.back());
    return pieces;
  }

 private:
  [[nodiscard]] bool makes_cubics() const { return kind_ == BezierKind::cubics || kind_ == BezierKind::any; }
  [[nodiscard]] Point knot(std::size_t i) const {
    return i == 0 ? ends_.start : i == last_ ? ends_.end : line_.points[i];
  }

  [[nodiscard]] CurveSketch sketch_of(std::size_t first, std::size_t last) const {
    CurveSketch sketch{knot(first), line_.tangents[first], knot(last), line_.tangents[last],
                       lengths_[last] - lengths_[first]};
    auto after = lengths_.begin() + static_cast<std::ptrdiff_t>(first) + 1;
    for (std::size_t i = 0; i < CurveSketch::kSamples; ++i) {
      const double place = lengths_[first] + fraction(i + 1, CurveSketch::kSamples + 1) * sketch.length;
      after = std::lower_bound(after, lengths_.begin() + static_cast<std::ptrdiff_t>(last), place);
      const auto index = static_cast<std::size_t>(after - lengths_.begin());
      const double edge = lengths_[index] - lengths_[index - 1];
      sketch.samples[i] =
          lerp(line_.points[index], line_.points[index - 1], edge > 0 ? (lengths_[index] - place) / edge : 0);
    }
    return sketch;
  }

  [[nodiscard]] std::optional<BezierPiece> attempt(BezierForm form, std::size_t first,
                                                   std::size_t last) const {
    constexpr double kWorthProving = 1.1;  // the estimate is no bound either way
    const std::span stretch = std::span(line_.points).subspan(first, last + 1 - first);
    const auto proven = [&](const auto& curve, double estimate) {
      return estimate <= kWorthProving * tolerance_ &&
             follows_line(std::span(&curve, 1), stretch, tolerance_);
    };
    if (form == BezierForm::straight) {
      const Line chord{knot(first), knot(last)};
      if (!proven(Conic{chord.start, chord.point(0.5), chord.end}, 0)) return std::nullopt;
      return BezierPiece{first, last, chord};
    }
    const CurveSketch sketch = sketch_of(first, last);
    if (form == BezierForm::single && !makes_cubics()) {
      const ConicFit fit = kind_ == BezierKind::conics ? conic_through(sketch) : quadratic_through(sketch);
      if (!proven(fit.conic, fit.error)) return std::nullopt;
      return BezierPiece{first, last, fit.conic};
    }
    const auto [cubic, error] = cubic_through(sketch, tolerance_);
    if (form == BezierForm::single) {
      return proven(cubic, error) ? std::optional(BezierPiece{first, last, cubic}) : std::nullopt;
    }
    // With three quarters of its handles, they meet in the cubic's middle.
    const Point before = lerp(cubic.start, cubic.control1, 0.75);
    const Point after = lerp(cubic.end, cubic.control2, 0.75);
    const Point joint = lerp(before, after, 0.5);
    const std::array pair{Conic{cubic.start, before, joint}, Conic{joint, after, cubic.end}};
    if (!(error <= 2 * tolerance_) || !follows_line(pair, stretch, tolerance_)) return std::nullopt;
    return BezierPiece{first, last, pair[0], pair[1]};
  }

  /// About the longest that begins where `best` does, or else that. The trials double, and then halve what is
  /// left.
  [[nodiscard]] BezierPiece longest_from(BezierForm form, BezierPiece best, std::size_t guess) const {
    constexpr std::size_t kPrecision = 32;
    const std::size_t first = best.first;
    const std::size_t rest = last_ - first;
    std::size_t fits = best.edges();
    std::size_t fails = rest + 1;
    for (std::size_t edges = 3 * guess >= rest ? rest : guess; fails - fits > 1 + fits / kPrecision;
         edges = fails > rest ? 2 * fits : (fits + fails) / 2) {
      edges = std::clamp(edges, fits + 1, fails - 1);
      if (const auto piece = attempt(form, first, first + edges)) {
        best = *piece;
        fits = edges;
      } else {
        fails = edges;
      }
    }
    return best;
  }

  /// One edge always fits, as a line.
  [[nodiscard]] BezierPiece best_from(std::size_t first, std::size_t guess) const {
    BezierPiece best = longest_from(BezierForm::single, {first, first}, guess);
    if (line_.straights == SmoothLine::Straights::welcome) {
      const std::size_t least = std::max<std::size_t>(best.edges(), 1);
      if (const auto straight = attempt(BezierForm::straight, first, first + least)) {
        return longest_from(BezierForm::straight, *straight, least);
      }
    }
    if (best.edges() == 0 && !makes_cubics()) best = longest_from(BezierForm::quadratic_pair, best, guess);
    return best.edges() > 0 ? best : BezierPiece{first, first + 1, Line{knot(first), knot(first + 1)}};
  }

  /// A pair whose joint is free may get farther than two conics did, and as far as one and a pair.
  void replace_two_by_pair(std::vector<BezierPiece>& pieces) const {
    const BezierPiece& before = pieces[pieces.size() - 2];
    const std::size_t least =
        pieces.back().last - before.first + (before.second || pieces.back().second ? 0 : 1);
    if (before.first + least > last_) return;
    const auto pair = attempt(BezierForm::quadratic_pair, before.first, before.first + least);
    if (!pair) return;
    pieces.pop_back();
    pieces.back() = longest_from(BezierForm::quadratic_pair, *pair, least);
  }

  /// Greed leaves a stub at the end.
  void share_evenly(BezierPiece& piece, BezierPiece& stub) const {
    if (2 * stub.edges() >= piece.edges() || std::holds_alternative<Line>(piece.curve)) return;
    const auto form_of = [](const BezierPiece& old) {
      return old.second ? BezierForm::quadratic_pair : BezierForm::single;
    };
    const std::size_t middle = (piece.first + stub.last) / 2;
    const auto after = attempt(form_of(stub), middle, stub.last);
    const auto before = after ? attempt(form_of(piece), piece.first, middle) : std::nullopt;
    if (!before || !after) return;
    piece = *before;
    stub = *after;
  }

  const SmoothLine& line_;
  Line ends_;
  BezierKind kind_;
  double tolerance_;
  std::size_t last_;
  std::vector<double> lengths_;  ///< Up to each point.
};

}  // namespace

void append_greedy_beziers(const SmoothLine& line, Point end, BezierKind kind, double tolerance, Path& out) {
  constexpr double kShareForStraightSide = 0.01;
  const Conic chord{out.current_point(), lerp(out.current_point(), end, 0.5), end};
  if (is_nearly_smooth(line.tangents.front(), end - chord.start) &&
      is_nearly_smooth(line.tangents.back(), end - chord.start) &&
      follows_line(std::span(&chord, 1), line.points, kShareForStraightSide * tolerance)) {
    return out.line_to(end);
  }
  for (const BezierPiece& piece : GreedyBeziers(line, {out.current_point(), end}, kind, tolerance).run()) {
    out.append(piece.curve);
    if (piece.second) out.append(*piece.second);
  }
}

}  // namespace pathflat
