#pragma once

#include <optional>

#include "pathflat/geometry/areas/pen.h"
#include "pathflat/geometry/paths/path.h"
#include "pathflat/text/style.h"

// Text before and after shaping. Lines run along x, with y downwards and the alphabetic baseline at 0.
// Vertical text is such a line, which the caller turns a quarter turn clockwise.
namespace pathflat::text {

/// How a span is tied to the one before it.
enum class Joint : std::uint8_t {
  flowing,  ///< Kerned and ordered with it.
  anew,     ///< Shaped and ordered apart from it.
};

enum class Wrap : std::uint8_t {
  never,
  words,
  anywhere,  ///< Also inside a word that fits on no line.
};

/// Whether the spaces that end a line count in its width.
enum class EndSpaces : std::uint8_t {
  hang,
  hang_if_too_long,  ///< They count before a line feed and at the end of the text, as far as they fit.
  stay,              ///< They must fit like letters, and a line may break after each.
};

enum class Embedding : std::uint8_t {
  none,
  left_to_right,
  right_to_left,
  force_left_to_right,
  force_right_to_left
};

/// How characters stand in vertical text.
enum class Orientation : std::uint8_t {
  mixed,  ///< East Asian ones upright, and others on their side.
  upright,
  sideways,
};

/// Characters in one style.
struct Span {
  const Style* style = nullptr;
  Joint joint = Joint::flowing;
  Embedding embedding = Embedding::none;
  Orientation orientation = Orientation::mixed;
  bool is_hidden = false;  ///< It only takes room, so what it lacks is not reported.
  // These matter to `set_lines` only.
  Wrap wrap = Wrap::words;
  EndSpaces end_spaces = EndSpaces::hang;
  std::optional<double> line_height{};  ///< Default: the font's.
  double rise = 0;

  std::uint32_t end = 0;  ///< Past its last character.
};

struct Text {
  std::u32string characters{};  ///< A line feed ends a line. White space is taken as it is.
  std::vector<Span> spans{};
  Direction direction = Direction::left_to_right;
  bool is_vertical = false;

  /// Adds a span, and sets its end.
  void append(std::string_view utf8, Span span);
  void append(std::u32string_view more, Span span);
  [[nodiscard]] Range characters_of(std::size_t span) const {
    return {span == 0 ? 0 : spans[span - 1].end, spans[span].end};
  }
  [[nodiscard]] std::string utf8(Range range) const;
};

struct Glyph {
  const Path* outline =
      nullptr;         ///< In ems. It fills by the nonzero rule, and lives as long as the typesetter.
  Affine transform{};  ///< To the coordinates of its cluster.
};

/// The least that can be placed by itself: a letter with its marks, or a ligature.
struct Cluster {
  Range characters{};
  Range glyphs{};
  std::uint32_t span = 0;
  std::uint8_t level = 0;  ///< Of the bidirectional algorithm; odd runs from right to left.
  double advance = 0;      ///< With letter and word spacing.
  double pen_width = 0;    ///< If it is positive, the glyphs are lines for a round pen, and are not filled.
};

inline Pen round_pen(double width) {
  return {.width = width, .cap = LineCap::round, .join = LineJoin::round};
}

struct Shaped {
  std::vector<Cluster> clusters;  ///< In reading order. None if there is no font.
  std::vector<Glyph> glyphs;
  std::vector<Metrics> metrics;  ///< Of each span's first font.

  [[nodiscard]] Range clusters_of(std::uint32_t span) const;
  /// The indices of one line's clusters, from left to right.
  [[nodiscard]] std::vector<std::uint32_t> visual_order(Range line) const;
};

}  // namespace pathflat::text
