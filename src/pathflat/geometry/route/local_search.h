#pragma once

#include "pathflat/geometry/route/visit.h"

namespace pathflat {

/// Shortens the travel by exchanges of moves, and by other starts and places for rings, until none helps.
/// Then it disturbs the route here and there, and keeps what turns out shorter, for `spare_work` more steps.
/// The rules name places in the route, which keeps them before and after.
Route search_locally(Route route, std::span<const Precedence> rules, Point from, std::size_t spare_work,
                     std::uint32_t seed);

}  // namespace pathflat
