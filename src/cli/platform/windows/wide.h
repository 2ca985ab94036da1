#pragma once

#define WIN32_LEAN_AND_MEAN
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>

#include <string>
#include <string_view>

// Windows speaks UTF-16, and the rest of the program UTF-8.
namespace pathflat::cli {

std::wstring to_wide(std::string_view text);
std::string from_wide(std::wstring_view text);

/// The absolute form that begins with "\\?\", which has no limit of 260 characters. A device, such as NUL,
/// begins with "\\.\".
std::wstring system_path(const std::string& path);
/// The reverse.
std::string plain_path(std::wstring_view path);

/// Calls a function that returns the length of its answer, or the room it needs if it is given too little.
template <class Fetch>
std::wstring fetch_wide(Fetch&& fetch) {
  std::wstring text(MAX_PATH, L'\0');
  for (;;) {
    const DWORD room = static_cast<DWORD>(text.size());
    text.resize(fetch(text.data(), room));
    if (text.size() <= room) return text;
  }
}

/// Sets errno from the last error of Windows, and returns false.
bool fail_with_last_error();

}  // namespace pathflat::cli
