#pragma once

#include "pathflat/parse/xaml/markup/markup.h"

namespace pathflat::xaml {

/// The keyed entries of the input that are drawings of their own, in document order.
std::vector<xml::Element> keyed_drawings(Markup& markup);

/// Whether a style sets Data to a geometry.
bool is_icon_style(Markup& markup, xml::Element style);

/// Such as x:String, in which WinUI keeps path data.
inline bool is_string(xml::Element element) { return element.name() == "String"; }

}  // namespace pathflat::xaml
