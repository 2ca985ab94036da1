#pragma once

#include "pathflat/parse/svg/text/html/box_tree.h"

namespace pathflat::svg {

/// Shapes the text of a label, and gives each box its size and offset within a frame of this size.
void lay_out_label(const TextJob& job, HtmlBox& root, Vector size);

}  // namespace pathflat::svg
