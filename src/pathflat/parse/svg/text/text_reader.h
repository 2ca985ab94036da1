#pragma once

#include "pathflat/parse/svg/walker.h"

namespace pathflat::svg {

/// Turns text, flowRoot and foreignObject elements into outlines. One serves a whole document.
class TextReader {
 public:
  TextReader(Source& source, ShapeStore& /*shapes*/) : source_(source) {}

  /// In the element's own user space. The contours are in the pool of the shapes.
  TextBlock read(const Node& node, Vector viewport, Walker& walker);

  /// Whether a switch should choose this foreignObject, rather than go on to its fallback.
  bool can_draw(xml::Element foreign_object);

 private:
  Source& source_;
};

}  // namespace pathflat::svg
