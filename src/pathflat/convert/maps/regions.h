#pragma once

#include "pathflat/convert/common/context.h"

namespace pathflat {

/// Which items --merge-by puts together.
struct MapRegions {
  std::vector<std::uint32_t> of_item;  ///< In `names`, or kNone.
  std::vector<std::string> names;
};

/// Without --merge-by there are none. Throws Error if the drawing was read without the attribute.
MapRegions find_regions(const Items& items, const Context& context);

/// The attributes of a set, without the title of the whole drawing.
std::vector<Attributes::Entry> region_entries(const Attributes& table, std::uint32_t set);

}  // namespace pathflat
