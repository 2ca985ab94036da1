#include "pathflat/emit/escape.h"

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat {
namespace {

/// Copies the text. `escape` gives the spelling of a character, or nothing for it to stand as it is.
template <class Escape>
void write_escaped(std::string_view text, TextBuffer& out, Escape&& escape) {
  while (!text.empty()) {
    const auto plain = static_cast<std::size_t>(
        std::ranges::find_if_not(text, [](char c) { return is_letter(c) || is_digit(c); }) - text.begin());
    out << text.substr(0, plain);
    text.remove_prefix(plain);
    if (text.empty()) break;
    const char32_t character = take_character(text).value_or(kReplacementCharacter);
    std::string spelling = escape(character);
    if (spelling.empty()) append_utf8(spelling, character);
    out << spelling;
  }
}

/// Such as -5, +.5 or -1.5e-3, which a spreadsheet takes for a number and not for a formula.
bool is_plain_number(std::string_view text) {
  const auto skip_one_of = [&](std::string_view these) {
    const bool is_there = text.substr(0, 1).find_first_of(these) == 0;
    if (is_there) text.remove_prefix(1);
    return is_there;
  };
  const auto skip_digits = [&] {
    bool any = false;
    while (skip_one_of("0123456789")) any = true;
    return any;
  };
  skip_one_of("+-");
  const bool has_whole = skip_digits();
  const bool has_fraction = skip_one_of(".") && skip_digits();
  if (!has_whole && !has_fraction) return false;
  if (!skip_one_of("eE")) return text.empty();
  skip_one_of("+-");
  return skip_digits() && text.empty();
}

}  // namespace

TextBuffer& operator<<(TextBuffer& out, JsonText value) {
  if (value.text.empty()) return out << "null";
  write_escaped(value.text, out << '"', [](char32_t c) -> std::string {
    if (c == '"' || c == '\\') return {'\\', static_cast<char>(c)};
    // Some readers of JSON Lines break a line at U+2028 and U+2029.
    return is_control(c) || c == 0x2028 || c == 0x2029 ? fmt::format("\\u{:04x}", static_cast<unsigned>(c))
                                                       : "";
  });
  return out << '"';
}

TextBuffer& operator<<(TextBuffer& out, XmlText value) {
  write_escaped(value.text, out, [](char32_t c) -> std::string {
    if (c == '&') return "&amp;";
    if (c == '<') return "&lt;";
    if (c == '>') return "&gt;";
    if (c == '"') return "&quot;";
    if ((c < ' ' && c != '\t' && c != '\n' && c != '\r') || c == 0xFFFE || c == 0xFFFF) {
      return "&#xFFFD;";  // XML has no way to say these
    }
    return is_control(c) || c == '\'' ? fmt::format("&#{};", static_cast<unsigned>(c)) : "";
  });
  return out;
}

TextBuffer& operator<<(TextBuffer& out, XmlComment value) {
  // Two hyphens end a comment, and in HTML so does ">" or "->" at its start.
  std::string text = value.text.starts_with('>') || value.text.starts_with('-') ? " " : "";
  for (const char c : value.text) {
    if (c == '-' && text.ends_with('-')) text += ' ';
    text += c;
  }
  if (text.ends_with('-')) text += ' ';
  write_escaped(text, out << "<!--", [](char32_t c) -> std::string {
    return (is_control(c) && c != '\n' && c != '\t') || c == 0xFFFE || c == 0xFFFF ? " " : "";
  });
  return out << "-->";
}

TextBuffer& operator<<(TextBuffer& out, CsvText value) {
  const bool needs_quotes = value.text.find_first_of("\",;\n") != std::string_view::npos;
  if (needs_quotes) out << '"';
  const std::string_view trimmed = trim(value.text);
  if (trimmed.substr(0, 1).find_first_of("=+-@") == 0 && !is_plain_number(trimmed)) out << '\'';
  write_escaped(value.text, out, [](char32_t c) -> std::string {
    if (c == '"') return "\"\"";
    return is_control(c) && c != '\n' ? fmt::format("\\x{:02x}", static_cast<unsigned>(c)) : "";
  });
  return needs_quotes ? out << '"' : out;
}

TextBuffer& operator<<(TextBuffer& out, Color color) {
  constexpr std::string_view kHex = "0123456789abcdef";
  out << '#';
  for (const unsigned channel : {color.red, color.green, color.blue}) {
    out << kHex[channel / 16] << kHex[channel % 16];
  }
  return out;
}

}  // namespace pathflat
