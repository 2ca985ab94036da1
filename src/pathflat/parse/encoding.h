#pragma once

#include <string>

#include "pathflat/base/diagnostics.h"

namespace pathflat {

/// How a text was stored.
struct Encoding {
  std::string charset;  ///< A name for iconv; empty for UTF-8.
  std::string byte_order_mark;
};

struct DecodedText {
  std::string text;  ///< UTF-8 without a byte order mark. Stray bytes stay in it, with a warning.
  Encoding encoding;
};

/// Undoes gzip, then the character encoding that the bytes show or declare.
DecodedText decode(std::string bytes, Diagnostics& diagnostics);

/// The reverse of `decode`, without the compression.
std::string encode(std::string text, const Encoding& encoding);

}  // namespace pathflat
