#pragma once

#include "pathflat/geometry/paths/path.h"
#include "pathflat/parse/xml/document.h"

namespace pathflat::svg {

/// Few files are denser, so a pool reserved by this is seldom moved.
constexpr std::size_t kBytesPerPoint = 8;

/// The path data of a large document, parsed on several threads before the document is walked on one.
class PathsReadAhead {
 public:
  PathsReadAhead() = default;
  /// Adds the contours to the pool. It does nothing for one thread or a small document.
  PathsReadAhead(const xml::Document& document, unsigned threads, Path& pool);

  /// The contours for `data`, if that is the element's own attribute and has no error.
  [[nodiscard]] std::optional<Range> find(xml::Element path, std::string_view data) const;

 private:
  std::vector<Range> contours_;  ///< For each element; empty if it was not read.
};

}  // namespace pathflat::svg
