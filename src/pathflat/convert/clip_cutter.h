#pragma once

#include "pathflat/convert/accuracy.h"
#include "pathflat/geometry/areas/window.h"
#include "pathflat/scene/scene.h"

namespace pathflat {

/// Cuts polylines in output coordinates by the clips around a shape.
class ClipCutter {
 public:
  ClipCutter(const Scene& scene, const Affine& to_output, const Accuracy& accuracy);

  /// Takes up the clips of a group and of those around it. Returns whether there are any.
  bool select(std::uint32_t group);

  /// A quick answer; `partial` means only that the box has to be looked into.
  [[nodiscard]] Visibility visibility(const Box& box) const;
  /// Each leaves what is seen in place of its argument. Lines keep their order and direction.
  Visibility cut_lines(Polylines& lines) const;
  Visibility cut_area(Polylines& rings, FillRule rule) const;

 private:
  const Scene& scene_;
  Affine to_output_;
  double tolerance_;
  double grid_;
  /// From the outermost in. Shapes come in drawing order, so most of it carries over to the next.
  std::vector<std::pair<std::uint32_t, Window>> windows_;
  std::vector<std::uint32_t> wanted_;
};

}  // namespace pathflat
