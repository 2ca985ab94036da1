#pragma once

#include "pathflat/parse/json/document.h"
#include "pathflat/scene/scene.h"

namespace pathflat::json {

Metadata read_metadata(Value metadata);

/// The scene has its shapes, around which the page lies if the drawing gives none.
Page read_page(Value drawing, const Scene& scene, double dpi);

}  // namespace pathflat::json
