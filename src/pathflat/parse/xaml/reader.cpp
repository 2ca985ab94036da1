#include "pathflat/parse/xaml/reader.h"

#include "pathflat/parse/xaml/visual.h"

namespace pathflat::xaml {
namespace {

/// Each returns the page, if the object tells one.
Box draw_geometry(Markup& markup, xml::Element element, Painter& painter) {
  const Figure figure{element, read_geometry(markup, markup.value_of(element))};
  painter.draw(figure, {});
  return figure.geometry.whole.bounds();
}

Box draw_drawing(Markup& markup, xml::Element element, Painter& painter) {
  const DrawingNode drawing = read_drawing(markup, element);
  painter.draw(drawing, {});
  return element.name() == "DrawingBrush" ? read_brush_viewbox(markup, element, drawing.bounds())
                                          : drawing.bounds();
}

Box draw_visual(Markup& markup, xml::Element element, Painter& painter, const Scene& scene) {
  const auto root = Visual::read(markup, element);
  if (!root) return {};
  const Box declared = Box::at({}, root->draw_as_root(painter));
  if (element.name() == "Viewbox" && declared.has_area()) return declared;
  const bool has_width = markup.number(element, "Width") > 0;
  const bool has_height = markup.number(element, "Height") > 0;
  const Box content = has_width && has_height ? Box{} : scene.painted_bounds(scene.shapes);
  const Box& across = has_width ? declared : content;
  const Box& down = has_height ? declared : content;
  return {{across.min.x, down.min.y}, {across.max.x, down.max.y}};
}

Scene read_scene(Markup& markup, xml::Element element, std::string_view key, const ReadOptions& options) {
  Scene scene;
  scene.key = key;
  Painter painter(markup, scene);
  const bool is_bare = is_geometry(element.name());
  const Box page = is_bare                      ? draw_geometry(markup, element, painter)
                   : is_drawing(element.name()) ? draw_drawing(markup, element, painter)
                                                : draw_visual(markup, element, painter, scene);
  scene.page = Page::around(page.empty() ? scene.painted_bounds(scene.shapes) : page, options.dpi);
  if (is_bare) scene.page.kind = Page::Kind::bare_geometry;
  return scene;
}

bool is_document(Markup& markup, xml::Element resource) {
  const std::string_view type = resource.name();
  if (is_dictionary(type) || type == "Pen") return false;
  return markup.holds_geometry(resource) || type == "Image";
}

void warn_of_undrawn(Markup& markup, const xml::Document& document) {
  for (std::uint32_t i = 0; i < document.size(); ++i) {
    const xml::Element element(document, i);
    if (element.name() == "Setter" && markup.holds_geometry(element)) {
      markup.warn(element,
                  "shapes in a style or its template were left out; give them an x:Key of their own");
    }
  }
}

}  // namespace

bool looks_like_xaml(const xml::Document& document) {
  for (std::uint32_t i = 0; i < document.size(); ++i) {
    const xml::Element element(document, i);
    const xml::Namespace space = element.space();
    if (space == xml::Namespace::wpf || space == xml::Namespace::avalonia || space == xml::Namespace::xps) {
      return true;
    }
    const std::string_view type = element.name();
    if (space == xml::Namespace::none &&
        (is_shape(type) || is_geometry(type) || is_drawing(type) || type == "Canvas")) {
      return true;
    }
  }
  return false;
}

std::vector<Scene> read(const xml::Document& document, const ReadOptions& options, Diagnostics& diagnostics) {
  Markup markup(document, diagnostics);
  xml::Element root = document.root();
  const bool holds_resources = is_dictionary(root.name()) || property_name(root) == "Resources";
  if (!holds_resources && is_property_element(root) && root.first_child()) root = root.first_child();

  std::vector<xml::Element> resources;
  std::ranges::copy_if(markup.resources().keyed(), std::back_inserter(resources),
                       [&](xml::Element entry) { return is_document(markup, entry); });
  const auto is_selected = [&](xml::Element entry) {
    return std::ranges::find(options.select, key_of(entry)) != options.select.end();
  };
  const auto is_key = [&](std::string_view name) {
    return std::ranges::find(resources, name, key_of) != resources.end();
  };
  const bool only_keys = !options.select.empty() && std::ranges::all_of(options.select, is_key);

  std::vector<Scene> scenes;
  if (!holds_resources && !only_keys) scenes.push_back(read_scene(markup, root, {}, options));
  if (!scenes.empty() && scenes[0].shapes.empty() && !resources.empty()) scenes.clear();
  // With a selection, the others are read too, so that a name inside them is found and a mistyped key gets a
  // hint.
  const bool reads_all = scenes.empty() && !only_keys;
  for (const xml::Element entry : resources) {
    if (reads_all || is_selected(entry)) {
      scenes.push_back(read_scene(markup, entry, key_of(entry).value_or(""), options));
    }
  }
  if (reads_all && options.select.empty()) warn_of_undrawn(markup, document);
  if (scenes.empty()) scenes.emplace_back().page = Page::around({}, options.dpi);
  return scenes;
}

}  // namespace pathflat::xaml
