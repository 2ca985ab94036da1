#pragma once

#include "pathflat/parse/svg/text/paragraph.h"
#include "pathflat/parse/svg/text/text_path.h"

namespace pathflat::svg {

/// What the lists in x, y, dx, dy and rotate say of one character.
struct CharacterPosition {
  std::optional<double> x;
  std::optional<double> y;
  Vector shift;
  double degrees = 0;
  const TextPath* path = nullptr;
};

enum class LengthAdjust { spacing, glyphs };

/// Characters that textLength stretches.
struct LengthFit {
  Range characters;
  double length = 0;
  LengthAdjust adjust = LengthAdjust::spacing;
};

/// All that is in a text element, before it is shaped.
struct TextContent {
  Paragraph paragraph;
  std::vector<CharacterPosition> positions{};
  std::vector<LengthFit> fits{};  ///< Inner ones first.
  std::vector<std::unique_ptr<TextPath>> paths{};
};

TextContent read_text_content(TextJob& job);

}  // namespace pathflat::svg
