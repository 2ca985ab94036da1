// Stands in for this folder in a build without the font libraries.
#ifndef PATHFLAT_HAS_TEXT

#include "pathflat/base/error.h"
#include "pathflat/text/engine/engine.h"

namespace pathflat::text {

void load_font_libraries() {
  throw Error("this pathflat was built without HarfBuzz, FreeType, fontconfig and FriBidi");
}

Path emboldened(const Path& outline) { return outline; }
Faces open_font_file(const std::string& /*path*/) { return {}; }
std::shared_ptr<const Face> open_font_bytes(std::string /*bytes*/) { return nullptr; }
std::unique_ptr<InstalledFonts> open_installed_fonts() { return nullptr; }
CharacterInfo character_info(char32_t /*character*/) { return {}; }
std::vector<std::uint8_t> embedding_levels(std::u32string_view paragraph, Direction /*direction*/) {
  return std::vector<std::uint8_t>(paragraph.size());
}

}  // namespace pathflat::text

#endif
