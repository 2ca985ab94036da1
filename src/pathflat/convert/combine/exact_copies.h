#pragma once

#include <map>

#include "pathflat/convert/common/item.h"

namespace pathflat {

/// A curve that is drawn again in parts or backwards has other chords, and so seems a little off. This gives
/// the keys of those items on whose true curves lie all the vertices of the dropped lines that come within
/// the reach.
std::vector<std::uint32_t> find_exactly_copied(const std::map<std::uint32_t, const Curves*>& kept,
                                               const Polylines& dropped, double reach);

}  // namespace pathflat
