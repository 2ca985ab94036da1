#include "pathflat/parse/xml/attribute_lists.h"

#include <algorithm>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/limits.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/xml/entities.h"

namespace pathflat::xml {
namespace {

/// A word, or a text with its quotes or brackets. Empty at the end of the declaration.
std::string_view take_declaration_part(std::string_view& text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  std::size_t end = text.find_first_of(" \t\r\n\"'(>");
  if (end == 0 && text[0] != '>') end = text.find(text[0] == '(' ? ')' : text[0], 1) + 1;
  const std::string_view part = text.substr(0, end);
  text.remove_prefix(part.size());
  return part;
}

}  // namespace

void read_attribute_list(std::string_view text, int line, AttributeLists& lists) {
  std::vector<AttributeRule>& rules = lists[std::string(take_declaration_part(text))];
  for (std::string_view name; !(name = take_declaration_part(text)).empty();) {
    const std::string_view type = take_declaration_part(text);
    if (type == "NOTATION") take_declaration_part(text);
    std::string_view value = take_declaration_part(text);
    if (value == "#FIXED") value = take_declaration_part(text);
    if (std::ranges::find(rules, name, &AttributeRule::name) != rules.end()) continue;
    if (rules.size() == limits::kAttributes) {
      throw Error(fmt::format("an element is past the limit of {} attributes", limits::kAttributes), line);
    }
    rules.push_back(
        {std::string(name), type == "CDATA" ? AttributeRule::Type::text : AttributeRule::Type::tokens});
    if (value.starts_with('"') || value.starts_with('\'')) {
      rules.back().default_value = value.substr(1, value.size() - 2);
    }
  }
}

std::string normalized_value(std::string_view text, AttributeRule::Type type) {
  std::string value(text);
  if (text.find('\r') != std::string_view::npos) {
    value.clear();
    for (std::size_t i = 0; i < text.size(); ++i) {
      if (!text.substr(i).starts_with("\r\n")) value += text[i];
    }
  }
  for (char& c : value) c = is_space(c) ? ' ' : c;
  if (value.find('&') != std::string::npos) value = decode_references(value);
  if (type == AttributeRule::Type::text) return value;
  std::string tokens;
  for (const std::string_view token : split(value, " ")) (tokens += tokens.empty() ? "" : " ") += token;
  return tokens;
}

}  // namespace pathflat::xml
