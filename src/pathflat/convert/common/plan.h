#pragma once

#include "pathflat/base/options.h"

namespace pathflat {

/// Of the tolerance, the share for a first step whose polygons are then stroked, thinned or fitted.
constexpr double kFirstStepShare = 0.1;
/// The share for chords whose curves come back. They only decide what is cut, and guide the fit of a stroke's
/// sides.
constexpr double kRestoredStepShare = 0.2;
/// The share for a step whose polygons are only rounded afterwards. The rest covers their floating-point
/// error.
constexpr double kOnlyStepShare = 0.99;

/// What each step that makes lines may spend, as a share of the tolerance that its item has left.
struct Shares {
  double flattening = 1;                   ///< Of what is to be cut or compared.
  double stroke_outline = kOnlyStepShare;  ///< The sides, caps and joins.
  double region = kOnlyStepShare;          ///< A combined geometry.
  double stroked_region = kOnlyStepShare;  ///< One whose stroke is then dashed or outlined.
};

/// Which stages run, and what each may spend. It is made once, so that no stage guesses what a later one
/// needs.
struct Plan {
  /// The options must be valid, and have their format's defaults.
  explicit Plan(ConvertOptions given);

  /// The settings of the stages, with all that they imply.
  ConvertOptions options;

  bool makes_tracks = false;
  bool offsets = false;
  bool compares_shapes = false;
  /// Whether vertices are placed anew in the end, for the fewest of them.
  bool compacts = false;
  /// Whether any stage takes the whole scene.
  bool has_scene_stages = false;
  /// Whether the last stages must get all items at once. --compact looks for the borders that they share.
  bool needs_whole_scene = false;

  /// Whether only the shapes that share a border need wait for each other.
  bool compacts_by_shape = false;
  /// Whether convex pieces have a least size.
  bool bounds_pieces = false;

  /// Whether the output has curves. Then those that a stage turns into lines are restored in the end.
  bool writes_curves = false;
  /// Whether those have the tangents of the true curves at their ends, so that joins look the same.
  bool keeps_tangents = false;
  /// Whether the lines of an item are thinned or fitted before they are written.
  bool refits = false;
  /// Whether flattening leaves most of the tolerance to later stages: for fitting curves, for moving
  /// outlines, or for letting one track stand for another.
  bool flattens_finely = false;

  Shares shares;
  /// For a shape that an offset may move.
  Shares shares_before_offset;
};

}  // namespace pathflat
