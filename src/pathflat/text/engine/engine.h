#pragma once

#include <memory>
#include <span>

#include "pathflat/text/shaped.h"

// All that is asked of HarfBuzz, FreeType, fontconfig and FriBidi, which only this folder includes.
// Lengths are in ems, with y downwards.
namespace pathflat::text {

/// Call it before anything else here. Throws Error if the libraries are not there.
void load_font_libraries();

struct Outline {
  Path path;
  bool is_coloured = false;  ///< The font shows layers or a picture in its place.
  bool is_damaged = false;   ///< The path stops short.
  double pen_width = 0;      ///< If it is positive, the path is drawn with a round pen and not filled.
};

// As Chromium makes up the bold and the italic that a family lacks.
constexpr double kFakeBoldEms = 1.0 / 24;
constexpr double kFakeSlant = 0.25;

/// The closed contours of a glyph, made bold.
Path emboldened(const Path& outline);

/// Characters of one font, script and direction.
struct Run {
  std::u32string_view text;
  Range context;  ///< The characters that its letters may join with.
  Range characters;
  std::uint32_t script = 0;
  Direction direction = Direction::left_to_right;
  bool is_upright = false;  ///< Shaped from top to bottom.
  std::string_view language;
  std::span<const Setting> features;
  std::span<const std::uint32_t> seams;  ///< Characters that no optional ligature may tie to the one before.
};

struct RunGlyph {
  std::uint32_t index = 0;      ///< 0 for a character that the font lacks.
  std::uint32_t character = 0;  ///< The first of its cluster.
  double advance = 0;
  Vector offset;
};

class Face;

/// A face with its axes set. Safe on all threads.
class Font {
 public:
  virtual ~Font() = default;

  [[nodiscard]] virtual const Face& face() const = 0;
  [[nodiscard]] virtual const Metrics& metrics() const = 0;
  /// From left to right, or downwards.
  [[nodiscard]] virtual std::vector<RunGlyph> shape(const Run& run) const = 0;
  [[nodiscard]] virtual const Outline& outline(std::uint32_t glyph) const = 0;
  [[nodiscard]] virtual double advance(std::uint32_t glyph) const = 0;
};

struct Instance {
  std::vector<Setting> variations{};  ///< Those of axes that the face lacks are ignored.
  bool is_emboldened = false;
  bool is_slanted = false;

  bool operator<(const Instance& other) const {
    return std::tie(variations, is_emboldened, is_slanted) <
           std::tie(other.variations, other.is_emboldened, other.is_slanted);
  }
};

/// A style of a variable face that has a name.
struct NamedInstance {
  std::string style{};            ///< Such as "Bold Italic".
  std::string postscript_name{};  ///< May be empty.
  std::vector<Setting> axes{};
};

/// One font of a file. Safe on all threads.
class Face {
 public:
  virtual ~Face() = default;

  /// Its family first, then its narrower family, its full name and its PostScript name.
  [[nodiscard]] virtual std::vector<std::string> names() const = 0;
  [[nodiscard]] virtual std::vector<NamedInstance> named_instances() const { return {}; }
  [[nodiscard]] virtual const Traits& traits() const = 0;
  [[nodiscard]] virtual std::uint32_t glyph_count() const = 0;
  [[nodiscard]] virtual std::size_t byte_count() const = 0;
  [[nodiscard]] virtual bool has_character(char32_t character) const = 0;
  [[nodiscard]] virtual bool has_feature(std::uint32_t feature) const = 0;
  /// Whether it has colour glyphs and no alphabet.
  [[nodiscard]] virtual bool is_for_emoji() const = 0;
  /// It lives as long as the face.
  [[nodiscard]] virtual const Font& font(Instance instance) const = 0;
};

using Faces = std::vector<std::shared_ptr<const Face>>;

/// By their index in the file, with null for a damaged one. Empty if it is no font.
Faces open_font_file(const std::string& path);
/// The first face. Null if it is no font, or would unpack to more than the limit for embedded fonts.
std::shared_ptr<const Face> open_font_bytes(std::string bytes);

struct InstalledFace {
  std::string path;
  std::size_t index = 0;
  std::vector<std::string> names;  ///< Its family first.
  std::size_t instance = 0;        ///< Among the face's named instances, from 1; 0 for the face itself.
};

struct Alias {
  std::string family;
  bool is_equivalent = false;  ///< Rather than a mere default.
};

/// The fonts that fontconfig knows, or else those in the usual folders. For one thread at a time.
class InstalledFonts {
 public:
  virtual ~InstalledFonts() = default;

  /// In the order of their paths.
  [[nodiscard]] virtual std::span<const InstalledFace> faces() const = 0;
  /// What the configuration would use for a family, best first.
  [[nodiscard]] virtual std::vector<Alias> aliases(const std::string& family) const = 0;
  /// The best for the language among those that have the character, with outlines before colour; or null.
  virtual const InstalledFace* covering(char32_t character, const std::string& language) = 0;
};

std::unique_ptr<InstalledFonts> open_installed_fonts();

enum class CharacterKind : std::uint8_t {
  ink,
  mark,       ///< Belongs to the character before it.
  space,      ///< Of any width.
  invisible,  ///< Controls and formatting.
};

struct CharacterInfo {
  CharacterKind kind = CharacterKind::ink;
  std::uint32_t script = 0;  ///< An ISO 15924 tag; 0 for a character that many scripts share.
};

CharacterInfo character_info(char32_t character);

/// The level of each character of a paragraph, by Unicode's bidirectional algorithm.
std::vector<std::uint8_t> embedding_levels(std::u32string_view paragraph, Direction direction);

}  // namespace pathflat::text
