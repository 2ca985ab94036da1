#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/emit/android/android.h"

namespace pathflat {
namespace {

constexpr std::string_view kJavaKeywords =
    " abstract assert boolean break byte case catch char class const continue default do double else enum"
    " extends false final finally float for goto if implements import instanceof int interface long native"
    " new null package private protected public return short static strictfp super switch synchronized this"
    " throw throws transient true try void volatile while ";

}  // namespace

std::string android_resource_name(std::string_view name) {
  std::string result;
  const auto end_word = [&] {
    if (!result.empty() && result.back() != '_') result += '_';
  };
  bool follows_small_letter = false;
  while (!name.empty()) {
    const char32_t code = take_character(name).value_or(kReplacementCharacter);
    const char c = code < 0x80 ? static_cast<char>(code) : '\0';
    const bool is_capital = to_lower(c) != c;
    if (is_letter(c) || is_digit(c)) {
      if (is_capital && follows_small_letter) end_word();
      result += to_lower(c);
    } else {
      end_word();
      // Names in other scripts must still differ from each other.
      if (code >= 0x80) result += fmt::format("u{:04x}_", static_cast<std::uint32_t>(code));
    }
    follows_small_letter = is_letter(c) && !is_capital;
  }
  if (result.ends_with('_')) result.pop_back();
  if (result.empty()) return "ic";
  const bool is_keyword = kJavaKeywords.find(' ' + result + ' ') != std::string_view::npos;
  return is_keyword || is_digit(result.front()) ? "ic_" + result : result;
}

}  // namespace pathflat
