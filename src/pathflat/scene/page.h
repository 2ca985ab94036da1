#pragma once

#include <string>

#include "pathflat/geometry/affine.h"
#include "pathflat/scene/style.h"
#include "pathflat/scene/units.h"

namespace pathflat {

/// How a box is fitted into another: SVG's preserveAspectRatio, XAML's Stretch.
struct Fit {
  enum class Mode { meet, slice, stretch };

  Mode mode = Mode::meet;
  Vector alignment{0.5, 0.5};  ///< The share of the spare room that lies before the content: 0, 0.5 or 1.

  /// The content must have an area.
  [[nodiscard]] Affine map(const Box& content, const Box& viewport) const;
};

/// Where a map lies on the globe, as its file says.
struct Geography {
  GeoBounds bounds{};
  Box frame{};          ///< What has those bounds, in the coordinates of the shapes.
  std::string fault{};  ///< Why they cannot be used. Mostly empty.
  int line = 0;
};

struct Page {
  enum class Kind {
    drawing,
    bare_geometry,  ///< The input has no page and no paint of its own.
  };

  Box view_box{{0, 0}, {0, 0}};  ///< In the coordinates of the shapes.
  Vector size{};                 ///< In pixels.
  Fit fit{};
  Unit width_unit = Unit::px;  ///< The units in which the size is best written.
  Unit height_unit = Unit::px;
  double dpi = 96;
  Kind kind = Kind::drawing;
  std::optional<Color> background{};
  /// A note for whoever asks for a physical unit: the file's writer meant another dpi. Mostly empty.
  std::string dpi_advice{};
  std::optional<Geography> geography{};

  /// A page of one pixel a unit. It may have no area.
  static Page around(const Box& content, double dpi);

  /// From the coordinates of the shapes to pixels from the top left corner.
  [[nodiscard]] Affine to_pixels() const;
  /// What a viewer shows, in the coordinates of the shapes. It is the view box, unless their proportions
  /// differ.
  [[nodiscard]] Box visible_box() const;
};

}  // namespace pathflat
