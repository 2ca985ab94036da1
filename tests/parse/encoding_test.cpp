#include "pathflat/parse/encoding.h"

#include <doctest/doctest.h>

#include <array>

namespace pathflat {
namespace {

TEST_CASE("an encoding's label means what it means to a browser") {
  // The label, bytes, and the character that the WHATWG index gives them.
  constexpr std::array<std::string_view, 3> kSamples[] = {
      {"Shift_JIS", "\x87\x40", "①"}, {"x-sjis", "\x5c\x82\xa0", "\\あ"},   {"EUC-JP", "\xad\xa1", "①"},
      {"GB2312", "\x81\x40", "丂"},   {"ks_c_5601-1987", "\x81\x41", "갂"}, {"Big5", "\xa3\xe1", "€"},
      {"latin1", "\x80", "€"},        {"ISO-8859-9", "\x80\xf0", "€ğ"},     {"TIS-620", "\x80\xa1", "€ก"},
      {"x-cp1251", "\xc0", "А"},      {"x-mac-roman", "\x8e", "é"}};
  for (const auto& [label, bytes, character] : kSamples) {
    const std::string head = "<?xml version='1.0' encoding='" + std::string(label) + "'?>";
    Diagnostics diagnostics;
    const DecodedText decoded = decode(head + std::string(bytes), diagnostics);
    CHECK(decoded.text == head + std::string(character));
    CHECK(encode(decoded.text, decoded.encoding) == head + std::string(bytes));
    CHECK(diagnostics.warnings().empty());
  }
}

}  // namespace
}  // namespace pathflat
