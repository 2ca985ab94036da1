#include "pathflat/parse/xaml/text/text_block.h"

namespace pathflat::xaml {
namespace {

text::Wrap read_wrap(Markup& markup, xml::Element block) {
  using enum text::Wrap;
  if (markup.is_maui()) {
    const Value mode = markup.get(block, "LineBreakMode");
    return !mode || mode.is("WordWrap") || mode.is("CharacterWrap") ? anywhere : never;
  }
  return markup
      .choice<text::Wrap>(
          block, "TextWrapping",
          {{"NoWrap", never}, {"Wrap", anywhere}, {"WrapWithOverflow", words}, {"WrapWholeWords", words}})
      .value_or(never);
}

text::Align read_text_alignment(Markup& markup, xml::Element block) {
  using enum text::Align;
  const std::string_view property = markup.is_maui() ? "HorizontalTextAlignment" : "TextAlignment";
  return markup
      .choice<text::Align>(markup.get_inherited(block, property).owner, property,
                           {{"Left", left},
                            {"Start", left},
                            {"DetectFromContent", left},
                            {"Center", center},
                            {"Right", right},
                            {"End", right},
                            {"Justify", justify}})
      .value_or(left);
}

}  // namespace

TextBlock::TextBlock(Markup& markup, xml::Element element)
    : markup_(markup), element_(element), line_(markup.resources().line_of(element)) {
  // Dropped text still takes its room, so that nothing else moves. On a canvas nothing can.
  const bool stands_alone = !element.parent() || element.parent().name() == "Canvas";
  if (markup.options().text == TextMode::drop && stands_alone) return;
  inlines_ = read_inlines(markup, element);
  if (inlines_.empty()) return;
  const text::Wrap wrap = read_wrap(markup, element);
  styles_.reserve(inlines_.size());
  for (Inline& each : inlines_) {
    std::erase(each.text, '\r');
    styles_.push_back(read_inline_style(markup, each.element));
    text_.append(each.text, {.style = &styles_.back().style, .wrap = wrap});
  }
  shaped_ = markup.fonts().typesetter().shape(text_, line_);
  options_.align = read_text_alignment(markup, element);
  if (!shaped_.clusters.empty()) read_line_height();
}

void TextBlock::read_line_height() {
  const double height =
      markup_.number(markup_.get_inherited(element_, "LineHeight").owner, "LineHeight").value_or(0);
  const text::Leading usual = text::Leading::of(shaped_.metrics.front(), std::nullopt);
  if (!(height > 0 && usual.above + usual.below > 0)) return;
  if (markup_.dialect() != Dialect::wpf) {
    for (std::size_t i = 0; i < text_.spans.size(); ++i) {
      text_.spans[i].line_height = markup_.is_maui() ? height * shaped_.metrics[i].line_height() : height;
    }
    return;
  }
  // WPF stretches the font's line in proportion, and lets taller content win unless it is told not to.
  const double scale = height / (usual.above + usual.below);
  options_.least = {scale * usual.above, scale * usual.below};
  if (markup_.get_inherited(element_, "LineStackingStrategy").is("BlockLineHeight")) {
    for (text::Span& span : text_.spans) span.line_height = -kInfinity;
  }
}

text::Lines TextBlock::set_in(double width) const {
  markup_.guard().charge_segments(shaped_.clusters.size(), line_);
  text::LineOptions options = options_;
  options.width = width;
  return text::set_lines(text_, shaped_, options);
}

Vector TextBlock::measure(Vector room) const { return set_in(room.x).size; }

std::vector<PaintedGeometry> TextBlock::parts(const Box& box) const {
  if (markup_.options().text == TextMode::drop || shaped_.clusters.empty()) return {};
  const text::Lines lines = set_in(box.size().x);
  const Value trimming = markup_.get(element_, markup_.is_maui() ? "LineBreakMode" : "TextTrimming");
  if (trimming && !trimming.is("None") && !trimming.is("NoWrap") &&
      lines.size.x > box.size().x * (1 + 1e-9)) {
    markup_.warn(element_, "text that is too long for its place got no ellipsis");
  }
  const double share =
      markup_.choice<double>(element_, "VerticalTextAlignment", {{"Start", 0}, {"Center", 0.5}, {"End", 1}})
          .value_or(0);
  const Vector corner = box.min - Point{} + Vector{0, share * (box.size().y - lines.size.y)};
  std::vector<PaintedGeometry> parts;
  for (std::uint32_t span = 0; span < inlines_.size(); ++span) {
    const InlineStyle& look = styles_[span];
    const Range clusters = shaped_.clusters_of(span);
    text::Letters letters;
    for (std::uint32_t i = clusters.begin; i < clusters.end; ++i) {
      markup_.fonts().typesetter().draw(shaped_, shaped_.clusters[i],
                                        Affine::translate(lines.origins[i] + corner - Point{}), letters,
                                        line_);
    }
    text::Letters rules{.pen_width = letters.pen_width};
    for (const Line& piece : text::baselines_of(shaped_, lines, clusters)) {
      const auto add = [&](const text::Rule& rule) {
        if (rules.pen_width > 0) {
          const Vector shift = corner + Vector{0, rule.middle()};
          return rules.lines.add_polyline(std::array{piece.start + shift, piece.end + shift}, Closure::open);
        }
        rules.areas.add_rectangle(Box::at(piece.start + corner + Vector{0, rule.top},
                                          {piece.end.x - piece.start.x, rule.thickness}));
      };
      if (look.is_underlined) add(shaped_.metrics[span].underline);
      if (look.is_struck) add(shaped_.metrics[span].strike);
    }
    const auto add_part = [&](GlyphOutlines outlines) {
      parts.push_back({.element = element_, .fill = look.brush});
      parts.back().set_outlines(std::move(outlines));
    };
    add_part({std::move(letters), inlines_[span].text});
    if (look.is_underlined || look.is_struck) add_part({std::move(rules), {}});
  }
  return parts;
}

}  // namespace pathflat::xaml
