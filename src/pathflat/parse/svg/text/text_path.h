#pragma once

#include "pathflat/geometry/paths/ruler.h"
#include "pathflat/parse/svg/text/parts.h"

namespace pathflat::svg {

/// The path that a textPath element follows.
class TextPath {
 public:
  /// Nothing, with a warning, if it names no shape.
  static std::optional<TextPath> read(const TextJob& job, const Node& element);

  /// The frame whose x axis is the tangent at a distance from the start offset. Nothing beyond the ends.
  [[nodiscard]] std::optional<Affine> frame_at(double distance) const;
  [[nodiscard]] Point end() const { return end_; }

 private:
  struct Piece {
    Segment segment;
    Ruler ruler;
    double start;  ///< Its distance along the path.
  };

  explicit TextPath(const Path& path);

  std::vector<Piece> pieces_;
  double length_ = 0;
  double offset_ = 0;
  bool is_reversed_ = false;
  Point end_;
};

}  // namespace pathflat::svg
