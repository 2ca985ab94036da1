// The text between tags. Few elements have any that matters, so it is read only when it is asked for.

#include "pathflat/base/text.h"
#include "pathflat/parse/xml/document.h"
#include "pathflat/parse/xml/entities.h"

namespace pathflat::xml {
namespace {

void append_with_line_feeds(std::string_view text, std::string& out) {
  for (std::size_t at = text.find("\r\n"); at != kNotFound; at = text.find("\r\n")) {
    out += text.substr(0, at);
    text.remove_prefix(at + 1);
  }
  out += text;
}

/// The text and CDATA from an offset up to the next tag.
std::string text_up_to_tag(std::string_view text, std::size_t at) {
  constexpr std::string_view kOpener = "<![CDATA[";
  constexpr std::string_view kCloser = "]]>";
  std::string out;
  for (;;) {
    const std::size_t markup = text.find('<', at);
    std::string piece;
    append_with_line_feeds(text.substr(at, markup - at), piece);
    out += decode_references(piece);
    if (markup == kNotFound || text[markup + 1] != '!') return out;
    at = skip_unparsed(text, markup);
    if (at == markup) at = skip_past(text, markup, ">");
    if (text.substr(markup).starts_with(kOpener)) {
      const std::size_t begin = markup + kOpener.size();
      append_with_line_feeds(text.substr(begin, at - kCloser.size() - begin), out);
    }
  }
}

}  // namespace

std::string Element::leading_text() const {
  const std::string_view text = text_at(extent());
  std::size_t at = text.find_first_of("\"'>");
  while (text[at] != '>') at = text.find_first_of("\"'>", text.find(text[at], at + 1) + 1);
  return text_up_to_tag(text, at + 1);
}

std::string Element::trailing_text() const {
  return parent() ? text_up_to_tag(document_->source_.text, extent().end) : "";
}

std::string Element::content() const {
  std::string text = leading_text();
  for (Element child = first_child(); child; child = child.next_sibling()) text += child.trailing_text();
  return text;
}

}  // namespace pathflat::xml
