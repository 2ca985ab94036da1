#pragma once

#include "pathflat/emit/text_buffer.h"
#include "pathflat/scene/hierarchy.h"

namespace pathflat {

/// Writes what --attributes carries to a shape. One that would change the picture, or that needs a namespace,
/// gets "data-" in front. Event handlers, links and styles are left out.
void write_carried_attributes(const Hierarchy& hierarchy, std::uint32_t set, TextBuffer& out);

}  // namespace pathflat
