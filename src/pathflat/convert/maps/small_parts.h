#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// --min-size: drops the specks, pinholes and lines that are smaller both across and down.
void drop_small_parts(Items& items, const Context& context);

}  // namespace pathflat
