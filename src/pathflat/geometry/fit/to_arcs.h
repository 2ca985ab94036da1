#pragma once

#include <optional>

#include "pathflat/geometry/numeric/rounding.h"
#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// Turns contours into few lines and circular arcs with rounded ends. Ends, corners, straight lines and true
/// arcs stay; all else is fitted. It keeps its buffers from one contour to the next.
class ArcFitter {
 public:
  explicit ArcFitter(const Rounding& rounding) : rounding_(rounding) {}

  /// Continues the path, which stands at the contour's rounded start, to within the tolerance plus the
  /// rounding error. The tolerance must have been through `without_noise`.
  void append(const Contour& contour, const Affine& m, double tolerance, Path& out);

 private:
  template <class Curve>
  void add(const Curve& curve);
  void add_true_arc(const ChordArc& arc);
  void flush_true_arc();
  void flush_run();

  Rounding rounding_;
  double tolerance_ = 0;
  Path* out_ = nullptr;
  // What is not yet in the output is either a true arc, or a run of segments without a corner between curves.
  std::optional<ChordArc> true_arc_;
  std::vector<Point> dense_;
  std::vector<std::size_t> line_joints_;  ///< The vertices of the run between two lines.
  bool has_curves_ = false;
  Vector heading_;
  std::optional<double> last_line_;  ///< The length of the last segment, if that is straight.
};

}  // namespace pathflat
