#pragma once

#include "pathflat/convert/shapes/shape_context.h"

namespace pathflat {

/// Cuts figures at the page's edge, and records what that removes.
void crop_to_page(Figures& figures, Canvas& canvas);

/// Adds a note if the figures of a shape lie wholly off the page, whose box is given.
void note_if_off_page(const Figures& figures, const Box& page, const Context& context);

}  // namespace pathflat
