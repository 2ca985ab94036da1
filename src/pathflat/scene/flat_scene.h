#pragma once

#include "pathflat/geometry/mesh/mesh.h"
#include "pathflat/geometry/numeric/rounding.h"
#include "pathflat/geometry/paths/polylines.h"
#include "pathflat/scene/hierarchy.h"
#include "pathflat/scene/page.h"

namespace pathflat {

struct FlatShape {
  Range contours{};  ///< In `lines` if the scene's curves are lines, and otherwise in `curves`. Never empty.
  std::uint32_t style = 0;
  std::uint32_t group = kNone;
  Name id{};
  Name text{};                       ///< The string, if the shape is a run of text.
  std::uint32_t operation = kNone;   ///< For tracks, in the scene's `operations`.
  std::uint32_t attributes = kNone;  ///< A set in the hierarchy's.
  std::uint32_t mesh = kNone;        ///< For an area, in the scene's `meshes`.
  bool is_hatching = false;          ///< For tracks: whether they fill an area, and so never cut through.
};

struct FlatClip {
  Polylines rings;  ///< If the scene's curves are lines.
  FillRule rule = FillRule::nonzero;
  Path curves{};  ///< Otherwise.
};

struct FlatMask {
  MaskKind kind = MaskKind::luminance;
  std::uint32_t content = 0;  ///< In the scene's `contents`. It is in output coordinates.
  Box box{};                  ///< Nothing outside it is seen.
};

/// What the options that clean a drawing took out of it. Lengths are in output units, and count the edges of
/// fills as well as lines.
struct Removed {
  double cropped_length = 0;
  double hidden_length = 0;  ///< By trimming, welding or the silhouette.
  double duplicate_length = 0;
  std::size_t joins = 0;   ///< Pairs of ends that became one.
  std::size_t specks = 0;  ///< Areas and lines below --min-size.
  std::size_t pinholes = 0;
  Polylines lines;  ///< Unrounded, and only if the options ask for them.
};

/// A drawing as it is to be written: in output coordinates, rounded, with only the curves asked for. A large
/// one may come as several, each with the next run of shapes and their styles, and alike in all else.
struct FlatScene {
  std::string key;
  Page page;
  Unit unit = Unit::user;
  YAxis y_axis = YAxis::down;
  double tolerance = 0;
  Rounding rounding{0};
  /// How much of the tolerance is left for a format that cannot write a conic as it is.
  double conic_slack = 0;
  double machine_slack = 0;  ///< The same for the machine's own arithmetic and steps.

  CurveKind kind = CurveKind::lines;
  std::vector<FlatShape> shapes;
  Polylines lines;
  Path curves;  ///< Circular arcs are held as ChordArcs.
  std::vector<FlatClip> clips;
  Hierarchy hierarchy;
  Palette palette;
  std::vector<FlatMask> masks;
  /// What kept masks and patterns draw. These shapes use the scene's tables like any other.
  std::vector<std::vector<FlatShape>> contents;

  FillMode fills = FillMode::as_drawn;
  std::vector<bool> holes;  ///< If the fills are polygons, one for each contour; otherwise empty.
  std::vector<Mesh> meshes;

  /// If it is not off, every shape is tracks: lines with an opaque stroke and no fill, in the order in which
  /// a machine follows them.
  TrackMode tracks = TrackMode::off;
  std::vector<Operation> operations;

  std::size_t first_shape = 0;  ///< How many shapes the runs before this one have.
  std::vector<Name> ids;        ///< Every id that a shape of any run may have.

  Removed removed;
  std::size_t curves_in = 0;
  std::size_t max_points = ConvertOptions().max_points;  ///< For a writer that repeats them.

  bool has_regions = false;  ///< Whether shapes were merged, so that an id names a whole region.
  /// If the lines are in degrees, how long they were in output units.
  std::optional<double> unprojected_length;

  [[nodiscard]] std::uint32_t contour_count() const {
    return kind == CurveKind::lines ? lines.size() : curves.contour_count();
  }
  [[nodiscard]] bool is_hole(std::size_t contour) const { return contour < holes.size() && holes[contour]; }
  [[nodiscard]] Color track_color(const FlatShape& shape) const {
    return palette.styles[shape.style].stroke.value_or(Paint{}).color;
  }
  /// Vertices and control points.
  [[nodiscard]] std::size_t point_count() const;
  /// Of the shapes' lines.
  [[nodiscard]] Box bounds() const;
};

}  // namespace pathflat
