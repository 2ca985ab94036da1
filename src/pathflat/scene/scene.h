#pragma once

#include "pathflat/geometry/areas/region.h"
#include "pathflat/scene/hierarchy.h"
#include "pathflat/scene/page.h"

namespace pathflat {

struct Shape {
  Range contours{};  ///< In the scene's path pool. Shapes may share them.
  /// From the shape's coordinates, in which the pen is round, to those of the page's view box.
  Affine transform{};
  std::uint32_t region = kNone;  ///< If there is one, it is the geometry in place of the contours.
  std::uint32_t style = 0;
  std::uint32_t group = kNone;
  int line = 0;
  Name id{};
  Name text{};  ///< The string, if the shape is a run of text.
  /// Shapes that are the fill and the stroke of one element, drawn apart, have the same number here.
  std::uint32_t pair = kNone;
  std::uint32_t attributes = kNone;  ///< A set in the hierarchy's.
};

struct Clip {
  std::uint32_t region = 0;
  Affine transform{};  ///< To the coordinates of the page's view box.
};

struct Mask {
  MaskKind kind = MaskKind::luminance;
  std::uint32_t content = 0;  ///< In the scene's `contents`. Masks may share one.
  Box box{};                  ///< In the content's coordinates. Nothing outside it is seen.
  Affine transform{};         ///< From those to the coordinates of the page's view box.

  friend bool operator==(const Mask& a, const Mask& b) {
    return a.kind == b.kind && a.content == b.content && a.box.min == b.box.min && a.box.max == b.box.max &&
           a.transform == b.transform;
  }
};

/// A drawing with exact curves, and with every unit, style and reference resolved.
struct Scene {
  std::string key;  ///< Which resource this is, for a file that holds several.
  Page page;
  std::vector<Shape> shapes;  ///< In drawing order.
  Path paths;
  std::vector<Region> regions;
  std::vector<Clip> clips;
  Hierarchy hierarchy;
  Palette palette;
  std::vector<Mask> masks;
  /// What masks and patterns draw. These shapes use the scene's tables like any other, in groups of their own
  /// that have no names. For them, "the page's view box" stands for the content's coordinates. A content
  /// refers only to earlier ones.
  std::vector<std::vector<Shape>> contents;
  ColorParser parse_color = nullptr;  ///< For the colours by which options select shapes.

  // These return the index.
  std::uint32_t add(Region region);
  std::uint32_t add(const Clip& clip);
  std::uint32_t add(const Mask& mask);
  std::uint32_t add_content(std::vector<Shape> content);

  [[nodiscard]] PathView path_of(const Shape& shape) const { return {paths, shape.contours}; }
  /// The bounds of what a run of shapes paints under a map, with strokes and cut by clips.
  [[nodiscard]] Box painted_bounds(std::span<const Shape> run, const Affine& m = {}) const;
};

}  // namespace pathflat
