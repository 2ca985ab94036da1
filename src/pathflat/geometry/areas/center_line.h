#pragma once

#include <optional>

#include "pathflat/geometry/areas/pen.h"
#include "pathflat/geometry/paths/path.h"

namespace pathflat {

/// A path with far fewer lines, whose stroke is within `allowed_error` of this one's, if there is one.
///
/// With round joins, a stroke is all that lies within half its width of the path, apart from the caps. So
/// detail that is finer than the error, as in a coast or a trace, need not be outlined.
std::optional<Path> thinned_center_line(PathView path, const Pen& pen, double allowed_error);

}  // namespace pathflat
