#pragma once

#include <filesystem>
#include <string>
#include <string_view>

// The library's paths are UTF-8 with '/' on every system. On Windows, std::filesystem would take a plain
// string to be in a code page.
namespace pathflat {

inline std::filesystem::path to_file_path(std::string_view text) {
  return std::u8string(text.begin(), text.end());
}

inline std::string from_file_path(const std::filesystem::path& path) {
  const std::u8string text = path.generic_u8string();
  return {text.begin(), text.end()};
}

}  // namespace pathflat
