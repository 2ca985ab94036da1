#pragma once

#include <cstdint>
#include <string_view>

namespace pathflat::svg {

enum class Tag : std::uint8_t {
  unknown,
  undrawn,  ///< Draws nothing where it stands, such as defs, title, or another namespace's element.
  svg,
  group,  ///< g and a
  switch_group,
  use,
  symbol,
  path,
  rect,
  circle,
  ellipse,
  line,
  polyline,
  polygon,
  clip_path,
  marker,
  mask,
  pattern,
  linear_gradient,
  radial_gradient,
  stop,
  style,
  text,
  image,
  foreign_object,
  text_part,  ///< tspan, textPath, flowPara and the like.
  html,       ///< An element of another namespace inside a foreignObject.
  dynamic,    ///< Scripts and animation.
};

constexpr bool is_shape(Tag tag) { return tag >= Tag::path && tag <= Tag::polygon; }
constexpr bool is_gradient(Tag tag) { return tag == Tag::linear_gradient || tag == Tag::radial_gradient; }
constexpr bool is_paint_server(Tag tag) { return is_gradient(tag) || tag == Tag::pattern; }

Tag tag_named(std::string_view name);

/// Attributes and CSS properties, which share their names.
enum class Key : std::uint8_t {
  // Inherited properties.
  fill,
  fill_opacity,
  fill_rule,
  stroke,
  stroke_opacity,
  stroke_width,
  stroke_linecap,
  stroke_linejoin,
  stroke_miterlimit,
  stroke_dasharray,
  stroke_dashoffset,
  paint_order,
  color,
  visibility,
  clip_rule,
  font_size,
  marker_start,
  marker_mid,
  marker_end,
  shape_rendering,
  color_interpolation,
  // Other properties.
  display,
  opacity,
  overflow,
  clip_path,
  mask,
  mask_type,
  filter,
  vector_effect,
  stop_color,
  stop_opacity,
  transform,
  transform_origin,
  // Properties that have no attribute.
  transform_box,
  translate,
  rotate,
  scale,
  mask_mode,
  mix_blend_mode,
  isolation,
  background_color,
  // Attributes that CSS can also set.
  x,
  y,
  width,
  height,
  cx,
  cy,
  r,
  rx,
  ry,
  d,
  // Plain attributes.
  id,
  class_names,
  style,
  href,
  x1,
  y1,
  x2,
  y2,
  points,
  path_length,
  view_box,
  preserve_aspect_ratio,
  required_extensions,
  system_language,
  // Shorthands and other names, only in CSS.
  marker,
  font,
  background,
  mask_image,
  all,
  other,
};

constexpr std::size_t index_of(Key key) { return static_cast<std::size_t>(key); }
constexpr std::size_t kInheritedCount = index_of(Key::display);
constexpr std::size_t kPropertyCount = index_of(Key::x);
constexpr bool is_property(Key key) { return key < Key::x; }
constexpr bool is_geometry(Key key) { return key >= Key::x && key <= Key::d; }
constexpr bool is_shorthand(Key key) { return key >= Key::marker && key < Key::other; }
constexpr bool is_attribute(Key key) {
  return key < Key::transform_box || (key >= Key::x && key < Key::marker);
}
constexpr bool is_color(Key key) {
  return key == Key::fill || key == Key::stroke || key == Key::color || key == Key::stop_color ||
         key == Key::background_color;
}

Key key_named(std::string_view name);
std::string_view name_of(Key key);

}  // namespace pathflat::svg
