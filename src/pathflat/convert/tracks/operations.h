#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// Gives each area and each stroke the first operation that selects it, or kNone. This comes before welding,
/// which keeps operations apart.
void assign_operations(Items& items, const Context& context);

/// This comes before any track yields to another, so that none is lost to one that is left out.
void leave_out_unassigned(Items& items, const Context& context);

/// Puts the tracks in the order of their operations, and makes each operation a layer. One without tracks
/// gets a note.
void sort_by_operation(Items& items, const Context& context);

}  // namespace pathflat
