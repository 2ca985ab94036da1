#pragma once

#include "pathflat/emit/apps/picture.h"

// The two forms of a picture. Each begins inside a root element that the caller has entered.
namespace pathflat {

/// What a DrawingImage holds, for WPF or Avalonia.
void write_xaml_drawing(const FlatScene& scene, Toolkit toolkit, ElementWriter& xml);
/// What a Viewbox holds, for WinUI, which has no drawings.
void write_xaml_canvas(const FlatScene& scene, ElementWriter& xml);

/// Gives the frame's box the proportions of its size. It is the identity unless the page is stretched.
inline Affine stretch_of(const PictureFrame& frame) {
  const double ratio = frame.size.y / frame.box.size().y / (frame.size.x / frame.box.size().x);
  return std::abs(ratio - 1) < 1e-9 ? Affine{} : Affine::scale(1, ratio);
}

}  // namespace pathflat
