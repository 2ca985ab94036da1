#pragma once

namespace pathflat {

/// A plotter's unit.
constexpr double kHpglStepMm = 0.025;

}  // namespace pathflat
