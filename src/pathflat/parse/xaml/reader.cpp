#include "pathflat/parse/xaml/reader.h"

#include "pathflat/parse/xaml/markup/icons.h"
#include "pathflat/parse/xaml/paint/tile_brush.h"
#include "pathflat/parse/xaml/visuals/visual.h"

namespace pathflat::xaml {
namespace {

/// Each returns the page, if the object tells one.
Box draw_geometry(Markup& markup, xml::Element element, Painter& painter) {
  const PaintedGeometry painted{element, read_geometry(markup, markup.value_of(element)),
                                markup.default_fill()};
  painter.draw(painted, painter.with_attributes(element, {}));
  return painted.geometry.bounds();
}

Box draw_setter(Markup& markup, const KeyedDrawing& icon, Painter& painter) {
  const std::string_view paint = markup.sets(icon.entry, "Fill") ? "Fill" : "Foreground";
  const Value fill =
      markup.sets(icon.entry, paint) ? markup.get_fill(icon.entry, paint, {}) : markup.default_fill();
  Box bounds;
  for (const Value& data : geometries_in(markup, icon.setter)) {
    const PaintedGeometry painted{data.owner, read_geometry(markup, data), fill};
    painter.draw(painted, {});
    bounds.include(painted.geometry.bounds());
  }
  return bounds;
}

Box draw_drawing(Markup& markup, xml::Element element, Painter& painter) {
  const DrawingNode drawing = read_drawing(markup, element);
  painter.draw(drawing, {});
  return element.name() == "DrawingBrush"
             ? read_brush_viewbox(markup, element, drawing.bounds(Frames::always))
             : drawing.bounds(Frames::always);
}

Box draw_visual(Markup& markup, xml::Element element, Painter& painter) {
  const auto root = Visual::read(markup, element);
  if (!root) return {};
  const Box declared = Box::at({}, root->draw_as_root(painter, {}));
  const xml::Element top = element.name() == "ControlTemplate" ? element.first_child() : element;
  if (top && top.name() == "Viewbox" && declared.has_area()) return declared;
  const bool has_width = root->sizing().has_width();
  const bool has_height = root->sizing().has_height();
  const Box content = has_width && has_height ? Box{} : painter.bounds();
  const Box& across = has_width ? declared : content;
  const Box& down = has_height ? declared : content;
  return {{across.min.x, down.min.y}, {across.max.x, down.max.y}};
}

Scene read_scene(Markup& markup, const KeyedDrawing& drawing) {
  const xml::Element element = drawing.entry;
  Scene scene;
  scene.key = drawing.key;
  scene.hierarchy.attributes = Attributes(markup.options().attributes);
  Painter painter(markup, scene, draw_brush_visual);
  const bool is_bare = is_geometry(element.name()) || is_string(element);
  const Box page = drawing.setter               ? draw_setter(markup, drawing, painter)
                   : is_bare                    ? draw_geometry(markup, element, painter)
                   : is_drawing(element.name()) ? draw_drawing(markup, element, painter)
                                                : draw_visual(markup, element, painter);
  painter.finish();
  scene.page = Page::around(page.empty() ? painter.bounds() : page, markup.options().dpi);
  const bool has_paint = std::ranges::any_of(scene.palette.styles,
                                             [](const Style& style) { return style.fill || style.stroke; });
  if ((is_bare || is_style(element.name())) && !has_paint) scene.page.kind = Page::Kind::bare_geometry;
  return scene;
}

/// `drawn` are the keyed entries that became drawings, in document order.
void warn_of_undrawn(Markup& markup, const xml::Document& document, std::span<const KeyedDrawing> drawn) {
  for (std::uint32_t i = 1; i < document.size(); ++i) {
    const xml::Element setter(document, i);
    if (setter.name() != "Setter" || !markup.resources().input().is_live(setter)) continue;
    const xml::Element style = style_around(setter);
    const bool sets_data = style && type_name(setter.attribute("Property").value_or("")).ends_with("Data") &&
                           is_icon_style(markup, style);
    const bool is_icon_data = sets_data || (style && !geometries_in(markup, setter).empty());
    const bool is_drawn = is_icon_data && std::ranges::binary_search(
                                              drawn, style.index(), {},
                                              [](const KeyedDrawing& each) { return each.entry.index(); });
    if (!is_drawn && (is_icon_data || markup.holds_geometry(setter))) {
      markup.warn(setter, "shapes in a style or its template were left out; give them an x:Key of their own");
    }
  }
}

/// These can change only what is drawn, so a file without a drawing needs no word of them.
void warn_of_behaviour(Markup& markup, const xml::Document& document) {
  for (std::uint32_t i = 0; i < document.size(); ++i) {
    const xml::Element element(document, i);
    if (!markup.resources().input().is_live(element)) continue;
    const std::string_view type = element.name();
    if (type == "Storyboard" || type.ends_with("Trigger")) {
      markup.warn(element, "triggers and animations are not run; the drawing is taken as it stands");
    }
    if ((type == "Style" && element.attribute("Selector")) || type == "StyleSheet") {
      markup.warn(element, "styles with selectors are not applied; set the properties on the shapes");
    }
  }
}

bool is_of_a_framework(xml::Element element) {
  using enum xml::Namespace;
  const xml::Namespace space = element.space();
  const std::string_view type = element.name();
  return space == wpf || space == avalonia || space == xps || space == maui || space == xamarin ||
         (space == none && (is_shape(type) || is_geometry(type) || is_drawing(type) || type == "Canvas"));
}

bool has_user_interface(const xml::Document& document) {
  for (std::uint32_t i = 0; i < document.size(); ++i) {
    if (is_of_a_framework({document, i})) return true;
  }
  return false;
}

bool has_directives(const xml::Document& document) {
  for (std::uint32_t i = 0; i < document.size(); ++i) {
    const xml::Element element(document, i);
    if (element.space() == xml::Namespace::xaml_language ||
        std::ranges::count(element.attributes(), xml::Namespace::xaml_language, &xml::Attribute::space) > 0) {
      return true;
    }
  }
  return false;
}

}  // namespace

bool looks_like_xaml(const xml::Document& document) {
  return document.declares_xaml() || has_user_interface(document) || has_directives(document);
}

std::vector<Scene> read(const xml::Document& document, const ReadOptions& options, Diagnostics& diagnostics) {
  Markup markup(document, options, diagnostics);
  xml::Element root = document.root();
  const bool holds_resources =
      is_dictionary(root) || property_name(root) == "Resources" || !has_user_interface(document);
  if (!holds_resources && is_property_element(root) && root.first_child()) root = root.first_child();

  const std::vector<KeyedDrawing> resources = keyed_drawings(markup);
  const auto is_selected = [&](const KeyedDrawing& drawing) {
    return std::ranges::find(options.select, drawing.key) != options.select.end();
  };
  const auto is_key = [&](std::string_view name) {
    return std::ranges::find(resources, name, &KeyedDrawing::key) != resources.end();
  };
  const bool only_keys = !options.select.empty() && std::ranges::all_of(options.select, is_key);

  std::vector<Scene> scenes;
  if (!holds_resources && !only_keys) scenes.push_back(read_scene(markup, {{}, root}));
  if (!scenes.empty() && scenes[0].shapes.empty() && !resources.empty()) scenes.clear();
  // With a selection, the others are read too, so that a name inside them is found and a mistyped key gets a
  // hint.
  const bool reads_all = scenes.empty() && !only_keys;
  for (const KeyedDrawing& drawing : resources) {
    if (reads_all || is_selected(drawing)) scenes.push_back(read_scene(markup, drawing));
  }
  if (reads_all && options.select.empty()) warn_of_undrawn(markup, document, resources);
  if (std::ranges::any_of(scenes, [](const Scene& scene) { return !scene.shapes.empty(); })) {
    warn_of_behaviour(markup, document);
  }
  if (scenes.empty()) scenes.emplace_back().page = Page::around({}, options.dpi);
  return scenes;
}

}  // namespace pathflat::xaml
