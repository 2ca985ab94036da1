#pragma once

#include "pathflat/scene/style.h"

namespace pathflat::dxf {

struct CadColor {
  int index = 7;  ///< The nearest of AutoCAD's 255. The seventh is black on white, and white on black.
  std::optional<int> rgb{};  ///< As 0xRRGGBB, unless the index says it all.
};

CadColor cad_color(Color color);

}  // namespace pathflat::dxf
