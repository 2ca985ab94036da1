#include "pathflat/parse/svg/css_syntax.h"

#include <algorithm>
#include <array>

#include "pathflat/base/text.h"

namespace pathflat::svg {
namespace {

/// The offset of the quote that ends the string that opens at `at`.
std::size_t string_end(std::string_view text, std::size_t at) {
  const char quote = text[at];
  for (++at; at < text.size() && text[at] != quote; ++at) {
    if (text[at] == '\\') ++at;
  }
  return at;
}

constexpr auto kIsPunctuation = [] {
  std::array<bool, 256> table{};
  for (const char c : std::string_view("\"'\\()[]{};:,")) table[static_cast<unsigned char>(c)] = true;
  return table;
}();

}  // namespace

std::size_t find_unnested(std::string_view text, std::string_view stops) {
  std::size_t depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (!kIsPunctuation[static_cast<unsigned char>(c)]) continue;
    if (depth == 0 && std::ranges::find(stops, c) != stops.end()) return at;
    if (c == '\\') ++at;
    if (c == '"' || c == '\'') at = string_end(text, at);
    if (c == '(' || c == '[' || c == '{') ++depth;
    if ((c == ')' || c == ']' || c == '}') && depth > 0) --depth;
  }
  return text.size();
}

std::string without_comments(std::string_view text) {
  std::string out;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text.substr(at).starts_with("/*")) {
      at = std::min(text.find("*/", at + 2), text.size()) + 1;
      out += ' ';
    } else {
      const std::size_t end = text[at] == '"' || text[at] == '\'' ? string_end(text, at) : at;
      out += text.substr(at, end + 1 - at);
      at = end;
    }
  }
  return out;
}

RawDeclaration take_declaration(std::string_view& text) {
  const std::string_view whole = text.substr(0, find_unnested(text, ";"));
  text.remove_prefix(std::min(whole.size() + 1, text.size()));
  const std::size_t colon = whole.find(':');
  if (colon == std::string_view::npos) return {};
  RawDeclaration declaration{trim(whole.substr(0, colon)), trim(whole.substr(colon + 1))};
  if (declaration.value.empty() || to_lower(declaration.value.back()) != 't') return declaration;
  const std::size_t bang = declaration.value.rfind('!');
  if (bang != std::string_view::npos &&
      equals_ignoring_case(trim(declaration.value.substr(bang + 1)), "important")) {
    declaration.value = trim(declaration.value.substr(0, bang));
    declaration.importance = Importance::important;
  }
  return declaration;
}

}  // namespace pathflat::svg
