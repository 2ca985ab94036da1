#include "pathflat/parse/svg/text/html/fallback.h"

#include "pathflat/base/text.h"

namespace pathflat::svg {
namespace {

bool shows_no_words(const Source& source, xml::Element element) {
  const Tag tag = source.tag_of(element);
  std::string style = to_lower(element.attribute("style").value_or(""));
  std::erase_if(style, is_space);
  const std::string_view name = element.name();
  return tag == Tag::style || name == "head" || name == "script" || name == "title" || name == "desc" ||
         element.attribute("hidden") || style.find("display:none") != std::string::npos;
}

struct Wording {
  std::string words;  ///< With a space at each tag.
  bool has_text_element = false;

  void add(const Source& source, xml::Element element) {
    if (shows_no_words(source, element)) return;
    has_text_element = has_text_element || source.tag_of(element) == Tag::text;
    add(element.leading_text());
    for (xml::Element child = element.first_child(); child; child = child.next_sibling()) {
      add(source, child);
      add(child.trailing_text());
    }
  }

  void add(std::string_view data) {
    while (!data.empty()) {
      const char32_t character = take_character(data).value_or(kReplacementCharacter);
      const bool is_blank =
          character <= ' ' || character == 0xA0 || character == 0x200B || character == 0xFEFF;
      append_utf8(words, is_blank ? U' ' : character);
    }
    words += ' ';
  }
};

}  // namespace

std::string word_lost_by_fallback(const Source& source, xml::Element foreign_object) {
  xml::Element next = foreign_object.next_sibling();
  while (next && source.tag_of(next) == Tag::undrawn) next = next.next_sibling();
  if (next && source.tag_of(next) == Tag::foreign_object) return {};
  Wording fallback;
  if (next) fallback.add(source, next);
  if (next && !fallback.has_text_element) return {};
  // The fallback may break its lines elsewhere.
  std::string kept = to_lower(fallback.words);
  std::erase(kept, ' ');
  Wording label;
  label.add(source, foreign_object);
  std::size_t at = 0;
  for (const std::string_view word : split(label.words, " ")) {
    at = kept.find(to_lower(word), at);
    if (at == std::string::npos) return std::string(word);
    at += word.size();
  }
  return {};
}

}  // namespace pathflat::svg
