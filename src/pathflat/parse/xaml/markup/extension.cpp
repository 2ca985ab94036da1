#include "pathflat/parse/xaml/markup/extension.h"

#include <algorithm>

#include "pathflat/base/text.h"

namespace pathflat::xaml {
namespace {

/// The first place of a character outside braces and quotes, or the text's size.
std::size_t find_unnested(std::string_view text, char wanted) {
  int depth = 0;
  bool is_quoted = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\'') is_quoted = !is_quoted;
    if (is_quoted) continue;
    if (text[i] == wanted && depth == 0) return i;
    if (text[i] == '{') ++depth;
    if (text[i] == '}') --depth;
  }
  return text.size();
}

Extension::Argument parse_extension_argument(std::string_view text) {
  const std::size_t equals = find_unnested(text, '=');
  Extension::Argument argument{{}, trim(text)};
  if (equals < text.size()) argument = {trim(text.substr(0, equals)), trim(text.substr(equals + 1))};
  if (argument.value.size() > 1 && argument.value.starts_with('\'') && argument.value.ends_with('\'')) {
    argument.value = argument.value.substr(1, argument.value.size() - 2);
  }
  return argument;
}

}  // namespace

std::optional<Extension> Extension::parse(std::string_view text) {
  text = trim(text);
  if (!text.starts_with('{') || !text.ends_with('}') || text.starts_with("{}")) return std::nullopt;
  text = trim(text.substr(1, text.size() - 2));
  std::string_view type = text.substr(0, text.find_first_of(" \t\r\n"));
  text.remove_prefix(type.size());
  type.remove_prefix(type.find(':') + 1);
  if (constexpr std::string_view kSuffix = "Extension"; type.ends_with(kSuffix)) {
    type.remove_suffix(kSuffix.size());
  }
  Extension extension{type};
  while (!text.empty()) {
    const std::size_t comma = find_unnested(text, ',');
    extension.arguments.push_back(parse_extension_argument(text.substr(0, comma)));
    text.remove_prefix(std::min(comma + 1, text.size()));
  }
  return extension;
}

std::optional<std::string_view> Extension::named(std::string_view name) const {
  const auto found = std::ranges::find(arguments, name, &Argument::name);
  return found == arguments.end() ? std::nullopt : std::optional(found->value);
}

std::optional<std::string_view> Extension::main(std::string_view name) const {
  const auto value = named(name);
  return value ? value : named("");
}

}  // namespace pathflat::xaml
