#pragma once

#include <map>

#include "pathflat/parse/svg/source.h"
#include "pathflat/text/typesetter.h"

namespace pathflat::svg {

/// A document's @font-face rules. A family's fonts are unpacked when text first names it.
class FontFaces {
 public:
  FontFaces(Source& source, text::Typesetter& typesetter);

  /// Loads the families' embedded fonts, and puts installed fonts in the place of those that name them.
  void resolve(std::vector<std::string>& families);

 private:
  struct Declared {
    std::vector<FontFace> rules;  ///< Until they are loaded.
    std::string local_name;
  };

  void load(const std::string& family, Declared& declared);

  Source& source_;
  text::Typesetter& typesetter_;
  std::map<std::string, Declared> families_;
};

}  // namespace pathflat::svg
