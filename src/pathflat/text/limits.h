#pragma once

#include <cstddef>

// What bounds the time and memory that the text of one drawing can take. docs/reference/text.md lists these
// for users.
namespace pathflat::limits {

/// Glyphs, or characters if they are more, counted each time that they are laid out.
constexpr std::size_t kGlyphs = 1'000'000;
/// Control points of the outlines, at 16 bytes each. A font may put 65,535 in one glyph.
constexpr std::size_t kGlyphPoints = 30'000'000;
/// The elements inside one text element or label, each of which keeps its whole style.
constexpr std::size_t kTextParts = 50'000;
/// Rows times columns of one table in a label.
constexpr std::size_t kTableSlots = 10'000;
/// All embedded fonts together, after decompression.
constexpr std::size_t kEmbeddedFontBytes = std::size_t{64} << 20;
/// Web fonts for Chinese and Japanese come in about a hundred pieces.
constexpr std::size_t kEmbeddedFonts = 500;
/// Of one SVG font, whose rules may each name many, together with the glyphs that they name.
constexpr std::size_t kKerningPairs = 3'000'000;
/// The names of one list of families that are looked up, and its features and variations.
constexpr std::size_t kFontListLength = 32;
/// Different combinations of families, style and size.
constexpr std::size_t kFontStyles = 50'000;
/// Different families and languages. Each costs a pass over fontconfig's rules.
constexpr std::size_t kFontNames = 2000;

}  // namespace pathflat::limits

namespace pathflat::text {

/// Throws Error if the count is past the limit for glyphs.
void check_glyph_count(std::size_t count, int line);

}  // namespace pathflat::text
