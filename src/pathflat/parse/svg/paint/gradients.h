#pragma once

#include "pathflat/parse/svg/paint/theming.h"

namespace pathflat::svg {

/// A gradient with its href chain resolved. Its transform leads to the painted element's user space, or to
/// the unit square of its bounding box.
struct GradientTemplate {
  enum class Units { bounding_box, user_space };

  Gradient gradient;
  Units units = Units::bounding_box;
  Vector viewport;  ///< The one that percentages were resolved in.
};

class GradientReader {
 public:
  GradientReader(Source& source, Palette& palette, ThemeReader themes)
      : source_(source), palette_(palette), themes_(themes) {}

  /// Valid until the next call.
  const GradientTemplate& read(xml::Element element, Vector viewport);

 private:
  void read_geometry(std::span<const xml::Element> chain, GradientTemplate& out);
  Range stops_of(xml::Element element);

  Source& source_;
  Palette& palette_;
  ThemeReader themes_;
  std::unordered_map<std::uint32_t, GradientTemplate> templates_;
  std::unordered_map<std::uint32_t, Range> stops_;
};

}  // namespace pathflat::svg
