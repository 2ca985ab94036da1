#pragma once

#include "pathflat/emit/text_buffer.h"
#include "pathflat/scene/style.h"

// Users' text, written so that it stays text. Bytes that are not UTF-8 become U+FFFD, and no control code is
// written as it is, since any output may end up on a terminal.
namespace pathflat {

/// A quoted string, or null for no text.
struct JsonText {
  std::string_view text;
};

/// For an attribute in either kind of quotes, or for content.
struct XmlText {
  std::string_view text;
};

/// A whole comment. It has no escapes, so what would end it early gets a space.
struct XmlComment {
  std::string_view text;
};

/// Quoted where RFC 4180 needs it, and with ' in front where a spreadsheet would see a formula.
struct CsvText {
  std::string_view text;
};

TextBuffer& operator<<(TextBuffer& out, JsonText value);
TextBuffer& operator<<(TextBuffer& out, XmlText value);
TextBuffer& operator<<(TextBuffer& out, XmlComment value);
TextBuffer& operator<<(TextBuffer& out, CsvText value);

/// As #rrggbb.
TextBuffer& operator<<(TextBuffer& out, Color color);

}  // namespace pathflat
