#pragma once

#include "pathflat/parse/svg/text/html/box_tree.h"

namespace pathflat::svg {

/// Puts the marker of an item that is laid out beside its first line.
void place_list_marker(const TextJob& job, HtmlBox& item);

/// In the marker's box. It fills by the nonzero rule.
Path bullet_outline(ListMarker kind, const Box& box);

}  // namespace pathflat::svg
