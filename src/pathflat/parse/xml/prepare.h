#pragma once

#include "pathflat/base/diagnostics.h"
#include "pathflat/parse/xml/source_text.h"

namespace pathflat::xml {

struct PreparedText {
  SourceText source;
  std::size_t root = 0;  ///< The offset of the root element.
  /// For each element, in order, the offset just past its end.
  std::vector<std::uint32_t> element_ends;
  std::size_t attribute_count = 0;

  /// The text for tinyxml2, which is spared the long attribute values that are listed here, in order.
  std::string skeleton;
  std::vector<Range> left_out;
};

/// Makes UTF-8 text safe for tinyxml2, which misreads DOCTYPEs, rejects most processing instructions, takes
/// quadratic time over attributes, and silently drops what follows a NUL or a stray end tag.
PreparedText prepare(std::string text, Diagnostics& diagnostics);

}  // namespace pathflat::xml
