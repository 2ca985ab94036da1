#pragma once

#include <span>
#include <vector>

#include "pathflat/geometry/cubic.h"

namespace pathflat {

/// Which vector instructions the kernel uses. Every level does the same arithmetic, and gives the same bytes.
enum class VectorLevel { baseline, avx2, avx512 };

/// The highest that this processor has.
VectorLevel best_vector_level();

/// The kernel is fastest with this many cubics in a call, and takes no more.
constexpr std::size_t kCubicsAtOnce = 16;

/// Flattens cubics with nearly the fewest chords, each of them proven, and appends the vertices after the
/// start of each. Each cubic has its own tolerance, and an infinite one gives one chord. A cubic's vertices
/// do not depend on which others come with it.
void append_planned_chords(std::span<const Cubic> cubics, std::span<const double> tolerances,
                           VectorLevel level, std::vector<Point>& out);

/// The same for any number of cubics and one tolerance, from which it takes each cubic's noise.
void append_planned_chords(std::span<const Cubic> cubics, double tolerance, VectorLevel level,
                           std::vector<Point>& out);

}  // namespace pathflat
