#include "pathflat/text/characters.h"

#include <algorithm>
#include <span>
#include <string_view>

#include "pathflat/text/style.h"

namespace pathflat::text {
namespace {

/// Kana, Han, Hangul, their punctuation and full-width forms, and emoji.
constexpr Interval<char32_t> kWideBlocks[] = {{0x2E80, 0xA4CF}, {0xAC00, 0xD7FF},   {0xF900, 0xFAFF},
                                              {0xFE10, 0xFE1F}, {0xFE30, 0xFE6F},   {0xFF01, 0xFF60},
                                              {0xFFE0, 0xFFE7}, {0x1F000, 0x1FAFF}, {0x20000, 0x3FFFD}};
/// Hangul's letters, enclosed numbers, and geometric and other symbols.
constexpr Interval<char32_t> kUprightSymbols[] = {{0x1100, 0x11FF}, {0x2460, 0x24FF}, {0x25A0, 0x2767}};

bool is_in_blocks(std::span<const Interval<char32_t>> blocks, char32_t c) {
  return c >= blocks.front().low && std::ranges::any_of(blocks, [&](auto block) { return block.holds(c); });
}

bool is_one_of(std::u32string_view set, char32_t c) { return set.find(c) != std::u32string_view::npos; }

}  // namespace

bool is_breaking_space(char32_t c) {
  return c == ' ' || c == '\t' || (c >= 0x2000 && c <= 0x200B && c != 0x2007) || c == 0x3000;
}

bool may_break_between(char32_t before, char32_t after) {
  if (is_breaking_space(after) || after == '\n') return false;
  if (is_breaking_space(before)) return true;
  if (before == kNoBreakSpace || after == kNoBreakSpace) return false;
  if (is_one_of(U"!),.:;?]}’”、。〉》」』】〕々ー！），．：；？", after) ||
      is_one_of(U"([{‘“〈《「『【〔（", before)) {
    return false;
  }
  if (before == '-') return after != '-' && (after < '0' || after > '9');
  return is_one_of(U"?‐–—", before) || is_in_blocks(kWideBlocks, before) || is_in_blocks(kWideBlocks, after);
}

bool is_upright(char32_t c) { return is_in_blocks(kWideBlocks, c) || is_in_blocks(kUprightSymbols, c); }

}  // namespace pathflat::text
