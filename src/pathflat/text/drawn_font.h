#pragma once

#include "pathflat/text/engine/engine.h"

// A font that is given as paths, as SVG fonts are. Lengths are in ems, with y downwards.
namespace pathflat::text {

/// Where in a word of joined letters a glyph stands.
enum class JoinedForm : std::uint8_t { any, isolated, initial, medial, terminal };

struct DrawnGlyph {
  std::u32string characters{};  ///< Several for a ligature.
  Outline outline{};
  double advance = 0;
  JoinedForm form = JoinedForm::any;
  std::vector<std::string> languages{};  ///< In lower case. Empty for all.
};

struct KerningPair {
  std::uint32_t left = 0;  ///< Both are indices of glyphs.
  std::uint32_t right = 0;
  double closer = 0;
};

struct DrawnFont {
  std::vector<std::string> names;  ///< Its family first.
  Traits traits;
  Metrics metrics;
  double space = 0;  ///< The advance of what it has no glyph for.
  // In both, the first that fits is taken.
  std::vector<DrawnGlyph> glyphs;
  std::vector<KerningPair> kerning;
};

/// If a good part of the glyphs are open, it is a single-line font, all of whose contours are drawn with a
/// pen. Otherwise all are filled.
std::shared_ptr<const Face> make_drawn_face(DrawnFont font);

}  // namespace pathflat::text
