#ifdef PATHFLAT_HAS_TEXT

#include <new>

#include "pathflat/text/engine/engine.h"
#include "pathflat/text/engine/libraries.h"

namespace pathflat::text {
namespace {

CharacterKind kind_of_character(char32_t character, hb_unicode_general_category_t category) {
  constexpr Interval<char32_t> kSkinTones{0x1F3FB, 0x1F3FF};
  constexpr char32_t kBlankBraille = 0x2800;
  if (kSkinTones.holds(character)) return CharacterKind::mark;
  if (character == kBlankBraille) return CharacterKind::space;
  switch (category) {
    case HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK:
    case HB_UNICODE_GENERAL_CATEGORY_SPACING_MARK:
    case HB_UNICODE_GENERAL_CATEGORY_ENCLOSING_MARK:
      return CharacterKind::mark;
    case HB_UNICODE_GENERAL_CATEGORY_SPACE_SEPARATOR:
      return CharacterKind::space;
    case HB_UNICODE_GENERAL_CATEGORY_CONTROL:
    case HB_UNICODE_GENERAL_CATEGORY_FORMAT:
    case HB_UNICODE_GENERAL_CATEGORY_LINE_SEPARATOR:
    case HB_UNICODE_GENERAL_CATEGORY_PARAGRAPH_SEPARATOR:
      return CharacterKind::invisible;
    default:
      return CharacterKind::ink;
  }
}

}  // namespace

CharacterInfo character_info(char32_t character) {
  hb_unicode_funcs_t* const unicode = hb().hb_unicode_funcs_get_default();
  const hb_script_t script = hb().hb_unicode_script(unicode, character);
  const bool is_shared =
      script == HB_SCRIPT_COMMON || script == HB_SCRIPT_INHERITED || script == HB_SCRIPT_UNKNOWN;
  return {kind_of_character(character, hb().hb_unicode_general_category(unicode, character)),
          is_shared ? 0 : static_cast<std::uint32_t>(script)};
}

std::vector<std::uint8_t> embedding_levels(std::u32string_view paragraph, Direction direction) {
  const auto& bidi = loaded<FriBidi>();
  const std::vector<FriBidiChar> characters(paragraph.begin(), paragraph.end());
  const auto count = static_cast<FriBidiStrIndex>(characters.size());
  std::vector<FriBidiCharType> types(characters.size());
  std::vector<FriBidiBracketType> brackets(characters.size());
  std::vector<FriBidiLevel> levels(characters.size());
  bidi.fribidi_get_bidi_types(characters.data(), count, types.data());
  bidi.fribidi_get_bracket_types(characters.data(), count, types.data(), brackets.data());
  FriBidiParType base = direction == Direction::right_to_left ? FRIBIDI_PAR_RTL : FRIBIDI_PAR_LTR;
  if (bidi.fribidi_get_par_embedding_levels_ex(types.data(), brackets.data(), count, &base, levels.data()) ==
      0) {
    throw std::bad_alloc();
  }
  return {levels.begin(), levels.end()};
}

}  // namespace pathflat::text

#endif
