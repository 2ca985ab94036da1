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
  // Other properties.
  display,
  opacity,
  overflow,
  clip_path,
  mask,
  filter,
  mix_blend_mode,
  vector_effect,
  stop_color,
  stop_opacity,
  transform,
  transform_origin,
  transform_box,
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
  // Only in CSS.
  marker,
  other,
};

constexpr std::size_t index_of(Key key) { return static_cast<std::size_t>(key); }
constexpr std::size_t kInheritedCount = index_of(Key::display);
constexpr std::size_t kPropertyCount = index_of(Key::x);
constexpr bool is_property(Key key) { return key < Key::x; }
constexpr bool is_geometry(Key key) { return key >= Key::x && key <= Key::d; }

Key key_named(std::string_view name);
std::string_view name_of(Key key);

}  // namespace pathflat::svg
