#pragma once

#include "pathflat/emit/numbers.h"
#include "pathflat/scene/flat_scene.h"

// Rounded geometry as SVG path data, in absolute commands. An arc in it must be circular.
namespace pathflat {

void write_path_data(const Polylines& lines, Range chosen, const Rounding& rounding, TextBuffer& out);
void write_path_data(PathView curves, const Rounding& rounding, double conic_slack, TextBuffer& out);
void write_path_data(const FlatScene& scene, const FlatShape& shape, TextBuffer& out);

}  // namespace pathflat
