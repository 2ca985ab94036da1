#pragma once

#include <optional>

#include "pathflat/base/diagnostics.h"
#include "pathflat/parse/xml/source_text.h"

namespace pathflat::xml {

/// A place between two tags where the text is parted into chunks.
struct Cut {
  std::uint32_t offset = 0;
  std::vector<std::string> open_names;  ///< Of the elements around it, from the root down.
};

/// Text that tinyxml2 is spared: a long attribute value, or the content of a metadata element, which is often
/// a third of a file's elements and which no reader looks at. Only its line feeds stand in for it.
struct Omission {
  Range range;
  std::optional<std::uint32_t> content_of{};  ///< The index of the element; nothing for an attribute value.
  std::uint32_t line_feeds = 0;
};

struct PreparedText {
  SourceText source;
  /// The first is at the start of the root element, and the last at its end.
  std::vector<Cut> cuts;
  /// For each element, in order, the offset just past its end.
  std::vector<std::uint32_t> element_ends;
  std::size_t attribute_count = 0;
  std::vector<Omission> omissions;  ///< In order.
};

/// Makes UTF-8 text safe for tinyxml2, which misreads DOCTYPEs, rejects most processing instructions, takes
/// quadratic time over attributes, and silently drops what follows a NUL or a stray end tag.
PreparedText prepare(std::string text, Diagnostics& diagnostics);

}  // namespace pathflat::xml
