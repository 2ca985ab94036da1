#pragma once

#include "pathflat/emit/minify/element.h"
#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// The gradient without an id, and with its transform baked in as far as it can be. Its stops are the markup.
SmallElement small_gradient(const FlatScene& scene, const Gradient& gradient);

/// Has a gradient refer to another for its stops, unless it would take over more than those and the units.
bool borrow_stops(SmallElement& gradient, const SmallElement& lender, std::string_view lender_id);

}  // namespace pathflat
