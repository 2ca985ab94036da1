#pragma once

#include "pathflat/text/fonts.h"

namespace pathflat::fuzz {

/// The test fonts alone, so that a finding shows on every machine.
inline std::shared_ptr<const FontLibrary> fonts() {
  static const auto library = open_fonts({{PATHFLAT_TEST_FONTS}, SystemFonts::ignore});
  return library;
}

}  // namespace pathflat::fuzz
