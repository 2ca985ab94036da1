#include "pathflat/parse/svg/text/paragraph.h"

#include "pathflat/text/characters.h"
#include "pathflat/text/limits.h"

namespace pathflat::svg {

Paragraph::Paragraph(const Part& owner, LineFeeds line_feeds) : owner_(&owner), line_feeds_(line_feeds) {
  text_.direction = owner.inherited.direction;
  text_.is_vertical =
      line_feeds == LineFeeds::become_spaces && owner.inherited.writing_mode == WritingMode::vertical;
}

char32_t Paragraph::in_case(char32_t character, LetterCase letter_case) const {
  const bool starts_word =
      text_.characters.empty() ||
      std::u32string_view(U" \t\n\u00A0-(\"/").find(text_.characters.back()) != std::u32string_view::npos;
  if (letter_case == LetterCase::upper || (letter_case == LetterCase::capitalized && starts_word)) {
    return text::to_upper_case(character);
  }
  return letter_case == LetterCase::lower ? text::to_lower_case(character) : character;
}

void Paragraph::add(std::string_view data, const Part& part) {
  const Spaces spaces = part.inherited.spaces;
  const bool breaks = line_feeds_ == LineFeeds::break_lines && spaces != Spaces::collapse;
  std::u32string& out = text_.characters;
  while (!data.empty()) {
    const char32_t c = take_character(data).value_or(kReplacementCharacter);
    const bool is_white = c == ' ' || c == '\t' || c == '\n' || c == '\r';
    if (c == '\n' && breaks) {
      add_line_break(part);
    } else if (!is_white || spaces >= Spaces::keep) {
      const bool is_plain_space = is_white && !(c == '\t' && breaks);
      out += is_plain_space ? U' ' : in_case(c, part.inherited.letter_case);
      ends_in_collapsible_space_ = false;
    } else if (!ends_in_collapsible_space_ && !out.empty() && out.back() != '\n') {
      out += ' ';
      ends_in_collapsible_space_ = true;
    }
    text::check_glyph_count(out.size(), part.node.line());
  }
  close_span(part);
}

void Paragraph::add_line_break(const Part& part) {
  finish();
  text_.characters += '\n';
  close_span(part);
}

void Paragraph::close_span(const Part& part) {
  if (size() == (text_.spans.empty() ? 0 : text_.spans.back().end)) return;
  if (!parts_.empty() && parts_.back() == &part) {
    text_.spans.back().end = size();
    return;
  }
  text_.append(std::u32string_view(), part.span());
  parts_.push_back(&part);
}

void Paragraph::finish() {
  if (!std::exchange(ends_in_collapsible_space_, false)) return;
  text_.characters.pop_back();
  if (text_.spans.empty() || text_.spans.back().end <= size()) return;
  --text_.spans.back().end;
  if (text_.characters_of(text_.spans.size() - 1).empty()) {
    text_.spans.pop_back();
    parts_.pop_back();
  }
}

void Paragraph::start_anew_at(std::span<const std::uint32_t> characters) {
  const std::vector<text::Span> spans = std::exchange(text_.spans, {});
  const std::vector<const Part*> parts = std::exchange(parts_, {});
  std::uint32_t begin = 0;
  auto next = characters.begin();
  for (std::size_t i = 0; i < spans.size(); ++i) {
    while (begin < spans[i].end) {
      text::Span piece = spans[i];
      if (next != characters.end() && *next == begin) {
        piece.joint = text::Joint::anew;
        ++next;
      }
      if (next != characters.end()) piece.end = std::min(piece.end, *next);
      begin = piece.end;
      text_.spans.push_back(piece);
      parts_.push_back(parts[i]);
    }
  }
}

text::LineOptions line_options(const TextJob& job, const Part& owner, double width) {
  using enum text::Align;
  const bool is_reversed = owner.inherited.direction == text::Direction::right_to_left;
  const std::array aligns{
      is_reversed ? right : left, is_reversed ? left : right, left, center, right, justify};
  const auto rounding = job.is_label() ? text::Rounding::whole_units : text::Rounding::exact;
  return {width, aligns[static_cast<std::size_t>(owner.inherited.align)],
          text::Leading::of(job.metrics(owner), owner.span().line_height, rounding), rounding};
}

}  // namespace pathflat::svg
