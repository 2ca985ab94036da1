#pragma once

#include "pathflat/emit/dxf/tags.h"
#include "pathflat/scene/flat_scene.h"

// One contour of a scene as one entity.
namespace pathflat::dxf {

/// SPLINE for a contour with conics or cubics, and otherwise LWPOLYLINE.
std::string_view entity_type(const FlatScene& scene, std::uint32_t contour);

/// The tags that follow those which all entities have.
void write_geometry(const FlatScene& scene, std::uint32_t contour, Tags& tags);

}  // namespace pathflat::dxf
