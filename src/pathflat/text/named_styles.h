#pragma once

#include "pathflat/text/engine/engine.h"

// Names that stand for one style of a family, such as "Inter Bold" and "Arial-BoldMT".
namespace pathflat::text {

/// A variable face held at one of its named instances.
std::shared_ptr<const Face> pinned(std::shared_ptr<const Face> face, const NamedInstance& instance);

/// The instance of the face that has this key as its full or its PostScript name, or else null.
std::shared_ptr<const Face> instance_named(const std::shared_ptr<const Face>& face, std::string_view key);

struct StyledName {
  std::string family;      ///< A key.
  std::string_view style;  ///< The rest of the key.
};

/// The ways to read a key as a family and a style, with the longest family first.
std::vector<StyledName> readings_of(std::string_view key);

/// Nothing unless the style is made of words such as "semibold" and "italic".
std::optional<FontQuery> parse_style_words(std::string_view style);

/// The face of a family that is of this very style, or null. None is made up.
std::shared_ptr<const Face> face_in_style(const Faces& family, std::string_view style);

}  // namespace pathflat::text
