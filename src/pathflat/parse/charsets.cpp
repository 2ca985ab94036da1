#include "pathflat/parse/charsets.h"

#include <algorithm>

#include "pathflat/base/text.h"

namespace pathflat {
namespace {

struct CharsetFamily {
  std::string_view charsets;
  std::string_view labels;
};

// iconv's Windows code pages leave a few bytes without a character, which the ISO set after them has.
constexpr CharsetFamily kCharsetFamilies[] = {
    {"WINDOWS-1252 ISO-8859-1",
     "windows-1252 cp1252 x-cp1252 iso-8859-1 iso8859-1 iso88591 iso_8859-1 iso_8859-1:1987 latin1 latin-1 "
     "l1 cp819 ibm819 iso-ir-100 csisolatin1 ansi_x3.4-1968"},
    {"WINDOWS-1254 ISO-8859-9",
     "windows-1254 cp1254 x-cp1254 iso-8859-9 iso8859-9 iso88599 iso_8859-9 iso_8859-9:1989 latin5 l5 "
     "iso-ir-148 csisolatin5"},
    {"CP874", "windows-874 dos-874 tis-620 iso-8859-11 iso8859-11 iso885911"},
    {"CP932", "shift_jis shift-jis sjis x-sjis ms932 ms_kanji csshiftjis windows-31j"},
    {"EUC-JP-MS EUC-JP", "euc-jp x-euc-jp cseucpkdfmtjapanese"},
    {"ISO-2022-JP ISO-2022-JP-3", "iso-2022-jp csiso2022jp"},
    {"GB18030 GBK", "gb18030 gbk x-gbk gb2312 gb_2312 gb_2312-80 csgb2312 chinese iso-ir-58 csiso58gb231280"},
    {"CP950 BIG5-HKSCS", "big5 cn-big5 csbig5 x-x-big5"},
    {"CP949",
     "euc-kr cseuckr windows-949 korean ks_c_5601-1987 ks_c_5601-1989 ksc5601 ksc_5601 csksc56011987 "
     "iso-ir-149"},
    {"ISO-8859-6", "iso-8859-6-e iso-8859-6-i csiso88596e csiso88596i"},
    {"ISO-8859-8", "iso-8859-8-e iso-8859-8-i csiso88598e csiso88598i logical visual"},
    {"ISO-8859-15", "l9 csisolatin9"},
    {"KOI8-R", "koi koi8 koi8_r"},
    {"MACINTOSH", "x-mac-roman"},
    {"MAC-CYRILLIC MACCYRILLIC", "x-mac-cyrillic x-mac-ukrainian"},
};

}  // namespace

std::vector<std::string> charsets_for(std::string_view label) {
  std::string name = to_lower(trim(label));
  std::vector<std::string> charsets;
  for (const CharsetFamily& family : kCharsetFamilies) {
    if (std::ranges::count(split(family.labels, " "), name) == 0) continue;
    for (const std::string_view charset : split(family.charsets, " ")) charsets.emplace_back(charset);
  }
  if (name.starts_with("x-cp")) name.erase(0, 2);
  charsets.push_back(std::move(name));
  return charsets;
}

}  // namespace pathflat
