#pragma once

#include "pathflat/scene/page.h"

namespace pathflat {

/// Where a page lands in the output, after --fit-page, --mirror, --rotate, --unit, --width, --height,
/// --flip-y and --origin.
struct Placement {
  Affine to_output;
  Page page;
  Unit unit = Unit::user;
  /// Where the page's pixels are not square in output units, this is for the shorter way.
  double units_per_pixel = 1;
  /// The drawing's own page in output coordinates, and its longer side in pixels, whatever --fit-page does.
  Box drawn_page{};
  double drawn_side = 0;

  /// In output units.
  [[nodiscard]] double resolve(const Length& length) const;
};

/// Whether the output's physical size comes from the page's pixels.
bool depends_on_dpi(const ConvertOptions& options);

/// `content` is what --fit-page fits the page to, in the coordinates of the view box.
Placement place(const Page& drawn, const ConvertOptions& options, const Box& content = {});

}  // namespace pathflat
