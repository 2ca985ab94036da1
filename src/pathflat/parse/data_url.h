#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pathflat {

struct DataUrl {
  std::string media_type;  ///< In lower case, without its parameters.
  std::string bytes;
};

bool is_data_url(std::string_view url);

/// Decodes percent escapes and base64. Nothing if it is another kind of URL, or malformed.
std::optional<DataUrl> parse_data_url(std::string_view url);

/// A '%' without two hexadecimal digits stays.
std::string decode_percent_escapes(std::string_view text);

}  // namespace pathflat
