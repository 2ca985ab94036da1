#pragma once

#include "pathflat/parse/xaml/markup/markup.h"

namespace pathflat::xaml {

/// An entry of a dictionary that is a drawing of its own.
struct KeyedDrawing {
  std::string key;
  xml::Element entry;
  /// For a style that keeps path data under a name of its own, the setter with this drawing's data.
  xml::Element setter{};
};

/// Those of the input, in document order. A style's second setter with path data, and each further one, has
/// the property's name after the key, as in "Star.FilledData".
std::vector<KeyedDrawing> keyed_drawings(Markup& markup);

/// Whether a style sets Data to a geometry.
bool is_icon_style(Markup& markup, xml::Element style);

/// The geometries that are written in a setter: its value, or the layers that a program's own types make of
/// it. Resources do not count, since they are drawings already.
std::vector<Value> geometries_in(Markup& markup, xml::Element setter);

/// Such as x:String, in which WinUI keeps path data.
inline bool is_string(xml::Element element) { return element.name() == "String"; }

}  // namespace pathflat::xaml
