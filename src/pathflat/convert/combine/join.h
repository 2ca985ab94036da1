#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// Joins the open ends of one paint and layer that lie within `--join` of each other. A gap is bridged, so no
/// point moves. The joined line belongs to the item of its earliest part.
void join_lines(Items& items, const Context& context);

/// Makes one ring of unfilled lines that meet end to end within the tolerance, as CAD programs write an
/// outline. Other lines stay as they are.
void close_loose_outlines(Items& items, const Context& context);

}  // namespace pathflat
