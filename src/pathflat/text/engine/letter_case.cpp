#include "pathflat/text/characters.h"

#ifdef PATHFLAT_LINKS_FONT_LIBRARIES

#include <table_case.h>

char32_t pathflat::text::to_upper_case(char32_t c) { return table_to_upper(c); }
char32_t pathflat::text::to_lower_case(char32_t c) { return table_to_lower(c); }

#else

#include <clocale>
#include <cwctype>

namespace pathflat::text {
namespace {

/// Null where the C library has none; only ASCII changes its case then.
locale_t unicode_locale() {
  static const locale_t locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  return locale;
}

}  // namespace

char32_t to_upper_case(char32_t c) {
  if (c < 0x80 || unicode_locale() == nullptr) return c >= 'a' && c <= 'z' ? c - ('a' - 'A') : c;
  return static_cast<char32_t>(towupper_l(static_cast<wint_t>(c), unicode_locale()));
}

char32_t to_lower_case(char32_t c) {
  if (c < 0x80 || unicode_locale() == nullptr) return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
  return static_cast<char32_t>(towlower_l(static_cast<wint_t>(c), unicode_locale()));
}

}  // namespace pathflat::text

#endif
