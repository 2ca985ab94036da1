#pragma once

#include "pathflat/convert/common/context.h"

// --paper: fills of the sheet's own colour. Items must have their operations.
namespace pathflat {

/// Takes out of each item what later fills of its paper cover.
void erase_under_paper(Items& items, const Context& context);

/// Removes those fills. Their strokes stay.
void drop_paper(Items& items, const Context& context);

/// For a job without a paper: gives a note if a white fill looks like a hole in what lies under it.
void note_white_holes(const Items& items, const Context& context);

}  // namespace pathflat
