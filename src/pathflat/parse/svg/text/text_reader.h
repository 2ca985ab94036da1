#pragma once

#include <map>

#include "pathflat/parse/svg/walker.h"

namespace pathflat::svg {

struct Typesetting;

/// Turns text, flowRoot and foreignObject elements into outlines. One serves a whole document.
class TextReader {
 public:
  TextReader(Source& source, ShapeStore& shapes);
  ~TextReader();
  TextReader(const TextReader&) = delete;
  TextReader& operator=(const TextReader&) = delete;

  /// In the element's own user space. The contours are in the pool of the shapes.
  TextBlock read(const Node& node, Vector viewport, Walker& walker);

  /// Whether a switch should choose this foreignObject, rather than go on to its fallback.
  bool can_draw(xml::Element foreign_object);

 private:
  Typesetting& typesetting();

  Source& source_;
  ShapeStore& shapes_;
  std::map<std::uint32_t, bool> accepted_labels_;
  std::unique_ptr<Typesetting> typesetting_;  ///< Made for the first text.
};

}  // namespace pathflat::svg
