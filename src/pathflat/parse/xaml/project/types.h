#pragma once

#include <algorithm>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "pathflat/parse/xml/document.h"

// What kind of object an element stands for, by its name.
namespace pathflat::xaml {

/// UWP and WinUI share WPF's namespace and defaults, and XPS is a subset of it.
enum class Dialect { wpf, avalonia, maui, xamarin };

struct ElementHash {
  std::size_t operator()(xml::Element element) const noexcept {
    return element.index() + (element ? std::hash<const void*>()(&element.document()) : 0);
  }
};
/// The elements may be of several files.
template <class T>
using ElementMap = std::unordered_map<xml::Element, T, ElementHash>;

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

inline bool is_icon(std::string_view type) { return type == "PathIcon" || type == "PathIconSource"; }
inline bool is_shape(std::string_view type) {
  return is_one_of(type, {"Path", "Line", "Polyline", "Polygon", "Rectangle", "Ellipse", "Arc", "Sector",
                          "RoundRectangle"}) ||
         is_icon(type);
}
inline bool is_segment(std::string_view type) { return type.ends_with("Segment"); }
inline bool is_geometry(std::string_view type) {
  return is_one_of(type, {"Geometry", "StreamGeometry", "PathGeometry", "LineGeometry", "RectangleGeometry",
                          "RoundRectangleGeometry", "EllipseGeometry", "PolylineGeometry", "GeometryGroup",
                          "CombinedGeometry", "PathFigure", "PathFigureCollection"}) ||
         is_segment(type);
}
inline bool is_drawing(std::string_view type) {
  return is_one_of(type, {"DrawingGroup", "GeometryDrawing", "DrawingImage", "DrawingBrush", "ImageDrawing",
                          "GlyphRunDrawing", "VideoDrawing"});
}
inline bool is_collection(std::string_view type) {
  return type.ends_with("Collection") ||
         is_one_of(type, {"GradientStops", "PathFigures", "PathSegments", "Points", "Transforms",
                          "RowDefinitions", "ColumnDefinitions"});
}
inline bool is_style(std::string_view type) { return type == "Style" || type == "ControlTheme"; }
/// A dictionary that may stand for another file, by its Source.
inline bool is_include(std::string_view type) {
  return type.ends_with("ResourceDictionary") ||
         is_one_of(type, {"ResourceInclude", "MergeResourceInclude", "StyleInclude"});
}
inline bool is_dictionary(std::string_view type) {
  return is_include(type) || is_style(type) || type == "Styles" || type.ends_with("Application");
}

/// Also for a program's own subclass of a dictionary, which is known by its place or by what it holds.
bool is_dictionary(xml::Element element);

/// Whether the running program never sees the element: it is for a designer, or for some other reader.
bool is_ignored(xml::Element element);
/// Those that the running program sees, with property elements.
std::vector<xml::Element> children_of(xml::Element element);

std::optional<std::string_view> key_of(xml::Element element);
/// x:Name or Name.
std::string_view name_of(xml::Element element);
/// The style that a setter belongs to; no element if it is a trigger's.
xml::Element style_around(xml::Element setter);
/// "Path" for "Path", "local:Path" and "{x:Type Path}".
std::string_view type_name(std::string_view text);

}  // namespace pathflat::xaml
