#include "pathflat/parse/xaml/paint/tile_brush.h"

#include "pathflat/parse/xaml/geometry/transforms.h"
#include "pathflat/parse/xaml/paint/drawing.h"

namespace pathflat::xaml {
namespace {

/// A Viewbox or Viewport: in fractions of the frame, unless its units are Absolute.
Box read_tile_rect(Markup& markup, xml::Element brush, const std::string& name,
                   std::string_view avalonia_name, const Box& frame) {
  if (markup.is_avalonia()) {
    const auto n = read_percentages(markup, brush, avalonia_name, frame.size());
    if (!n || n->size() != 4) return frame;
    const bool is_relative =
        markup.get(brush, avalonia_name).text.value_or("").find('%') != std::string::npos;
    return Box::at((is_relative ? frame.min : Point{}) + Vector{(*n)[0], (*n)[1]}, {(*n)[2], (*n)[3]});
  }
  const Box rect = markup.rect(brush, name).value_or(Box{{0, 0}, {1, 1}});
  return markup.get(brush, name + "Units").is("Absolute") ? rect : Affine::onto(frame) * rect;
}

}  // namespace

Box read_brush_viewbox(Markup& markup, xml::Element brush, const Box& content) {
  return content.empty() ? content : read_tile_rect(markup, brush, "Viewbox", "SourceRect", content);
}

Tiling::Mode Tiling::read_mode(Markup& markup, xml::Element brush) {
  return markup
      .choice<Mode>(brush, "TileMode",
                    {{"None", Mode::none},
                     {"Tile", Mode::tile},
                     {"FlipX", Mode::flip_x},
                     {"FlipY", Mode::flip_y},
                     {"FlipXY", Mode::flip_both}})
      .value_or(Mode::none);
}

std::optional<Tiling> Tiling::read(Markup& markup, xml::Element brush, const Box& content, const Box& area) {
  const Box viewbox = read_brush_viewbox(markup, brush, content);
  const Box viewport = read_tile_rect(markup, brush, "Viewport", "DestinationRect", area);
  if (!area.has_area() || viewbox.empty() || !viewport.has_area()) return std::nullopt;

  const Vector scale =
      stretch_scale(read_stretch(markup, brush, markup.is_avalonia() ? Stretch::uniform : Stretch::fill),
                    viewbox.size(), viewport.size());
  const Affine scaling = Affine::scale(scale.x, scale.y);
  const Vector spare = viewport.size() - scaling * viewbox.size();
  const auto alignment = [&](std::string_view name) {
    return markup
        .choice<double>(brush, name, {{"Left", 0}, {"Top", 0}, {"Center", 0.5}, {"Right", 1}, {"Bottom", 1}})
        .value_or(0.5);
  };
  const Point corner =
      viewport.min + Vector{alignment("AlignmentX") * spare.x, alignment("AlignmentY") * spare.y};
  return Tiling{read_mode(markup, brush), viewport,
                Affine::translate(corner - scaling * viewbox.min) * scaling,
                read_brush_transform(markup, brush, area)};
}

}  // namespace pathflat::xaml
