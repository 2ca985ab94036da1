#include "pathflat/scene/metadata.h"

#include "pathflat/base/text.h"
#include "pathflat/scene/attributes.h"

namespace pathflat {

void Metadata::add_attribute(std::string_view name, std::string_view value) {
  const bool is_kept = name == "id" || name == "class" || name == "role" ||
                       (name.starts_with("aria-") && is_inert_attribute(name));
  if (is_kept && !value.empty() && attribute(name).empty()) {
    attributes.push_back({std::string(name), std::string(value)});
  }
}

void Metadata::add_comment(std::string_view text) {
  // A comment has no escapes, so what would end it in XML or HTML is spaced out.
  std::string safe = text.starts_with('>') || text.starts_with('-') ? " " : "";
  while (!text.empty()) {
    char32_t character = take_character(text).value_or(kReplacementCharacter);
    if (character == '\r' && text.starts_with('\n')) continue;
    if (character == '\r') character = '\n';
    const bool is_banned = is_control(character) || character == 0xFFFE || character == 0xFFFF;
    if (is_banned && character != '\n' && character != '\t') character = kReplacementCharacter;
    if (character == '-' && safe.ends_with('-')) safe += ' ';
    append_utf8(safe, character);
  }
  if (safe.ends_with('-')) safe += ' ';
  if (comments.empty() || comments.back() != safe) comments.push_back(std::move(safe));
}

}  // namespace pathflat
