#pragma once

#include <vector>

#include "pathflat/emit/joined_arcs.h"
#include "pathflat/emit/minify/commands.h"
#include "pathflat/scene/flat_scene.h"

namespace pathflat {

/// What path data must keep besides its course.
enum class PathUse {
  geometry,  ///< Where each contour starts, and whether it is closed.
  picture,   ///< Only what can be seen.
};

/// Path data in its shortest spelling. Read back, it is within the slack of the scene's geometry, and holds
/// only the kinds of curve that the scene may have.
class MinifiedPath {
 public:
  MinifiedPath(const FlatScene& scene, PathUse use, double slack);

  // These return false, and add nothing, if a coordinate has too many digits for exact steps.
  [[nodiscard]] bool add(const FlatShape& shape);
  [[nodiscard]] bool add(const FlatClip& clip);

  [[nodiscard]] std::span<const PathCommand> commands() const { return commands_; }
  [[nodiscard]] const Rounding& grid() const { return grid_; }
  void write(TextBuffer& out) const { write_shortest(commands_, grid_, out); }
  void clear() { commands_.clear(); }

 private:
  void set_style(const Style& style);
  [[nodiscard]] bool can_step(Point p) const;
  bool add(const Polylines& lines, Range chosen);
  bool add(PathView curves);
  void add(const Contour& contour);
  void end_with_longest_line();
  void place_joints(Closure closure);
  /// Returns how many segments it has added.
  std::size_t add_from(std::size_t index);
  [[nodiscard]] std::optional<PathCommand> bezier_command(std::size_t index) const;
  void add_conic(Conic conic, Point end);
  void add_line(Point end);
  void finish_contour(std::size_t first, Closure closure);

  const FlatScene& scene_;
  PathUse use_;
  bool may_move_;  ///< Polygons must stay valid, and tracks in their places.
  double slack_;
  Rounding grid_;
  std::vector<PathCommand> commands_;

  // For the style in hand.
  Leeway leeway_;
  bool is_stroked_ = false;
  bool is_dashed_ = false;

  // For the contour in hand.
  std::vector<Segment> segments_;
  std::vector<Point> joints_;  ///< As they are written: the start, and the end of each segment.
  std::vector<EndpointArc> arcs_;
};

/// For a reader that takes the geometry. Nothing in the text needs escaping.
void write_minified_path_data(const FlatScene& scene, const FlatShape& shape, TextBuffer& out);

}  // namespace pathflat
