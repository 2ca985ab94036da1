#pragma once

#include "pathflat/parse/xml/document.h"
#include "pathflat/scene/scene.h"

namespace pathflat::svg {

/// What the maps of MapSVG and amCharts say of their place. The scene must have its page and all its shapes.
std::optional<Geography> read_geography(xml::Element root, const Scene& scene);

}  // namespace pathflat::svg
