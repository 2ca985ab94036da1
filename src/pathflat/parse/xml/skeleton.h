#pragma once

#include "pathflat/parse/xml/prepare.h"

namespace pathflat::xml {

/// What tinyxml2 is given for one chunk of a document: well-formed by itself, and without the omissions.
/// Its tree takes ten times the text's memory, so a large document is never parsed whole.
struct Skeleton {
  std::string text;
  std::size_t reopened = 0;        ///< So many elements at the start only stand in for earlier ones.
  std::size_t reopened_bytes = 0;  ///< The length of their tags.
  Range covered;                   ///< The part of the document that it stands for.
};

Skeleton make_skeleton(const PreparedText& prepared, std::size_t chunk);

}  // namespace pathflat::xml
