#pragma once

#include <array>

#include "pathflat/text/engine/engine.h"

// The font matching of CSS Fonts 4, section 5.2, within one family.
namespace pathflat::text {

/// Less is better. Stretch counts before slant, and slant before weight.
std::array<double, 3> mismatch(const Traits& traits, const FontQuery& query);

/// Sets a face's axes as near to the query as they go, and makes up the bold or italic that it lacks.
Instance instance_for(const Traits& traits, const FontQuery& query);

}  // namespace pathflat::text
