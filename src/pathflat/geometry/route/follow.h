#pragma once

#include "pathflat/geometry/route/visit.h"

// A track as the tool follows it from a visit's entry. Every number stays as it is.
namespace pathflat {

/// The ends of the contour's segments, as one polyline.
void add_vertices_of(const Contour& contour, Polylines& out);

void add_as_visited(const TrackVisit& visit, Closure closure, Polylines& out);
/// The visit's vertices are those of `add_vertices_of`.
void add_as_visited(const TrackVisit& visit, const Contour& contour, Path& out);

}  // namespace pathflat
