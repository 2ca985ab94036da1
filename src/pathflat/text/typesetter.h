#pragma once

#include <memory>

#include "pathflat/base/diagnostics.h"
#include "pathflat/base/options.h"
#include "pathflat/text/shaped.h"

namespace pathflat::text {

class Face;
class FontChooser;

/// A font that a drawing brings along. It hides installed fonts of the same family.
struct EmbeddedFont {
  std::string family;
  std::string bytes;  ///< TrueType, OpenType, WOFF or WOFF2.
  // What the drawing says of it, in place of what the font says.
  std::optional<Interval<double>> weight{};
  std::optional<Interval<double>> stretch{};
  std::optional<Slant> slant{};
  std::vector<Interval<char32_t>> characters{};  ///< Empty for all that it has.
  /// In place of the bytes, for an SVG font. Those are mostly subsets, so the installed family stands behind
  /// it.
  std::shared_ptr<const Face> face{};
};

/// Glyphs in their places.
struct Letters {
  Path areas{};  ///< They fill by the nonzero rule.
  Path lines{};  ///< Of single-line fonts.
  double pen_width = 0;
};

struct IndexedGlyph {
  Glyph glyph;
  double advance = 0;
};

/// Turns the text of one drawing into outlines, on one thread. It warns of every font and character that is
/// missing, at the input's `line`, and throws Error past a limit.
class Typesetter {
 public:
  /// Opens nothing yet. Of the options it takes the fonts, or else the system's, and the family for all text.
  Typesetter(const ReadOptions& options, Diagnostics& diagnostics);
  ~Typesetter();
  Typesetter(const Typesetter&) = delete;
  Typesetter& operator=(const Typesetter&) = delete;

  /// Call it before the family's first use. Returns false, with a warning, for a damaged font.
  bool add_font(EmbeddedFont font, int line);
  /// Makes a family of the given or installed font file with this name, without its folder and in any letter
  /// case. Returns whether there is one.
  bool add_font_file(std::string_view file_name, const std::string& family, int line);
  /// Whether that very family is there, rather than one that stands in for it.
  bool has_family(std::string_view name, int line);

  /// Of the first font that is found; zero if there is none.
  Metrics metrics(const FontQuery& query, int line);
  Shaped shape(const Text& text, int line);
  /// From the first font of the query itself that is found. Nothing if it has no such glyph.
  std::optional<IndexedGlyph> glyph(const FontQuery& query, std::uint32_t index, int line);

  /// Adds the outline, or those of a cluster, to `out`.
  void draw(const Glyph& glyph, const Affine& transform, Path& out, int line);
  void draw(const Shaped& shaped, const Cluster& cluster, const Affine& transform, Path& out, int line);
  void draw(const Shaped& shaped, const Cluster& cluster, const Affine& transform, Letters& out, int line);

 private:
  std::unique_ptr<FontChooser> chooser_;
  std::size_t glyph_count_ = 0;
  std::size_t point_count_ = 0;
};

}  // namespace pathflat::text
