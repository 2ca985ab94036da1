#pragma once

#include "pathflat/parse/svg/paint/content.h"
#include "pathflat/parse/svg/walker.h"
#include "pathflat/scene/scene.h"

namespace pathflat::svg {

/// The mask of an element, with a transform to its user space. Nothing if it has none that can be applied.
std::optional<Mask> read_mask(const Node& node, Vector viewport, Walker& walker, ContentPainter& painter);

}  // namespace pathflat::svg
