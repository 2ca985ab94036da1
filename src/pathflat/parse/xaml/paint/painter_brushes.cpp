#include "pathflat/parse/xaml/paint/painter.h"

#include "pathflat/parse/xaml/paint/gradients.h"
#include "pathflat/parse/xaml/paint/tile_brush.h"
#include "pathflat/scene/toolkit.h"

// The brushes that draw shapes of their own, and masks.
namespace pathflat::xaml {
namespace {

/// Laying a visual out by itself is about as much work as this many small elements.
constexpr std::size_t kTrialWeight = 64;

bool encloses(const Box& outer, const Box& inner) {
  const Box roomy = outer.grown(1e-9 * length(outer.size()));
  return roomy.min.x <= inner.min.x && roomy.min.y <= inner.min.y && inner.max.x <= roomy.max.x &&
         inner.max.y <= roomy.max.y;
}

/// The maps that repeat the first tile within one period.
std::vector<Affine> mirror_images(const Tiling& tiling) {
  std::vector<Affine> images{{}};
  const auto add = [&](double x, double y) {
    images.push_back(Affine::scale(x, y).about(tiling.viewport.max));
  };
  const bool both = tiling.mode == Tiling::Mode::flip_both;
  if (both || tiling.mode == Tiling::Mode::flip_x) add(-1, 1);
  if (both || tiling.mode == Tiling::Mode::flip_y) add(1, -1);
  if (both) add(-1, -1);
  return images;
}

}  // namespace

BrushPaint Painter::read_paint(const Value& brush, const PaintedArea& area) {
  if (!brush) return {};
  if (is_gradient(brush)) return read_gradient(markup_, brush.object, area, scene_.palette);
  if (is_tile_brush(brush) && markup_.options().patterns == PatternMode::tiles) {
    return {read_pattern(brush.object, area)};
  }
  const auto color = read_plain_brush(markup_, brush);
  if (!color) return {};
  const bool is_current = brush.object && key_of(brush.object) == kCurrentColorKey;
  return {Paint{.color = *color, .theme = is_current && *color == Color{} ? Themes::kCurrentColor : kNone}};
}

Painter::BrushContent Painter::read_content(xml::Element brush) {
  if (brush.name() == "DrawingBrush") {
    DrawingNode drawing = read_drawing(markup_, brush);
    Box bounds = drawing.bounds();
    if (markup_.is_avalonia() && !bounds.empty()) {  // it rounds them outwards
      bounds = {{std::floor(bounds.min.x), std::floor(bounds.min.y)},
                {std::ceil(bounds.max.x), std::ceil(bounds.max.y)}};
    }
    return {bounds, [this, drawing = std::move(drawing)](const Place& place) {
              const auto scope = markup_.guard().enter(drawing.element);
              draw(drawing, place);
            }};
  }
  // A visual's bounds are known only once it is drawn.
  markup_.guard().charge(kTrialWeight, brush.line());
  Scene trial;
  Painter painter(markup_, trial, draw_visual_);
  const Vector size = draw_visual_(markup_, brush, painter, {});
  const bool has_own_box = markup_.is_avalonia() && size.x > 0 && size.y > 0 && painter.shape_count() > 0;
  return {has_own_box ? Box::at({}, size) : painter.bounds(),
          [this, brush](const Place& place) { draw_visual_(markup_, brush, *this, place); }};
}

std::uint32_t Painter::add_content(const Content& content) {
  std::vector<Shape> outer = std::exchange(scene_.shapes, {});
  ++content_depth_;
  content({});
  --content_depth_;
  return scene_.add_content(std::exchange(scene_.shapes, std::move(outer)));
}

std::optional<Paint> Painter::read_pattern(xml::Element brush, const PaintedArea& area) {
  const BrushContent content = read_content(brush);
  const auto tiling = Tiling::read(markup_, brush, content.bounds, area.bounds);
  const auto back = tiling ? tiling->transform.inverse() : std::nullopt;
  if (!tiling || !back) return std::nullopt;
  const std::vector<Affine> images = mirror_images(*tiling);
  Box period;
  for (const Affine& image : images) period.include(image * tiling->viewport);
  // A single tile is a pattern whose next one lies beyond the area, and beyond any miter that leaves it.
  if (tiling->mode == Tiling::Mode::none) {
    period.include(*back * area.bounds.grown(length(area.bounds.size())));
  }
  const std::uint32_t tile = add_content([&](const Place& place) {
    for (const Affine& image : images) {
      Place inner = place.then(Affine::translate(Point{} - period.min) * image);
      if (!encloses(tiling->viewport, tiling->fit * content.bounds)) inner = clipped(tiling->viewport, inner);
      content.draw(inner.then(tiling->fit));
    }
  });
  return scene_.palette.add_paint(
      Pattern{tile, period.size(),
              area.transform * tiling->transform * Affine::translate(period.min - Point{})},
      1);
}

void Painter::fill_with_content(const PaintedGeometry& painted, const Place& place) {
  const BrushContent content = read_content(painted.fill.object);
  const Region area = painted.geometry.area();
  const Box bounds = painted.geometry.bounds();
  const auto tiling = Tiling::read(markup_, painted.fill.object, content.bounds, bounds);
  if (!tiling) return;
  // The content stands in for the shape, so it goes by its name.
  Place inner = place.in_group(
      scene_.hierarchy.add({.parent = place.group, .owner = add_name(name_of(painted.element))}));
  if (!painted.geometry.is_upright_rectangle() ||
      !encloses(bounds, tiling->transform * tiling->fit * content.bounds)) {
    inner = clipped(area, inner);
  }
  inner = inner.then(tiling->transform);
  if (!encloses(tiling->viewport, tiling->fit * content.bounds)) inner = clipped(tiling->viewport, inner);
  content.draw(inner.then(tiling->fit));
}

void Painter::draw_masked(xml::Element element, const std::optional<Box>& bounds, const Place& place,
                          const Content& content) {
  const Value brush = markup_.get(element, "OpacityMask");
  const auto back = brush ? place.transform.inverse() : std::nullopt;
  if (!back) return content(place);
  if (!is_tile_brush(brush) && !is_gradient(brush)) {
    const float opacity = read_plain_brush(markup_, brush).value_or(Color{0, 0, 0, 0}).alpha;
    return content(place.in_group(scene_.hierarchy.add({.parent = place.group, .opacity = opacity})));
  }
  // The group gets its parent afterwards, so that outer clips do not cut the content's bounds.
  const std::uint32_t group = next_index(scene_.hierarchy.groups);
  scene_.hierarchy.groups.emplace_back();
  const std::size_t first = scene_.shapes.size();
  content(place.in_group(group));
  const Box box = bounds ? *bounds : scene_.painted_bounds(std::span(scene_.shapes).subspan(first), *back);
  scene_.hierarchy.groups[group].parent = place.group;
  if (first == scene_.shapes.size() || !box.has_area()) return;
  PaintedGeometry cover{.element = element, .fill = brush};
  cover.geometry.whole.path.add_rectangle(box);
  const std::uint32_t drawn = add_content([&](const Place& inner) { draw(cover, inner); });
  scene_.hierarchy.groups[group].mask = scene_.add(Mask{MaskKind::alpha, drawn, box, place.transform});
}

}  // namespace pathflat::xaml
