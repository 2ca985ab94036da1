#include "pathflat/parse/xaml/painter.h"

#include "pathflat/geometry/lines/chords.h"
#include "pathflat/parse/xaml/transforms.h"

namespace pathflat::xaml {
namespace {

/// A Viewbox or Viewport: in fractions of the frame, unless its units are Absolute.
Box read_tile_rect(Markup& markup, xml::Element brush, const std::string& name,
                   std::string_view avalonia_name, const Box& frame) {
  if (markup.is_avalonia()) {
    const auto n = read_percentages(markup, brush, avalonia_name, frame.size());
    return n && n->size() == 4 ? Box::at(frame.min + Vector{(*n)[0], (*n)[1]}, {(*n)[2], (*n)[3]}) : frame;
  }
  const Box rect = markup.rect(brush, name).value_or(Box{{0, 0}, {1, 1}});
  const bool is_absolute =
      equals_ignoring_case(markup.get(brush, name + "Units").text.value_or(""), "Absolute");
  return is_absolute ? rect : Affine::onto(frame) * rect;
}

bool is_untiled_drawing(Markup& markup, const Value& brush) {
  return brush.object && brush.object.name() == "DrawingBrush" &&
         equals_ignoring_case(markup.get(brush.object, "TileMode").text.value_or("None"), "None");
}

bool encloses(const Box& outer, const Box& inner) {
  const Box roomy = outer.grown(1e-9 * length(outer.size()));
  return roomy.min.x <= inner.min.x && roomy.min.y <= inner.min.y && inner.max.x <= roomy.max.x &&
         inner.max.y <= roomy.max.y;
}

bool is_upright_rectangle(const Region& region, const Box& bounds) {
  const PathView path(region.path);
  if (!region.is_plain() || region.path.contour_count() != 1 || path.curve_count() > 0 ||
      path.segment_count() > 4) {
    return false;
  }
  return std::abs(signed_area(flatten(path, {}, 1).points)) >=
         (1 - 1e-12) * bounds.size().x * bounds.size().y;
}

}  // namespace

Box read_brush_viewbox(Markup& markup, xml::Element brush, const Box& content) {
  return content.empty() ? content : read_tile_rect(markup, brush, "Viewbox", "SourceRect", content);
}

Place Painter::enter(xml::Element element, const Place& place) {
  Group group{.parent = place.group, .opacity = read_opacity(markup_, element)};
  if (!is_shape(element.name()) && element.name() != "GeometryDrawing") {
    group.id = scene_.hierarchy.add_name(Markup::name_of(element));
  }
  // The named canvases and groups in the outermost one are what editors export their layers as.
  const auto is_container = [](xml::Element candidate) {
    return is_one_of(candidate.name(), {"Canvas", "DrawingGroup"});
  };
  int containers_around = 0;
  for (xml::Element outer = element.parent(); outer && !group.id.empty(); outer = outer.parent()) {
    containers_around += is_container(outer) ? 1 : 0;
  }
  if (is_container(element) && containers_around == 1) group.layer = group.id;
  return {place.transform, scene_.hierarchy.add(group)};
}

Place Painter::clipped(Region clip, const Place& place) {
  return {
      place.transform,
      scene_.hierarchy.add({place.group, scene_.add(Clip{scene_.add(std::move(clip)), place.transform})})};
}

Place Painter::clipped(const Box& clip, const Place& place) {
  Region region;
  region.path.add_rectangle(clip);
  return clipped(std::move(region), place);
}

void Painter::draw(const DrawingNode& drawing, const Place& place) {
  Place inner = enter(drawing.element, place).then(drawing.transform);
  if (drawing.clip) inner = clipped(*drawing.clip, inner);
  if (drawing.figure) draw(*drawing.figure, inner);
  for (const DrawingNode& child : drawing.children) draw(child, inner);
}

void Painter::draw(const Figure& figure, const Place& place) {
  const Geometry& geometry = figure.geometry;
  const bool needs_bounds = figure.fill.object || figure.stroke.brush.object;
  const Box bounds = needs_bounds ? geometry.whole.bounds() : Box{};
  const bool has_drawing_fill = is_untiled_drawing(markup_, figure.fill);
  if (has_drawing_fill) fill_with_drawing(figure, place);

  Style style{.fill_rule = geometry.whole.rule};
  if (!has_drawing_fill) {
    style.fill = read_paint(markup_, figure.fill, {bounds, place.transform}, scene_.palette);
  }
  style.stroke = read_paint(markup_, figure.stroke.brush,
                            {bounds.grown(figure.stroke.pen.width / 2), place.transform}, scene_.palette);
  if (style.stroke) {
    style.pen = figure.stroke.pen;
    style.dashes = scene_.palette.add(figure.stroke.dashes);
  }
  if (!style.fill && !style.stroke) {
    if (!has_drawing_fill) add_edges(figure, geometry.whole.path, style, place);
    return;
  }
  // A group with combined geometry in it is filled as one, but each member is stroked for itself.
  const bool is_mixed = !geometry.whole.is_plain() && !geometry.whole.operation;
  const bool fill_differs = style.fill && geometry.filled;
  const bool stroke_differs = style.stroke && (geometry.stroked || is_mixed);
  if (!fill_differs && !stroke_differs) return add(figure, geometry.whole, style, place);
  if (style.fill) add(figure, geometry.area(), style.fill_only(), place);
  if (style.stroke) {
    add_edges(figure, geometry.stroked.value_or(geometry.whole.path), style.stroke_only(), place);
  }
}

void Painter::add_edges(const Figure& figure, const Path& path, const Style& style, const Place& place) {
  const Region& whole = figure.geometry.whole;
  if (whole.operation) return add(figure, whole, style, place);
  add(figure, {path}, style, place);
  for (const Region& operand : whole.operands) add(figure, operand, style, place);
}

void Painter::add(const Figure& figure, const Region& region, const Style& style, const Place& place) {
  Shape shape{{scene_.paths.contour_count(), 0}, place.transform, kNone,
              scene_.palette.add(style),         place.group,     figure.element.line()};
  if (!region.is_plain()) shape.region = scene_.add(region);
  for (std::uint32_t i = 0; region.is_plain() && i < region.path.contour_count(); ++i) {
    // Converters write empty figures, such as "M16,16z", only to fix the bounds.
    const bool shows_as_dot = style.stroke && style.pen.cap != LineCap::butt;
    if (shows_as_dot || !region.path.contour(i).verbs.empty()) scene_.paths.add({region.path, {i, i + 1}});
  }
  shape.contours.end = scene_.paths.contour_count();
  if (shape.contours.empty() && shape.region == kNone) return;
  const std::string_view name = Markup::name_of(figure.element);
  shape.id = name.empty() ? key_ : scene_.hierarchy.add_name(name);
  scene_.shapes.push_back(shape);
}

void Painter::fill_with_drawing(const Figure& figure, const Place& place) {
  const xml::Element brush = figure.fill.object;
  const DrawingNode drawing = read_drawing(markup_, brush);
  if (drawing.children.empty()) return;
  const auto scope = markup_.guard().enter(brush);
  const Region area = figure.geometry.area();
  const Box bounds = area.bounds();
  const Box content = drawing.bounds();
  const Box viewbox = read_brush_viewbox(markup_, brush, content);
  const Box viewport = read_tile_rect(markup_, brush, "Viewport", "DestinationRect", bounds);
  if (!bounds.has_area() || viewbox.empty() || !viewport.has_area()) return;

  const Vector scale =
      stretch_scale(read_stretch(markup_, brush, markup_.is_avalonia() ? Stretch::uniform : Stretch::fill),
                    viewbox.size(), viewport.size());
  const Affine scaling = Affine::scale(scale.x, scale.y);
  const Vector spare = viewport.size() - scaling * viewbox.size();
  const auto alignment = [&](std::string_view name) {
    return markup_
        .choice<double>(brush, name, {{"Left", 0}, {"Top", 0}, {"Center", 0.5}, {"Right", 1}, {"Bottom", 1}})
        .value_or(0.5);
  };
  const Point corner =
      viewport.min + Vector{alignment("AlignmentX") * spare.x, alignment("AlignmentY") * spare.y};
  const Affine fit = Affine::translate(corner - scaling * viewbox.min) * scaling;
  const Affine brush_transform = read_brush_transform(markup_, brush, bounds);

  // The drawing stands in for the figure, so it goes by the figure's name.
  Place inner{place.transform,
              scene_.hierarchy.add({.parent = place.group,
                                    .owner = scene_.hierarchy.add_name(Markup::name_of(figure.element))})};
  if (!is_upright_rectangle(area, bounds) || !encloses(bounds, brush_transform * fit * content)) {
    inner = clipped(area, inner);
  }
  inner = inner.then(brush_transform);
  if (!encloses(viewport, fit * content)) inner = clipped(viewport, inner);
  draw(drawing, inner.then(fit));
}

}  // namespace pathflat::xaml
