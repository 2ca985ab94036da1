#pragma once

#include "pathflat/parse/svg/node.h"

namespace pathflat::svg {

/// What a mask or a pattern's tile draws.
struct Content {
  std::uint32_t index = 0;  ///< In the scene's contents.
  bool is_empty = false;
  bool is_whole = true;  ///< False if a bitmap, dropped text or a filter's colours are missing from it.
};

class ContentPainter {
 public:
  ContentPainter() = default;
  ContentPainter(const ContentPainter&) = delete;
  ContentPainter& operator=(const ContentPainter&) = delete;
  virtual ~ContentPainter() = default;

  /// Draws the children of an element, or finds them drawn so already.
  virtual Content paint_content(xml::Element holder, const Affine& transform, Vector viewport) = 0;
};

}  // namespace pathflat::svg
