#pragma once

#include "pathflat/parse/css/syntax.h"

// Each gives every longhand, with its initial value if the shorthand leaves it out, or none if the value is
// invalid.
namespace pathflat::css {

std::vector<Declaration> expand_font(std::string_view value);

/// Only the colour and the image.
std::vector<Declaration> expand_background(std::string_view value);

}  // namespace pathflat::css
