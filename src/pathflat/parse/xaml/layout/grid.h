#pragma once

#include "pathflat/parse/xaml/layout/panel.h"

namespace pathflat::xaml {

std::unique_ptr<Panel> make_grid(Markup& markup, xml::Element element, const Panel::Children& children);

/// The gap between the children of a stack, or the bands of a grid, that has none of its own.
inline double default_spacing(const Markup& markup) { return markup.dialect() == Dialect::xamarin ? 6 : 0; }

}  // namespace pathflat::xaml
