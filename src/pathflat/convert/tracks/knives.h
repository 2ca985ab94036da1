#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// Carries out --overcut and --blade on the finished tracks. They must be in their order, which chooses where
/// a ring starts. Throws Error for a length that no machine has.
void steer_knives(Context& context);

}  // namespace pathflat
