#include "pathflat/parse/xaml/project/source_uri.h"

#include <charconv>

#include "pathflat/base/text.h"

namespace pathflat::xaml {
namespace {

bool take_uri_start(std::string_view& text, std::string_view start) {
  if (!starts_with_ignoring_case(text, start)) return false;
  text.remove_prefix(start.size());
  return true;
}

/// Removes the text up to and with the first slash, and returns what stood before it.
std::string_view take_uri_part(std::string_view& text) {
  const std::string_view part = text.substr(0, text.find('/'));
  text.remove_prefix(std::min(part.size() + 1, text.size()));
  return part;
}

}  // namespace

std::string plain_path(std::string_view uri) {
  std::string path;
  for (std::size_t i = 0; i < uri.size(); ++i) {
    unsigned char byte = 0;
    const char* digits = uri.data() + i + 1;
    const bool is_escape = uri[i] == '%' && i + 2 < uri.size() &&
                           std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
    const char c = is_escape ? static_cast<char>(byte) : uri[i];
    path += c == '\\' ? '/' : c;
    if (is_escape) i += 2;
  }
  return path;
}

std::optional<SourceUri> SourceUri::parse(std::string_view text) {
  const std::string plain = plain_path(trim(text));
  std::string_view rest = plain;
  SourceUri uri{{}, Base::project};
  if (take_uri_start(rest, "avares://")) {
    uri.assembly = take_uri_part(rest);
  } else if (take_uri_start(rest, "pack://") || take_uri_start(rest, "ms-appx://")) {
    take_uri_part(rest);
  } else if (rest.starts_with("//") || rest.find(':') != std::string_view::npos) {
    return std::nullopt;
  } else if (!take_uri_start(rest, "/")) {
    uri.base = Base::referrer;
  }
  // WPF has "Name;v1.0;component/" in front, and MAUI ";assembly=Name" behind.
  constexpr std::string_view kComponent = ";component/";
  constexpr std::string_view kAssembly = ";assembly=";
  const std::string lower = to_lower(rest);
  if (const std::size_t front = lower.find(kComponent); front != std::string::npos) {
    uri = {{}, Base::project, std::string(rest.substr(0, rest.find(';')))};
    rest.remove_prefix(front + kComponent.size());
  } else if (const std::size_t back = lower.find(kAssembly); back != std::string::npos) {
    uri = {{}, Base::project, std::string(rest.substr(back + kAssembly.size()))};
    rest = rest.substr(0, back);
  }
  while (rest.starts_with('/')) rest.remove_prefix(1);
  uri.path = rest;
  return uri;
}

}  // namespace pathflat::xaml
