#pragma once

#include "pathflat/convert/common/context.h"
#include "pathflat/convert/maps/projection.h"

namespace pathflat {

/// Turns the finished output into longitudes and latitudes as RFC 7946 has them: valid polygons, with outer
/// rings counterclockwise, and cut in two at the antimeridian.
void put_on_globe(const Projection& projection, const Context& context);

}  // namespace pathflat
