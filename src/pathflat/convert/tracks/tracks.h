#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// Decides which lines a machine follows: each stroke, and the stretches of each area's border that no stroke
/// of the same owner runs along. Every item is then lines with a thin, opaque stroke in their colour.
void make_tracks(Items& items, const Context& context);

/// For when no border can yield to them any more.
void drop_guides(Items& items);

}  // namespace pathflat
