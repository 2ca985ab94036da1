#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// Small helpers for UTF-8 text. Letter case and spaces are ASCII's, whatever the locale.
namespace pathflat {

constexpr char32_t kReplacementCharacter = 0xFFFD;

constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + ('a' - 'A')) : c; }
constexpr bool is_letter(char c) { return to_lower(c) >= 'a' && to_lower(c) <= 'z'; }
constexpr bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }
constexpr bool is_control(char32_t c) { return c < 0x20 || (c >= 0x7F && c < 0xA0); }

constexpr std::string_view trim(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

constexpr bool equals_ignoring_case(std::string_view a, std::string_view b) {
  if (a.size() != b.size()) return false;
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (to_lower(a[i]) != to_lower(b[i])) return false;
  }
  return true;
}

constexpr bool starts_with_ignoring_case(std::string_view text, std::string_view prefix) {
  return equals_ignoring_case(text.substr(0, prefix.size()), prefix);
}

/// The value that a table gives for a keyword in any letter case.
template <class Value, std::size_t N>
constexpr std::optional<Value> find_keyword(const std::pair<std::string_view, Value> (&table)[N],
                                            std::string_view word) {
  for (const auto& [name, value] : table) {
    if (equals_ignoring_case(name, word)) return value;
  }
  return std::nullopt;
}

std::string to_lower(std::string_view text);

/// The non-empty, trimmed pieces between any of the separators.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);

/// Removes the first character of a non-empty text. Invalid UTF-8 loses one byte and gives nothing.
std::optional<char32_t> take_character(std::string_view& text);
void append_utf8(std::string& out, char32_t character);
/// The offset of the first byte that is not valid UTF-8, or npos.
std::size_t find_invalid_utf8(std::string_view text);

/// The line, from 1, of an offset. LF, CR LF and CR each end a line.
int line_at(std::string_view text, std::size_t offset);

/// The text with control codes and invalid bytes spelled out as `\x1b`, safe for a terminal.
std::string printable(std::string_view text);
/// Input quoted for a message, cut short if it is long.
std::string quote(std::string_view text);
/// Up to `most` quoted names, with commas between them and a count of the rest.
std::string quote_list(std::span<const std::string_view> names, std::size_t most);

}  // namespace pathflat
