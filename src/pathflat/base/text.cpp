#include "pathflat/base/text.h"

#include <algorithm>
#include <bit>

#include "pathflat/base/format.h"

namespace pathflat {

std::string to_lower(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = to_lower(c);
  return lower;
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> pieces;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of(separators), text.size());
    if (const auto piece = trim(text.substr(0, end)); !piece.empty()) pieces.push_back(piece);
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return pieces;
}

std::optional<char32_t> take_character(std::string_view& text) {
  const std::string_view bytes = text;
  text.remove_prefix(1);
  const auto lead = static_cast<unsigned char>(bytes[0]);
  const auto size = static_cast<std::size_t>(std::countl_one(lead));
  if (size == 0) return lead;
  if (size == 1 || size > 4 || size > bytes.size()) return std::nullopt;
  char32_t character = lead & (0x7FU >> size);
  for (std::size_t i = 1; i < size; ++i) {
    const auto next = static_cast<unsigned char>(bytes[i]);
    if ((next & 0xC0U) != 0x80) return std::nullopt;
    character = character << 6U | (next & 0x3FU);
  }
  constexpr char32_t kSmallestOfSize[] = {0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = character >= 0xD800 && character < 0xE000;
  if (character < kSmallestOfSize[size] || character > 0x10FFFF || surrogate) return std::nullopt;
  text.remove_prefix(size - 1);
  return character;
}

void append_utf8(std::string& out, char32_t character) {
  if (character < 0x80) {
    out += static_cast<char>(character);
    return;
  }
  const unsigned tail = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  out += static_cast<char>(0xFF80U >> tail | character >> (6 * tail));
  for (unsigned i = tail; i-- > 0;) out += static_cast<char>(0x80U | (character >> (6 * i) & 0x3FU));
}

std::size_t find_invalid_utf8(std::string_view text) {
  constexpr std::size_t kBlock = 128;
  for (std::string_view rest = text; !rest.empty();) {
    if (rest.size() >= kBlock) {
      unsigned char bits = 0;
      for (std::size_t i = 0; i < kBlock; ++i) bits |= static_cast<unsigned char>(rest[i]);
      if (bits < 0x80) {
        rest.remove_prefix(kBlock);
        continue;
      }
    }
    const std::size_t stop = rest.size() - std::min(rest.size(), kBlock);
    while (rest.size() > stop) {
      const std::size_t offset = text.size() - rest.size();
      if (!take_character(rest)) return offset;
    }
  }
  return std::string_view::npos;
}

int line_at(std::string_view text, std::size_t offset) {
  int line = 1;
  for (std::size_t i = 0; i < std::min(offset, text.size()); ++i) {
    if (text[i] == '\n' || (text[i] == '\r' && !text.substr(i).starts_with("\r\n"))) ++line;
  }
  return line;
}

std::string printable(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    const auto first_byte = static_cast<unsigned char>(text[0]);
    const auto character = take_character(text);
    if (character && !is_control(*character)) {
      append_utf8(out, *character);
    } else {
      out += fmt::format("\\x{:02x}", static_cast<unsigned>(character.value_or(first_byte)));
    }
  }
  return out;
}

std::string quote(std::string_view text) {
  constexpr int kLongest = 100;
  std::string_view rest = text;
  for (int i = 0; i < kLongest && !rest.empty(); ++i) take_character(rest);
  return fmt::format("'{}{}'", printable(text.substr(0, text.size() - rest.size())),
                     rest.empty() ? "" : "...");
}

std::string quote_list(std::span<const std::string_view> names, std::size_t most) {
  std::string list;
  for (const auto name : names.first(std::min(most, names.size()))) {
    list += (list.empty() ? "" : ", ") + quote(name);
  }
  return names.size() > most ? fmt::format("{} and {} more", list, names.size() - most) : list;
}

}  // namespace pathflat
