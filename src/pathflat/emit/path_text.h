#pragma once

#include "pathflat/emit/numbers.h"
#include "pathflat/scene/flat_scene.h"

// Rounded geometry as SVG path data, in absolute commands. A ChordArc in it must be circular.
namespace pathflat {

void write_path_data(const Polylines& lines, Range chosen, const Rounding& rounding, TextBuffer& out);
/// One command for each segment.
void write_path_data(PathView curves, const Rounding& rounding, double conic_slack, TextBuffer& out);

// With --to curves, these join the conics of one ellipse again.
void write_path_data(const FlatScene& scene, const FlatShape& shape, TextBuffer& out);
void write_path_data(const FlatScene& scene, const FlatClip& clip, TextBuffer& out);

}  // namespace pathflat
