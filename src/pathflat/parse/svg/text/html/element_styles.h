#pragma once

#include "pathflat/parse/svg/text/text_style.h"

namespace pathflat::svg {

/// What a browser's own sheet and the element's attributes declare. Nothing for an element beyond the subset.
std::optional<std::string> html_defaults(xml::Element element, const TextStyle& inherited);

}  // namespace pathflat::svg
