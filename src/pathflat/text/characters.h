#pragma once

// What layout needs to know of Unicode and the font libraries do not tell.
namespace pathflat::text {

constexpr char32_t kNoBreakSpace = 0xA0;
constexpr char32_t kZeroWidthJoiner = 0x200D;

constexpr bool is_word_separator(char32_t c) { return c == ' ' || c == kNoBreakSpace; }
bool is_breaking_space(char32_t c);
/// The common cases of Unicode's line breaking, which need no dictionary.
bool may_break_between(char32_t before, char32_t after);
/// Whether it stands upright in a vertical line.
bool is_upright(char32_t c);

/// One for one, and the same in every locale.
char32_t to_upper_case(char32_t c);
char32_t to_lower_case(char32_t c);

}  // namespace pathflat::text
