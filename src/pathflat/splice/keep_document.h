#pragma once

#include <string>

#include "pathflat/base/diagnostics.h"
#include "pathflat/base/options.h"

namespace pathflat {

struct SplicedDocument {
  std::string bytes;  ///< In the input's encoding, uncompressed.
  double tolerance = 0;
  std::size_t shapes = 0;  ///< Those that changed.
  std::size_t curves_in = 0;
  std::size_t points_out = 0;
};

/// Replaces the curves in an SVG file, and leaves every other byte as it is.
SplicedDocument splice_curves(std::string bytes, const ReadOptions& read, const ConvertOptions& asked,
                              Diagnostics& diagnostics);

}  // namespace pathflat
