#pragma once

#include "pathflat/parse/svg/text/paragraph.h"
#include "pathflat/parse/svg/text_block.h"

namespace pathflat::svg {

/// From each cluster's coordinates to the user space. Nothing for one that is not drawn.
using ClusterPlaces = std::vector<std::optional<Affine>>;

/// The places of the clusters on the lines, with the top left of those at `corner`.
ClusterPlaces places_on(const text::Lines& lines, Point corner);

/// Adds the backgrounds, decorations and glyphs of a paragraph to a block, and its cells to the block's box.
void paint_paragraph(const TextJob& job, const Paragraph& paragraph, const text::Shaped& shaped,
                     const ClusterPlaces& places, TextBlock& out);

/// Adds an area in one colour, with the visibility and opacity of the part.
void paint_area(const TextJob& job, const Part& part, const Path& area, Color color, TextBlock& out);

/// Nothing if it is transparent.
std::optional<Color> background_of(const Part& part);

}  // namespace pathflat::svg
