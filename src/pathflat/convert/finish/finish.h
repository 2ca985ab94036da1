#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// Flattens the fills, and gives them all the vertices they are to have: one added later could spoil a
/// polygon.
void prepare_for_polygons(Items& items, Context& context);

/// Adds the items to the output, rounded and with the kind of curve that it is to have.
void finish_items(Items& items, Context& context, std::vector<FlatShape>& shapes);

}  // namespace pathflat
