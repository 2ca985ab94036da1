#include "pathflat/parse/xaml/paint/drawing.h"

#include "pathflat/base/format.h"
#include "pathflat/geometry/areas/stroked_bounds.h"
#include "pathflat/parse/path_data.h"
#include "pathflat/parse/xaml/geometry/transforms.h"

namespace pathflat::xaml {
namespace {

/// A node takes about this many times the memory of a shape.
constexpr std::size_t kNodeWeight = 8;

}  // namespace

void PaintedGeometry::set_outlines(GlyphOutlines glyphs) {
  geometry = {{std::move(glyphs.letters.areas), FillRule::nonzero}};
  text = std::move(glyphs.text);
  if (glyphs.letters.pen_width == 0) return;
  geometry.filled = geometry.whole.path;
  geometry.whole.path.add_all(glyphs.letters.lines);
  geometry.stroked = std::move(glyphs.letters.lines);
  stroke = {fill, text::round_pen(glyphs.letters.pen_width)};
}

Box DrawingNode::bounds(Frames frames, const Affine& outer) const {
  const Affine m = outer * transform;
  if (viewbox) return m * *viewbox;
  Box box;
  if (dialect == Dialect::avalonia) {
    if (painted) box = painted->geometry.bounds(painted->stroke.pen);
    for (const DrawingNode& child : children) box.include(child.bounds());
    return box.empty() ? box : m * box;
  }
  if (painted && (painted->fill || painted->stroke.brush)) {
    const Region& whole = painted->geometry.whole;
    const bool drops_frame =
        frames == Frames::if_filled && !painted->fill && !empty_figure_bounds(whole.path, m).empty();
    box = drops_frame ? stroked_bounds(whole, painted->stroke.pen, m)
                      : painted->geometry.bounds(painted->stroke.pen, m);
  }
  for (const DrawingNode& child : children) box.include(child.bounds(frames, m));
  return clip ? box.intersection(clip->bounds(m)) : box;
}

DrawingNode read_drawing(Markup& markup, xml::Element element) {
  DrawingNode node{.element = element, .dialect = markup.dialect()};
  if (!markup.can_enter(element)) return node;
  const auto scope = markup.guard().enter(element);
  if (key_of(element) || key_of(element.parent() ? element.parent() : element)) {
    markup.guard().charge(kNodeWeight, element.line());
  }
  const std::string_view type = element.name();
  if (type == "GeometryDrawing") {
    Value geometry = markup.get(element, "Geometry");
    if (const auto content = markup.items(element, "Geometry"); !geometry && !content.empty()) {
      geometry = markup.value_of(content[0]);
    }
    const Stroke stroke = read_pen(markup, markup.get(element, "Pen"));
    node.painted = {element, read_geometry(markup, geometry), markup.get_fill(element, "Brush", stroke.brush),
                    stroke};
  } else if (type == "DrawingImage" || type == "DrawingBrush") {
    for (const xml::Element child : markup.items(element, "Drawing")) {
      node.children.push_back(read_drawing(markup, child));
    }
    if (const auto viewbox = type == "DrawingImage" ? markup.rect(element, "Viewbox") : std::nullopt) {
      node.clip.emplace().path.add_rectangle(*viewbox);
      node.viewbox = viewbox;
    }
  } else if (type == "DrawingGroup") {
    warn_of_effects(markup, element);
    node.transform = read_transform(markup, element, "Transform");
    if (const Value clip = markup.get(element, "ClipGeometry")) {
      node.clip = read_geometry(markup, clip).area();
    }
    for (const xml::Element child : markup.items(element, "Children")) {
      node.children.push_back(read_drawing(markup, child));
    }
  } else if (type == "GlyphRunDrawing") {
    const std::vector<xml::Element> runs = markup.items(element, "GlyphRun");
    node.painted = {.element = element, .fill = markup.get_fill(element, "ForegroundBrush", {})};
    if (!runs.empty()) node.painted->set_outlines(read_glyphs(markup, runs.front()));
  } else if (is_drawing(type) || type.starts_with("Bitmap")) {
    warn_of_image(markup, element);
  } else {
    markup.warn(element, fmt::format("{} is not a drawing, and was left out", quote(type)));
  }
  return node;
}

void warn_of_effects(Markup& markup, xml::Element element) {
  for (const std::string_view effect : {"Effect", "Shadow", "BoxShadow", "BitmapEffect", "Projection"}) {
    if (markup.get(element, effect)) {
      markup.warn(element,
                  fmt::format("{} was not applied; the shapes keep their plain paint and place", effect));
    }
  }
}

void warn_of_image(Markup& markup, xml::Element element) {
  markup.warn(element, "an image was left out; trace it to a Path first");
}

Stretch read_stretch(Markup& markup, xml::Element element, Stretch otherwise) {
  return markup
      .choice<Stretch>(element, markup.is_maui() ? "Aspect" : "Stretch",
                       {{"None", Stretch::none},
                        {"Fill", Stretch::fill},
                        {"Uniform", Stretch::uniform},
                        {"UniformToFill", Stretch::uniform_to_fill},
                        {"AspectFit", Stretch::uniform},
                        {"AspectFill", Stretch::uniform_to_fill}})
      .value_or(otherwise);
}

Vector stretch_scale(Stretch stretch, Vector content, Vector room) {
  Vector scale{room.x / content.x, room.y / content.y};
  if (!std::isfinite(scale.x)) scale.x = scale.y;
  if (!std::isfinite(scale.y)) scale.y = scale.x;
  if (stretch == Stretch::none || !std::isfinite(scale.x)) return {1, 1};
  if (stretch == Stretch::fill) return scale;
  return (stretch == Stretch::uniform ? std::min(scale.x, scale.y) : std::max(scale.x, scale.y)) *
         Vector{1, 1};
}

}  // namespace pathflat::xaml
