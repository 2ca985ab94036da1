#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// With --mesh, adds the faces of an item that is valid polygons to the output. Returns their index, or
/// kNone.
std::uint32_t add_mesh(const Item& item, const Context& context);

}  // namespace pathflat
