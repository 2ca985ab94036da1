#pragma once

#include <string_view>

#include "pathflat/parse/xml/document.h"

// What kind of object an element stands for, by its name.
namespace pathflat::xaml {

inline bool is_one_of(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::ranges::find(names, name) != names.end();
}

/// Such as <Path.Fill>.
inline bool is_property_element(xml::Element element) {
  return element.name().find('.') != std::string_view::npos;
}
inline std::string_view property_name(xml::Element element) {
  return element.name().substr(element.name().rfind('.') + 1);
}

inline bool is_shape(std::string_view type) {
  return is_one_of(
      type, {"Path", "Line", "Polyline", "Polygon", "Rectangle", "Ellipse", "Arc", "Sector", "PathIcon"});
}
inline bool is_segment(std::string_view type) { return type.ends_with("Segment"); }
inline bool is_geometry(std::string_view type) {
  return is_one_of(type, {"Geometry", "StreamGeometry", "PathGeometry", "LineGeometry", "RectangleGeometry",
                          "EllipseGeometry", "PolylineGeometry", "GeometryGroup", "CombinedGeometry",
                          "PathFigure", "PathFigureCollection"}) ||
         is_segment(type);
}
inline bool is_drawing(std::string_view type) {
  return is_one_of(type, {"DrawingGroup", "GeometryDrawing", "DrawingImage", "DrawingBrush", "ImageDrawing",
                          "GlyphRunDrawing", "VideoDrawing"});
}
inline bool is_collection(std::string_view type) {
  return type.ends_with("Collection") ||
         is_one_of(type, {"GradientStops", "PathFigures", "PathSegments", "Points", "Transforms"});
}
inline bool is_dictionary(std::string_view type) {
  return is_one_of(type, {"ResourceDictionary", "Application", "Styles", "Style", "ControlTheme"});
}

}  // namespace pathflat::xaml
