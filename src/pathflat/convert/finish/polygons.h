#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// With --polygons, turns each fill into valid polygons, rounded and with their `holes` set. A stroke stays
/// with its fill if the rings still show it, and otherwise becomes an item of its own.
void make_polygons(Items& items, const Context& context);

}  // namespace pathflat
