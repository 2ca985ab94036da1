#pragma once

#include "pathflat/parse/css/style_sheet.h"

// A renamed element meets other rules of the style sheets. These give the inline declarations, each with its
// semicolon, that undo the difference.
namespace pathflat {

/// For the element to look the same when it is called `name`.
std::string style_to_keep(css::StyleSheet& sheet, xml::Element element, std::string_view name);

/// For a new path inside the element, once that is a group, to take all of its style from the group.
std::string style_to_inherit(css::StyleSheet& sheet, xml::Element element);

}  // namespace pathflat
