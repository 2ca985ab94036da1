#pragma once

#include "pathflat/convert/common/accuracy.h"
#include "pathflat/splice/survey.h"

namespace pathflat {

/// The path data that stands in for one element's geometry.
struct Replacement {
  std::string path_data;
  /// For each original vertex that takes marker-mid: a tiny path whose middle vertex has its place and
  /// direction.
  std::vector<std::string> marker_carriers;
  std::size_t point_count = 0;
};

/// The accuracy is in the element's own coordinates.
Replacement make_replacement(PathView path, Accuracy accuracy, const Usage& usage,
                             const ConvertOptions& options);

}  // namespace pathflat
