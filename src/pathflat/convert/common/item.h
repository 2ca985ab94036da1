#pragma once

#include <memory>

#include "pathflat/geometry/paths/polylines.h"
#include "pathflat/scene/hierarchy.h"

namespace pathflat {

/// Exact geometry.
struct Curves {
  PathView path;
  Affine transform{};                   ///< To output coordinates.
  std::shared_ptr<const Path> owner{};  ///< Unless the path is the scene's.
  double tolerance = 0;                 ///< What is left of it for these curves.

  static Curves of(Path path, const Affine& transform, double tolerance);
};

enum class Role : std::uint8_t {
  drawn,
  repainted,  ///< A stroke that has become an area, or a fill that has become a line.
  guide,      ///< The whole line of a dashed stroke. No border is followed along it, and nor is it itself.
  border,     ///< The tracks round an area.
  hatch,      ///< Those inside it.
};

/// A shape, or a part of one, on its way to the output.
struct Item {
  /// Once it is placed, it is in output units and refers to the output's palette.
  Style style{};
  std::uint32_t group = kNone;
  int line = 0;
  Name id{};
  Name text{};

  /// Until a stage changes the lines. An item that still has them in the end is written from them.
  std::optional<Curves> curves{};
  /// Once it is flattened: in output coordinates, and not rounded. An item with neither is dropped.
  Polylines lines{};
  double tolerance = 0;              ///< What is left of it for the lines.
  std::vector<bool> holes{};         ///< For each of the lines, once they are valid polygons.
  bool was_curved = false;           ///< Whether the lines stand for curves.
  std::uint32_t attributes = kNone;  ///< A set in the hierarchy's.
  /// With --compact, whether the lines are rings of the map that --overlaps left, and must stay so.
  bool is_region = false;

  Role role = Role::drawn;
  std::uint32_t owner = 0;  ///< The same for all items of one shape, or of shapes that were welded.
  std::uint32_t operation = kNone;
  bool is_thinned = false;     ///< With --compact, whether its lines are final already.
  std::uint32_t mesh = kNone;  ///< In the output's, if its faces were made with its rings.

  void set_lines(Polylines changed) {
    lines = std::move(changed);
    curves.reset();
    is_region = false;
  }
  /// An item like this one, with other paint and lines.
  [[nodiscard]] Item part(const Style& part_style, Polylines part_lines) const;

  /// Whether it counts as an area: it has a fill, and not just an invisible one under a stroke.
  [[nodiscard]] bool has_area(const Palette& palette) const {
    return style.fill && (!style.stroke || palette.is_visible(style.fill));
  }
  /// Whether it counts as lines: it has a stroke, or no paint at all.
  [[nodiscard]] bool has_edges() const { return style.stroke || !style.fill; }
  /// The lines that enclose something, closed as a fill closes them.
  [[nodiscard]] Polylines rings() const;
};

/// In drawing order.
using Items = std::vector<Item>;

/// Adds the fill and the stroke of an item that has come apart, in their paint order. Either may be empty.
void add_parts(const Item& whole, Polylines area, Polylines edges, Items& out);

/// Whether a fill would paint anything. It does not for a straight line, or one that returns on its own
/// track.
bool encloses_area(std::span<const Point> ring);
bool encloses_area(const Contour& contour);

/// Those of the contours that pass the test.
template <class Test>
Curves filtered(const Curves& curves, Test&& passes) {
  Path kept;
  for (const Contour contour : curves.path) {
    if (!contour.is_drawn() || !passes(contour)) continue;
    kept.move_to(contour.start());
    Contour{contour.verbs, contour.points}.for_each_segment([&](const auto& curve) { kept.append(curve); });
    if (contour.closure == Closure::closed) kept.close();
  }
  return Curves::of(std::move(kept), curves.transform, curves.tolerance);
}

}  // namespace pathflat
