#include "pathflat/parse/encoding.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/gzip.h"
#include "pathflat/base/limits.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/charsets.h"

namespace pathflat {
namespace {

using namespace std::string_view_literals;

constexpr int kUnknownCharset = -1;

struct Transcoded {
  std::string text;
  int failure = 0;  ///< errno or kUnknownCharset, if the text stops early
};

Transcoded transcode(std::string& bytes, const std::string& from, const std::string& to) {
  iconv_t handle = iconv_open(to.c_str(), from.c_str());
  if (reinterpret_cast<std::intptr_t>(handle) == -1) return {{}, kUnknownCharset};
  const std::unique_ptr<void, int (*)(iconv_t)> cleanup(handle, iconv_close);
  Transcoded result;
  std::array<char, std::size_t{1} << 14> buffer{};
  char* in = bytes.data();
  for (std::size_t left = bytes.size(); left > 0 && result.failure == 0;) {
    char* out = buffer.data();
    std::size_t room = buffer.size();
    if (iconv(handle, &in, &left, &out, &room) == static_cast<std::size_t>(-1) && errno != E2BIG) {
      result.failure = errno;
    }
    result.text.append(buffer.data(), out);
  }
  return result;
}

/// What a byte order mark says, or else the zero bytes around a first ASCII character.
Encoding unicode_form(std::string_view bytes) {
  constexpr std::pair<std::string_view, std::string_view> kMarks[] = {{"\xEF\xBB\xBF"sv, ""},
                                                                      {"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                                                      {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                                                      {"\xFF\xFE"sv, "UTF-16LE"},
                                                                      {"\xFE\xFF"sv, "UTF-16BE"}};
  for (const auto& [mark, charset] : kMarks) {
    if (bytes.starts_with(mark)) return {std::string(charset), std::string(mark)};
  }
  constexpr std::pair<std::string_view, std::string_view> kZeroPatterns[] = {
      {"x000", "UTF-32LE"}, {"000x", "UTF-32BE"}, {"x0x0", "UTF-16LE"}, {"0x0x", "UTF-16BE"}};
  std::string pattern(bytes.substr(0, 4));
  for (char& c : pattern) c = c == 0 ? '0' : 'x';
  return {std::string(find_keyword(kZeroPatterns, pattern).value_or("")), {}};
}

/// The declared encoding of a file of single bytes, unless it is a Unicode one: programs often declare UTF-16
/// and write UTF-8.
std::string declared_legacy_charset(std::string_view text) {
  constexpr std::size_t kLongestDeclaration = 256;
  text = trim(text.substr(0, kLongestDeclaration));
  if (!text.starts_with("<?xml")) return {};
  text = text.substr(0, text.find("?>"));
  const std::size_t open = text.find_first_of("\"'", text.find("encoding"));
  if (open == std::string_view::npos) return {};
  const std::string_view name = text.substr(open + 1, text.find_first_of("\"'/", open + 1) - open - 1);
  for (const auto unicode : {"utf", "ucs", "unicode", "us-ascii", "ascii"}) {
    if (starts_with_ignoring_case(name, unicode)) return {};
  }
  return std::string(name);
}

/// Text in a code page hardly ever forms a valid sequence by chance.
bool is_mostly_utf8(std::string_view text) {
  std::ptrdiff_t balance = 0;
  while (!text.empty()) {
    const auto character = take_character(text);
    if (!character || *character >= 0x80) balance += character ? 1 : -1;
  }
  return balance >= 0;
}

void check_size(const std::string& bytes) {
  if (bytes.size() <= limits::kInputBytes) return;
  throw Error(fmt::format("the input is over the size limit of {} MiB, uncompressed; split the drawing",
                          limits::kInputBytes >> 20));
}

/// `encoding` comes with the declared name, and is left with the one that fits.
DecodedText decode_as(std::string& bytes, Encoding encoding) {
  const std::string label = encoding.charset;
  Transcoded farthest{{}, kUnknownCharset};
  for (std::string& charset : charsets_for(label)) {
    Transcoded result = transcode(bytes, charset, "UTF-8");
    if (result.failure == 0) {
      check_size(result.text);
      encoding.charset = std::move(charset);
      return {std::move(result.text), std::move(encoding)};
    }
    if (result.failure != kUnknownCharset && result.text.size() >= farthest.text.size()) {
      farthest = std::move(result);
    }
  }
  if (farthest.failure == kUnknownCharset) {
    throw Error(fmt::format("the encoding {} is unknown; save the file as UTF-8", quote(label)), 1);
  }
  throw Error(farthest.failure == EINVAL ? "the file is cut short in the middle of a character"
                                         : fmt::format("the file is not valid {} text", printable(label)),
              line_at(farthest.text, farthest.text.size()));
}

}  // namespace

DecodedText decode(std::string bytes, Diagnostics& diagnostics) {
  check_size(bytes);
  if (is_gzip(bytes)) bytes = gunzip(bytes, limits::kInputBytes);
  check_size(bytes);

  Encoding encoding = unicode_form(bytes);
  bytes.erase(0, encoding.byte_order_mark.size());
  if (encoding.charset.empty() && encoding.byte_order_mark.empty()) {
    encoding.charset = declared_legacy_charset(bytes);
    const auto is_plain = [](char c) { return is_ascii(c) && c != '\x1b'; };  // ISO 2022 shifts by escapes
    if (!encoding.charset.empty() && std::ranges::all_of(bytes, is_plain)) encoding.charset.clear();
  }
  if (encoding.charset.empty()) {
    const std::size_t invalid = find_invalid_utf8(bytes);
    if (invalid == std::string_view::npos) return {std::move(bytes), encoding};
    if (is_mostly_utf8(bytes)) {
      diagnostics.warn(line_at(bytes, invalid), "a byte is not valid UTF-8; in a name it becomes U+FFFD");
      return {std::move(bytes), encoding};
    }
    encoding.charset = "WINDOWS-1252";
    diagnostics.warn(line_at(bytes, invalid),
                     "the file is not valid UTF-8 and was read as Windows-1252; declare its encoding if "
                     "names come out wrong");
  }
  return decode_as(bytes, std::move(encoding));
}

std::string encode(std::string text, const Encoding& encoding) {
  if (!encoding.charset.empty()) {
    Transcoded result = transcode(text, "UTF-8", encoding.charset);
    if (result.failure != 0) {
      throw Error(fmt::format("the result cannot be written as {}", printable(encoding.charset)));
    }
    text = std::move(result.text);
  }
  text.insert(0, encoding.byte_order_mark);
  return text;
}

}  // namespace pathflat
