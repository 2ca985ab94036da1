#pragma once

#include "pathflat/convert/shapes/shape_context.h"

namespace pathflat {

/// The flattened items of a mask's or pattern's content under a map to the output, with everything in it
/// cut, and with the opacity of its groups in their paint. They spend `tolerance`.
/// If there is a book, their curves are entered in it.
Items flatten_content(std::uint32_t content, const Affine& m, StrokeMode strokes, double tolerance,
                      const std::shared_ptr<ChordBook>& book, ShapeContext& outer);

/// Adds a content to the output as a definition, and returns its index there.
std::uint32_t keep_content(std::uint32_t content, const Affine& m, ShapeContext& outer);

}  // namespace pathflat
