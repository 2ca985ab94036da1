#include "pathflat/text/typesetter.h"

#include <algorithm>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/text/font_chooser.h"
#include "pathflat/text/limits.h"
#include "pathflat/text/shaper.h"

namespace pathflat::text {

Typesetter::Typesetter(const ReadOptions& options, Diagnostics& diagnostics)
    : chooser_(std::make_unique<FontChooser>(options, diagnostics)) {}

Typesetter::~Typesetter() = default;

bool Typesetter::add_font(EmbeddedFont font, int line) { return chooser_->add_font(std::move(font), line); }

bool Typesetter::add_font_file(std::string_view file_name, const std::string& family, int line) {
  return chooser_->add_font_file(file_name, family, line);
}

bool Typesetter::has_family(std::string_view name, int line) { return chooser_->has_family(name, line); }

Metrics Typesetter::metrics(const FontQuery& query, int line) {
  return chooser_->chain_for_text(query, line).metrics();
}

Shaped Typesetter::shape(const Text& text, int line) {
  return shape_text(text, *chooser_, glyph_count_, line);
}

std::optional<IndexedGlyph> Typesetter::glyph(const FontQuery& query, std::uint32_t index, int line) {
  check_glyph_count(++glyph_count_, line);
  const FontChain& chain = chooser_->chain_for(query, line);
  chooser_->report(chain, line);
  if (chain.choices.empty()) return std::nullopt;
  const Font& font = *chain.choices.front().font;
  if (index >= font.face().glyph_count()) return std::nullopt;
  const Outline& outline = font.outline(index);
  if (outline.is_coloured) {
    chooser_->warn(
        line, fmt::format("glyph {} of the font {} is a colour or bitmap glyph, and lost its colours", index,
                          quote(chain.choices.front().family)));
  }
  return IndexedGlyph{{&outline.path, Affine::scale(query.size, query.size)},
                      query.size * font.advance(index)};
}

void Typesetter::draw(const Glyph& glyph, const Affine& transform, Path& out, int line) {
  point_count_ += glyph.outline->point_count();
  if (point_count_ > limits::kGlyphPoints) {
    throw Error(fmt::format("the text's outlines have more than {} control points; use --text drop",
                            limits::kGlyphPoints),
                line);
  }
  out.add(*glyph.outline, transform * glyph.transform);
}

void Typesetter::draw(const Shaped& shaped, const Cluster& cluster, const Affine& transform, Path& out,
                      int line) {
  for (const Glyph& each : cluster.glyphs.of(shaped.glyphs)) draw(each, transform, out, line);
}

void Typesetter::draw(const Shaped& shaped, const Cluster& cluster, const Affine& transform, Letters& out,
                      int line) {
  draw(shaped, cluster, transform, cluster.pen_width > 0 ? out.lines : out.areas, line);
  out.pen_width = std::max(out.pen_width, cluster.pen_width);
}

}  // namespace pathflat::text
