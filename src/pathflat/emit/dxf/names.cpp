#include "pathflat/emit/dxf/names.h"

#include <iconv.h>

#include <array>
#include <cstdint>
#include <map>
#include <memory>

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat::dxf {
namespace {

constexpr std::size_t kLongestValue = 255;
/// It leaves room for the last character's spelling, and for a number that tells equal names apart.
constexpr std::size_t kLongestLayerStem = kLongestValue - 20;
/// The caret is allowed, but begins an escape.
constexpr std::string_view kNotInLayerNames = "<>/\\\":;?*|,=`^";

struct CodePage {
  std::string_view in_dxf;
  const char* in_iconv;
};
constexpr CodePage kCodePages[] = {{"ANSI_1252", "CP1252"}, {"ANSI_1250", "CP1250"}, {"ANSI_1251", "CP1251"},
                                   {"ANSI_1253", "CP1253"}, {"ANSI_1254", "CP1254"}, {"ANSI_1255", "CP1255"},
                                   {"ANSI_1256", "CP1256"}, {"ANSI_1257", "CP1257"}, {"ANSI_874", "CP874"},
                                   {"ANSI_932", "CP932"},   {"ANSI_936", "CP936"},   {"ANSI_950", "CP950"},
                                   {"ANSI_949", "CP949"}};

using Spellings = std::map<char32_t, std::string>;

/// The bytes of those characters that the code page has.
Spellings spell_in(const CodePage& page, const Spellings& in_utf8) {
  Spellings spellings;
  iconv_t encoder = iconv_open(page.in_iconv, "UTF-8");
  if (reinterpret_cast<std::intptr_t>(encoder) == -1) return spellings;
  const std::unique_ptr<void, int (*)(iconv_t)> closer(encoder, iconv_close);
  for (auto [character, source] : in_utf8) {
    std::array<char, 8> bytes{};
    char* from = source.data();
    char* to = bytes.data();
    std::size_t left = source.size();
    std::size_t room = bytes.size();
    // Some code pages map a character to a look-alike in ASCII, such as the yen sign to the backslash.
    if (iconv(encoder, &from, &left, &to, &room) == 0 && !is_ascii(bytes[0])) {
      spellings[character].assign(bytes.data(), to);
    }
  }
  return spellings;
}

/// Lower case for ASCII, Latin-1, Greek and Cyrillic.
char32_t folded(char32_t c) {
  const auto within = [c](char32_t first, char32_t last) { return c >= first && c <= last; };
  return within('A', 'Z') || within(0xC0, 0xDE) || within(0x391, 0x3A9) || within(0x410, 0x42F) ? c + 0x20
                                                                                                : c;
}

std::string escape_of(char32_t c) { return fmt::format("\\U+{:04X}", static_cast<unsigned>(c)); }

/// The name as it is written, and what it is compared by.
std::pair<std::string, std::string> layer_stem(std::string_view wanted, const Spellings& spellings) {
  std::string name;
  std::string key;
  for (wanted = trim(wanted); !wanted.empty() && name.size() < kLongestLayerStem;) {
    char32_t c = take_character(wanted).value_or('_');
    if (is_control(c) ||
        (c < 0x80 && kNotInLayerNames.find(static_cast<char>(c)) != std::string_view::npos)) {
      c = '_';
    }
    if (const auto found = spellings.find(c); c < 0x80 || found != spellings.end()) {
      name += c < 0x80 ? std::string(1, static_cast<char>(c)) : found->second;
      append_utf8(key, folded(c));
    } else if (c <= 0xFFFF) {
      name += escape_of(c);
      append_utf8(key, folded(c));
    } else {
      // The escape has only four digits, so this shows as it is.
      const std::string number = fmt::format("U+{:04X}", static_cast<unsigned>(c));
      name += number;
      key += to_lower(number);
    }
  }
  if (name.empty()) return {"_", "_"};
  return {name, key};
}

}  // namespace

LayerNames layer_names(std::span<const std::string_view> wanted) {
  Spellings beyond_ascii;
  for (std::string_view name : wanted) {
    for (name = name.substr(0, 4 * kLongestValue); !name.empty();) {
      const char32_t c = take_character(name).value_or('_');
      if (c >= 0x80 && !is_control(c) && !beyond_ascii.contains(c)) append_utf8(beyond_ascii[c], c);
    }
  }
  LayerNames result{kCodePages[0].in_dxf, {}};
  Spellings best;
  for (const CodePage& page : kCodePages) {
    if (best.size() == beyond_ascii.size()) break;
    if (Spellings spellings = spell_in(page, beyond_ascii); spellings.size() > best.size()) {
      best = std::move(spellings);
      result.code_page = page.in_dxf;
    }
  }
  std::map<std::string, std::size_t> uses;
  for (const std::string_view name : wanted) {
    const auto [stem, key] = layer_stem(name, best);
    std::string suffix;
    while (!uses.emplace(key + suffix, 1).second) suffix = fmt::format("-{}", ++uses[key]);
    result.names.push_back(stem + suffix);
  }
  return result;
}

std::string escaped_value(std::string_view text) {
  std::string value;
  while (!text.empty()) {
    char32_t c = take_character(text).value_or(kReplacementCharacter);
    if (c > 0xFFFF || is_control(c)) c = c == '\n' || c == '\t' ? ' ' : kReplacementCharacter;
    const std::string spelling =
        c < 0x80 && c != '\\' && c != '^' ? std::string(1, static_cast<char>(c)) : escape_of(c);
    if (value.size() + spelling.size() > kLongestValue) break;
    value += spelling;
  }
  return value;
}

}  // namespace pathflat::dxf
