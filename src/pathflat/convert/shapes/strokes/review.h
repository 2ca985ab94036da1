#pragma once

#include "pathflat/convert/shapes/strokes/joints.h"

namespace pathflat {

/// Compares the joints of a stroke as it would be written with the true ones.
class StrokeReview {
 public:
  enum class Demand {
    no_spikes,  ///< No miter grows where the true stroke has none, or a much shorter one.
    true_edge,  ///< Every join and cap is within the tolerance.
  };

  struct Terms {
    Demand demand;
    Pen pen;           ///< The true one, in the shape's coordinates.
    Affine transform;  ///< From those to the output's.
    double width;      ///< Of the written pen.
    double tolerance;  ///< For a joint's edge.
    Rounding rounding;
  };

  /// A segment of the written lines, by its polyline and the point that it leads to.
  using Fault = std::pair<std::uint32_t, std::uint32_t>;

  explicit StrokeReview(const Terms& terms) : terms_(terms) {}

  /// Adds a drawn contour and its written joints.
  void add(const Contour& contour, const std::vector<Joint>& written);
  /// For the polyline just added, which has so many joints: looks for chords that bend so sharply near a flat
  /// cap or a bevel that the pen passes it.
  void check_bends(std::size_t joints);

  /// The true pen at the written width, or else the nearest to it that meets the demand.
  [[nodiscard]] std::optional<Pen> fitting_pen() const;
  /// The true pen, with a miter limit below that of every spike that is at least `least_ratio` long.
  [[nodiscard]] Pen blunted_pen(double least_ratio) const;
  /// Where the true pen falls short of the demand.
  [[nodiscard]] std::vector<Fault> faults() const;

 private:
  struct Pair {
    Joint written;
    std::optional<Joint> truth;  ///< If the stroke has a corner or cap here.
    std::uint32_t contour;
    bool is_true_turn = false;  ///< Whether the true centre line turns here, if only under a round join.
  };

  [[nodiscard]] Pen written_pen() const;
  [[nodiscard]] bool fits(const Pair& pair, const Pen& pen) const;
  [[nodiscard]] bool fits_all(const Pen& pen) const;
  [[nodiscard]] bool is_at(const Joint& truth, const Joint& written) const;
  /// `step` is 1 to go forwards, and one less than the number of joints to go backwards.
  void check_bend(std::span<const Pair> contour, std::size_t from, std::size_t step);

  Terms terms_;
  std::vector<Pair> pairs_;
  std::vector<Fault> passing_;
  std::uint32_t contours_ = 0;
  bool has_corners_ = false;
  bool misses_corners_ = false;
};

}  // namespace pathflat
