#pragma once

#include "pathflat/parse/svg/paint/content.h"
#include "pathflat/parse/svg/paint/gradients.h"
#include "pathflat/parse/svg/walker.h"

namespace pathflat::svg {

enum class PaintPart { fill, stroke, markers };
std::array<PaintPart, 3> paint_order(const Node& shape);

/// Resolves the fill and stroke of shapes into a palette.
class PaintReader {
 public:
  PaintReader(Walker& walker, ContentPainter& painter, Palette& palette, ThemeReader themes)
      : walker_(walker),
        painter_(painter),
        source_(walker.source()),
        palette_(palette),
        themes_(themes),
        gradients_(source_, palette, themes) {}

  Style style_of(const Node& shape, Range contours, const Place& place);

 private:
  /// `contours` are the node's own, or empty if it is not a shape.
  std::optional<Paint> paint_of(const Node& node, Key key, double opacity, Range contours,
                                const Place& place);
  Box painted_box(const Node& node, Range contours, const Place& place);
  /// `fallback` serves where the pattern cannot.
  std::optional<Paint> pattern_paint(xml::Element pattern, const Box& box, const Place& place, double opacity,
                                     const std::optional<Paint>& fallback);
  DashPattern dashes_of(const Node& shape, Range contours, const LengthContext& lengths);

  Walker& walker_;
  ContentPainter& painter_;
  Source& source_;
  Palette& palette_;
  ThemeReader themes_;
  GradientReader gradients_;
};

}  // namespace pathflat::svg
