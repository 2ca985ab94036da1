#pragma once

#include <map>

#include "pathflat/parse/svg/source.h"
#include "pathflat/text/typesetter.h"

namespace pathflat::svg {

/// A document's @font-face rules and font elements. A family's fonts are unpacked when text first names it.
class FontFaces {
 public:
  FontFaces(Source& source, text::Typesetter& typesetter);

  /// Loads the families' embedded fonts, and puts installed fonts in the place of those that name them.
  void resolve(std::vector<std::string>& families);

 private:
  struct Declared {
    // Both until they are loaded. The elements count only if no rule gives a font.
    std::vector<FontFace> rules;
    std::vector<xml::Element> elements;
    std::string local_name;
  };

  bool add_font(const std::string& family, const FontFace& rule, std::string_view url);
  void load(const std::string& family, Declared& declared);

  Source& source_;
  text::Typesetter& typesetter_;
  std::map<std::string, Declared> families_;
};

}  // namespace pathflat::svg
