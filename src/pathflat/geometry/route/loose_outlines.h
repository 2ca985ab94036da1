#pragma once

#include "pathflat/geometry/route/plan_route.h"

namespace pathflat {

/// As `plan_cuts`, but open tracks of one kind that make a ring are cut as that ring would be: in one go,
/// after all that is inside. Where rings cross, they go one by one after all, since that may avoid the flaw.
CutPlan plan_cuts_by_outlines(const RouteTask& task, std::span<const Polyline> lines, TrackContact contact,
                              std::size_t spare_crossings);

}  // namespace pathflat
