#pragma once

#include "pathflat/convert/shapes/shape_context.h"

namespace pathflat {

/// Cuts items at the page's edge, and records what that removes.
void crop_to_page(Items& items, ShapeContext& context);

/// Adds a note if the items of a shape lie wholly off the page, whose box is given.
void note_if_off_page(const Items& items, const Box& page, const Context& context);

}  // namespace pathflat
