#include "pathflat/parse/xaml/project/fonts.h"

#include <charconv>

#include "pathflat/base/format.h"
#include "pathflat/base/text.h"
#include "pathflat/parse/xaml/project/library.h"

namespace pathflat::xaml {
namespace {

/// XPS hides a font by an exclusive or of its first 32 bytes with the GUID that is its name, read backwards.
void undo_obfuscation(std::string name, std::string& bytes) {
  constexpr std::size_t kKeyBytes = 16;
  std::erase(name, '-');
  if (name.size() < 2 * kKeyBytes || bytes.size() < 2 * kKeyBytes) return;
  for (std::size_t i = 0; i < 2 * kKeyBytes; ++i) {
    const char* digits = name.data() + 2 * (kKeyBytes - 1 - i % kKeyBytes);
    unsigned char key = 0;
    std::from_chars(digits, digits + 2, key, 16);
    bytes[i] = static_cast<char>(static_cast<unsigned char>(bytes[i]) ^ key);
  }
}

}  // namespace

std::string font_file_name(std::string_view uri) {
  const std::string path = plain_path(trim(uri));
  return path.substr(path.rfind('/') + 1);
}

text::Typesetter& Fonts::typesetter() {
  if (typesetter_) return *typesetter_;
  return typesetter_.emplace(options_, options_.text == TextMode::drop ? unheeded_ : diagnostics_);
}

std::optional<std::string> Fonts::family_of_file(std::string_view uri, const std::string& referrer,
                                                 int line) {
  if (uri.ends_with("#0")) uri.remove_suffix(2);  // the first face of a collection
  const auto [entry, is_new] = families_.try_emplace({std::string(uri), referrer});
  if (!is_new) return entry->second;
  const std::string name = font_file_name(uri);
  const std::string family = fmt::format("{} (file {})", name, families_.size());
  auto bytes = options_.resources ? options_.resources->read_font(uri, referrer) : std::nullopt;
  if (bytes && to_lower(name).ends_with(".odttf")) undo_obfuscation(name, *bytes);
  const bool is_there = bytes ? typesetter().add_font({family, std::move(*bytes)}, line)
                              : typesetter().add_font_file(name, family, line);
  if (is_there) entry->second = family;
  return entry->second;
}

}  // namespace pathflat::xaml
