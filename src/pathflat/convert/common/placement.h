#pragma once

#include "pathflat/scene/page.h"

namespace pathflat {

/// Where a page lands in the output, after --unit, --width, --height, --flip-y and --origin.
struct Placement {
  Affine to_output;
  Page page;
  Unit unit = Unit::user;
  /// Where the page's pixels are not square in output units, this is for the shorter way.
  double units_per_pixel = 1;

  /// In output units.
  [[nodiscard]] double resolve(const Length& length) const;
};

/// Whether the output's physical size comes from the page's pixels.
bool depends_on_dpi(const ConvertOptions& options);

Placement place(const Page& page, const ConvertOptions& options);

}  // namespace pathflat
