#pragma once

#include "pathflat/parse/xaml/geometry/geometry.h"

namespace pathflat::xaml {

/// Adds a PathFigure, or a lone segment as a figure from the origin.
void add_figure(Markup& markup, xml::Element figure, Geometry& out);

/// The Points property.
std::vector<Point> read_points(Markup& markup, xml::Element element);

}  // namespace pathflat::xaml
