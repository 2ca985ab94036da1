#include "pathflat/parse/xaml/paint/painter.h"

#include "pathflat/parse/path_data.h"
#include "pathflat/parse/xaml/paint/fading.h"
#include "pathflat/parse/xaml/paint/tile_brush.h"

namespace pathflat::xaml {
namespace {

bool has_open_contour(PathView path) {
  bool is_open = false;
  for (const Contour contour : path) is_open = is_open || contour.closure == Closure::open;
  return is_open;
}

bool is_like_spacer(const PaintedGeometry& painted) {
  return is_one_of(painted.element.name(), {"Rectangle", "Ellipse"}) ||
         painted.geometry.is_upright_rectangle();
}

}  // namespace

void Painter::finish() {
  if (!has_own_paint_) spacers_.clear();
  for (const std::size_t index : spacers_) {
    Style style = scene_.palette.styles[scene_.shapes[index].style];
    style.fill.reset();
    scene_.shapes[index].style = scene_.palette.add(style);
  }
  fade_paints_apart(fading_apart_, scene_);
}

Box Painter::bounds() const {
  Box all = scene_.painted_bounds(scene_.shapes);
  if (all.empty()) return all;
  for (auto [box, group] : frames_) {
    for (; group != kNone; group = scene_.hierarchy.groups[group].parent) {
      if (const std::uint32_t index = scene_.hierarchy.groups[group].clip; index != kNone) {
        const Clip& clip = scene_.clips[index];
        box = box.intersection(scene_.regions[clip.region].bounds(clip.transform));
      }
    }
    all.include(box);
  }
  return all;
}

Place Painter::enter(xml::Element element, const Place& place) {
  Group group{.parent = place.group, .opacity = read_opacity(markup_, element)};
  if (!is_shape(element.name()) &&
      !is_one_of(element.name(), {"GeometryDrawing", "GlyphRunDrawing", "Glyphs", "TextBlock"})) {
    group.id = add_name(name_of(element));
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
  const std::uint32_t index = scene_.hierarchy.add(group);
  if (markup_.is_avalonia() && group.opacity < 1 &&
      !markup_.get_inherited(element, "RequiresFullOpacityHandling").is("True")) {
    fading_apart_.push_back(index);
  }
  return with_attributes(element, place.in_group(index));
}

Place Painter::with_attributes(xml::Element element, Place place) {
  if (content_depth_ == 0) place.attributes = attributes_.read(element, place.attributes);
  return place;
}

Place Painter::clipped(Region clip, const Place& place) {
  return place.in_group(
      scene_.hierarchy.add({place.group, scene_.add(Clip{scene_.add(std::move(clip)), place.transform})}));
}

Place Painter::clipped(const Box& clip, const Place& place) {
  Region region;
  region.path.add_rectangle(clip);
  return clipped(std::move(region), place);
}

void Painter::draw(const DrawingNode& drawing, const Place& place) {
  Place inner = enter(drawing.element, place).then(drawing.transform);
  if (drawing.clip) inner = clipped(*drawing.clip, inner);
  draw_masked(drawing.element, std::nullopt, inner, [&](const Place& masked) {
    if (drawing.painted) draw(*drawing.painted, masked);
    for (const DrawingNode& child : drawing.children) draw(child, masked);
  });
}

void Painter::draw(const PaintedGeometry& painted, const Place& place) {
  const bool needs_bounds = painted.fill.object || painted.stroke.brush.object;
  const Box bounds = needs_bounds ? painted.geometry.bounds() : Box{};
  const Box frame = empty_figure_bounds(painted.geometry.whole.path, place.transform);
  if (!frame.empty() && content_depth_ == 0) frames_.emplace_back(frame, place.group);
  const bool has_content =
      is_tile_brush(painted.fill) && Tiling::read_mode(markup_, painted.fill.object) == Tiling::Mode::none;
  if (has_content) fill_with_content(painted, place);
  const BrushPaint fill = has_content ? BrushPaint{} : read_paint(painted.fill, {bounds, place.transform});
  const BrushPaint stroke =
      read_paint(painted.stroke.brush, {bounds.grown(painted.stroke.pen.width / 2), place.transform});
  const std::uint32_t first = next_index(scene_.shapes);
  if (fill.backdrop) draw(painted, {.fill = fill.backdrop}, place);
  if (stroke.backdrop) {
    if (fill.paint) draw(painted, {.fill = fill.paint}, place);
    draw(painted, {.stroke = stroke.backdrop}, place);
    draw(painted, {.stroke = stroke.paint}, place);
  } else if (!has_content || stroke.paint) {
    draw(painted, {.fill = fill.paint, .stroke = stroke.paint}, place);
  }
  if (fill.paint && stroke.paint && scene_.shapes.size() > first + 1) {
    for (Shape& shape : std::span(scene_.shapes).subspan(first)) shape.pair = first;
  }
}

void Painter::draw(const PaintedGeometry& painted, Style style, const Place& place) {
  const Geometry& geometry = painted.geometry;
  style.fill_rule = geometry.whole.rule;
  if (style.stroke) {
    style.pen = painted.stroke.pen;
    style.dashes = scene_.palette.add(painted.stroke.dashes);
  }
  if (!style.fill && !style.stroke) return add_edges(painted, geometry.whole.path, style, place);
  // A group with combined geometry in it is filled as one, but each member is stroked for itself.
  const bool is_mixed = !geometry.whole.is_plain() && !geometry.whole.operation;
  const bool fill_differs = style.fill && geometry.filled;
  const bool stroke_differs = style.stroke && (geometry.stroked || is_mixed);
  if (!fill_differs && !stroke_differs) return add(painted, geometry.whole, style, place);
  if (style.fill) add(painted, geometry.area(), style.fill_only(), place);
  if (style.stroke) {
    add_edges(painted, geometry.stroked.value_or(geometry.whole.path), style.stroke_only(), place);
  }
}

void Painter::add_edges(const PaintedGeometry& painted, const Path& path, const Style& style,
                        const Place& place) {
  const Region& whole = painted.geometry.whole;
  if (whole.operation) return add(painted, whole, style, place);
  add(painted, {path}, style, place);
  for (const Region& operand : whole.operands) add(painted, operand, style, place);
}

void Painter::add(const PaintedGeometry& painted, const Region& region, const Style& style,
                  const Place& place) {
  Shape shape{
      {scene_.paths.contour_count(), 0}, place.transform, kNone,
      scene_.palette.add(style),         place.group,     markup_.resources().line_of(painted.element)};
  if (!region.is_plain()) shape.region = scene_.add(region);
  for (std::uint32_t i = 0; region.is_plain() && i < region.path.contour_count(); ++i) {
    // Converters write empty figures, such as "M16,16z", only to fix the bounds.
    const bool shows_as_dot =
        style.stroke && style.pen.cap != LineCap::butt && markup_.dialect() != Dialect::wpf;
    if (shows_as_dot || !region.path.contour(i).verbs.empty()) scene_.paths.add({region.path, {i, i + 1}});
  }
  shape.contours.end = scene_.paths.contour_count();
  if (shape.contours.empty() && shape.region == kNone) return;
  const std::string_view name = name_of(painted.element);
  shape.id = name.empty() && content_depth_ == 0 ? key_ : add_name(name);
  shape.text = add_name(painted.text);
  shape.attributes = place.attributes;
  // Only an open line has ends.
  if (const PathView path = scene_.path_of(shape);
      style.pen.ends && style.pen.ends->dash != EndCap::triangle && !has_open_contour(path)) {
    Style plain = style;
    plain.pen.ends.reset();
    shape.style = scene_.palette.add(plain);
  }
  if (content_depth_ == 0 && painted.fill.is_stand_in && is_like_spacer(painted)) {
    spacers_.push_back(scene_.shapes.size());
  } else if (!painted.fill.is_stand_in) {
    has_own_paint_ =
        has_own_paint_ || scene_.palette.is_visible(style.fill) || scene_.palette.is_visible(style.stroke);
  }
  scene_.shapes.push_back(shape);
}

}  // namespace pathflat::xaml
