#pragma once

#include "pathflat/parse/svg/text/run_painter.h"
#include "pathflat/parse/svg/text/text_content.h"

namespace pathflat::svg {

/// The layout of SVG 2, section 11.5: positions, textLength, anchors, baselines and paths.
ClusterPlaces place_clusters(const TextContent& content, const text::Shaped& shaped);

}  // namespace pathflat::svg
