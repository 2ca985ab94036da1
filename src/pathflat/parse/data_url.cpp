#include "pathflat/parse/data_url.h"

#include <array>
#include <charconv>
#include <cstdint>

#include "pathflat/base/text.h"

namespace pathflat {
namespace {

constexpr std::string_view kDataScheme = "data:";
constexpr std::uint8_t kNoBase64Digit = 0xFF;

constexpr auto kBase64Values = [] {
  constexpr std::string_view kDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::array<std::uint8_t, 256> values{};
  values.fill(kNoBase64Digit);
  for (std::size_t i = 0; i < kDigits.size(); ++i) {
    values[static_cast<unsigned char>(kDigits[i])] = static_cast<std::uint8_t>(i);
  }
  return values;
}();

/// White space may stand anywhere, and the padding may be missing.
std::optional<std::string> decode_base64(std::string_view text) {
  while (!text.empty() && (text.back() == '=' || is_space(text.back()))) text.remove_suffix(1);
  std::string bytes;
  bytes.reserve(text.size() / 4 * 3 + 2);
  std::uint32_t pending = 0;
  unsigned bits = 0;
  for (const char digit : text) {
    if (is_space(digit)) continue;
    const std::uint8_t value = kBase64Values[static_cast<unsigned char>(digit)];
    if (value == kNoBase64Digit) return std::nullopt;
    pending = pending << 6U | value;
    bits += 6;
    if (bits < 8) continue;
    bits -= 8;
    bytes += static_cast<char>(pending >> bits & 0xFFU);
  }
  if (bits == 6) return std::nullopt;
  return bytes;
}

}  // namespace

bool is_data_url(std::string_view url) { return starts_with_ignoring_case(trim(url), kDataScheme); }

std::string decode_percent_escapes(std::string_view text) {
  std::string out;
  out.reserve(text.size());
  for (std::size_t i = 0; i < text.size(); ++i) {
    unsigned char byte = 0;
    const char* digits = text.data() + i + 1;
    const bool escaped = text[i] == '%' && i + 2 < text.size() &&
                         std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
    out += escaped ? static_cast<char>(byte) : text[i];
    if (escaped) i += 2;
  }
  return out;
}

std::optional<DataUrl> parse_data_url(std::string_view url) {
  url = trim(url);
  const std::size_t comma = url.find(',');
  if (!is_data_url(url) || comma == std::string_view::npos) return std::nullopt;
  const std::string_view head = url.substr(kDataScheme.size(), comma - kDataScheme.size());
  const std::size_t last = head.rfind(';');
  std::optional<std::string> bytes = decode_percent_escapes(url.substr(comma + 1));
  if (last != std::string_view::npos && equals_ignoring_case(trim(head.substr(last + 1)), "base64")) {
    bytes = decode_base64(*bytes);
  }
  if (!bytes) return std::nullopt;
  return DataUrl{to_lower(trim(head.substr(0, head.find(';')))), std::move(*bytes)};
}

}  // namespace pathflat
