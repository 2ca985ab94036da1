#pragma once

#include <fstream>
#include <iterator>
#include <string>

#include "pathflat/text/fonts.h"

// The glyphs of these fonts are listed in testdata/fonts/make_fonts.py.
namespace pathflat {

inline std::string test_font_path(std::string_view name) {
  const std::string here = __FILE__;
  return here.substr(0, here.rfind('/')) + "/../../testdata/fonts/" + std::string(name);
}

inline std::string test_font_bytes(std::string_view name) {
  std::ifstream file(test_font_path(name), std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

/// "Blocks", which is the default, and "Blocks Variable".
inline std::shared_ptr<const FontLibrary> test_fonts() {
  static const auto fonts = open_fonts(
      {{test_font_path("blocks.ttf"), test_font_path("blocks-variable.ttf")}, SystemFonts::ignore});
  return fonts;
}

}  // namespace pathflat
