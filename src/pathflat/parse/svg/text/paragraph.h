#pragma once

#include "pathflat/parse/svg/text/parts.h"
#include "pathflat/text/lines.h"

namespace pathflat::svg {

/// SVG's text element is one line, and takes a line feed that is kept for a space.
enum class LineFeeds { break_lines, become_spaces };

/// Gathers the character data of several parts, with white space and letter case as their styles say.
class Paragraph {
 public:
  Paragraph(const Part& owner, LineFeeds line_feeds);

  void add(std::string_view data, const Part& part);
  void add_line_break(const Part& part);
  /// Drops a collapsible space at the end.
  void finish();
  /// Cuts spans so that these characters, in rising order, are placed anew.
  void start_anew_at(std::span<const std::uint32_t> characters);

  [[nodiscard]] const text::Text& text() const { return text_; }
  [[nodiscard]] std::uint32_t size() const { return next_index(text_.characters); }
  [[nodiscard]] const Part& owner() const { return *owner_; }
  [[nodiscard]] const Part& part_of(std::uint32_t span) const { return *parts_[span]; }

 private:
  void close_span(const Part& part);
  [[nodiscard]] char32_t in_case(char32_t character, LetterCase letter_case) const;

  const Part* owner_;
  LineFeeds line_feeds_;
  text::Text text_;
  std::vector<const Part*> parts_;  ///< For each span.
  bool ends_in_collapsible_space_ = false;
};

/// How the lines of a part's own paragraphs are set.
text::LineOptions line_options(const TextJob& job, const Part& owner, double width);

}  // namespace pathflat::svg
