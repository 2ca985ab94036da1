#include "pathflat/emit/xaml/dictionary.h"

#include <map>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat {
namespace {

/// The blocks of the living scripts, without those of spaces, punctuation and symbols.
bool is_foreign_letter(char32_t c) {
  return (c >= 0xC0 && c < 0x2000 && c != 0xD7 && c != 0xF7 && c != 0x1680) || (c > 0x3040 && c < 0xD7A4);
}

}  // namespace

std::string xaml_key(std::string_view name) {
  std::string key;
  while (!name.empty()) {
    const char32_t c = take_character(name).value_or(kReplacementCharacter);
    const char ascii = c < 0x80 ? static_cast<char>(c) : '\0';
    append_utf8(key, is_letter(ascii) || is_digit(ascii) || is_foreign_letter(c) ? c : U'_');
  }
  return key.empty() || is_digit(key.front()) || key == kCurrentColorKey ? '_' + key : key;
}

void set_xaml_namespace(Toolkit toolkit, ElementWriter& xml) {
  xml.set("xmlns", toolkit == Toolkit::avalonia
                       ? "https://github.com/avaloniaui"
                       : "http://schemas.microsoft.com/winfx/2006/xaml/presentation");
}

std::string join_xaml_dictionary(std::span<const BundleMember> members, const WriteOptions& options) {
  std::map<std::string, std::string_view> names;
  for (const BundleMember& member : members) {
    if (const auto [known, is_new] = names.emplace(xaml_key(member.name), member.name); !is_new) {
      throw Error(fmt::format("{} and {} would both have the key {}; rename one", quote(known->second),
                              quote(member.name), quote(known->first)));
    }
  }
  TextBuffer out;
  ElementWriter xml(out, 0);
  set_xaml_namespace(toolkit_of(options).value_or(Toolkit::wpf), xml.start("ResourceDictionary"));
  xml.set("xmlns:x", "http://schemas.microsoft.com/winfx/2006/xaml").enter();
  const std::string use = fmt::format("\"{{DynamicResource {}}}\"", kCurrentColorKey);
  if (std::ranges::any_of(
          members, [&](const BundleMember& member) { return member.text.find(use) != std::string::npos; })) {
    xml.start("SolidColorBrush").set("x:Key", kCurrentColorKey).set("Color", "Black").end();
  }
  for (const BundleMember& member : members) out << member.text;
  xml.leave();
  return out.take();
}

}  // namespace pathflat
