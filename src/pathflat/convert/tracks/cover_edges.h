#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// Where a cover has trimmed an area, the area's border runs along the cover's own track. This takes those
/// stretches out of the border, within each operation. `filled_owners` ascend, and are those that had a fill.
void yield_to_covers(Items& items, std::span<const std::uint32_t> filled_owners, const Context& context);

}  // namespace pathflat
