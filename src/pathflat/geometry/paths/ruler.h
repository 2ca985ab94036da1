#pragma once

#include <vector>

#include "pathflat/geometry/paths/segment.h"

namespace pathflat {

/// Measures lengths along one segment, to about 1e-12 of its own.
class Ruler {
 public:
  explicit Ruler(const Segment& segment);

  [[nodiscard]] double length() const { return marks_.back().length; }
  /// The parameter at a distance from the start, clamped to [0, 1].
  [[nodiscard]] double parameter_at(double distance) const;

 private:
  struct Mark {
    double t;
    double length;
  };

  [[nodiscard]] double speed(double t) const;
  [[nodiscard]] double integrate(double t0, double t1) const;
  void mark_up_to(double t1, double estimate, double allowed_error, int depth);

  Segment segment_;
  std::vector<Mark> marks_;
};

}  // namespace pathflat
