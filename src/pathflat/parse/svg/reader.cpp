#include "pathflat/parse/svg/reader.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/svg/clips.h"
#include "pathflat/parse/svg/paints.h"
#include "pathflat/parse/svg/text/text_reader.h"
#include "pathflat/parse/svg/viewport.h"

namespace pathflat::svg {
namespace {

/// Walks without storing anything, so that a document past the expansion limit is refused in little memory.
class Rehearsal : public Walker {
 public:
  using Walker::Walker;

 private:
  void on_shape(const Node& shape, Range contours, const Place& place) override {
    if (source().options().markers == MarkerMode::keep && shape.is_visible()) {
      walk_markers(shape, contours, place);
    }
  }
};

bool is_inkscape_layer(xml::Element element) {
  return element.attribute("groupmode", xml::Namespace::inkscape) == "layer";
}

class Painter : public Walker {
 public:
  Painter(Source& source, ShapeStore& shapes, ExpansionGuard& guard, Scene& scene, const Node& root)
      : Walker(source, shapes, guard),
        scene_(scene),
        root_(root),
        paints_(*this, scene.palette),
        clips_(*this, scene),
        ids_(source.document().size()) {
    for (std::uint32_t i = 0; i < source.document().size(); ++i) {
      const xml::Element element(source.document(), i);
      const Tag tag = source.tag_of(element);
      has_inkscape_layers_ = has_inkscape_layers_ || (tag == Tag::group && is_inkscape_layer(element));
      if (tag == Tag::dynamic) {
        source.warn(element.line(), "scripts and animations are not run; the drawing is taken as it stands");
      }
    }
  }

 private:
  Place on_element(const Node& node, const Place& place) override {
    if (guard().is_heavy() && !std::exchange(has_rehearsed_, true)) {
      ExpansionGuard fresh(source().document());
      Rehearsal(source(), shapes(), fresh).walk_root(root_, scene_.page);
    }
    warn_of_effects(node);
    Group group{.parent = place.group, .opacity = static_cast<float>(node[Key::opacity].number)};
    if (node.element.parent() && !is_shape(node.tag) && node.tag != Tag::text &&
        node.tag != Tag::foreign_object)
      group.id = id_of(node);
    if (node.tag == Tag::group && place.context == nullptr) group.layer = layer_of(node);
    for (const Clip& clip : clips_.clips_of(node, place.viewport)) {
      if (group.clip != kNone) group = {.parent = scene_.hierarchy.add(group)};
      group.clip = scene_.add(Clip{clip.region, place.transform * clip.transform});
    }
    Place inner = place;
    if (node.tag == Tag::use) inner.lent_id = draws_one_shape(node) ? std::exchange(group.id, {}) : Name{};
    inner.group = scene_.hierarchy.add(group);
    return inner;
  }

  Place on_viewport_clip(const Box& viewport, const Place& place) override {
    if (unit_square_ == kNone) {
      Region square;
      square.path.add_rectangle({{0, 0}, {1, 1}});
      unit_square_ = scene_.add(std::move(square));
    }
    Place inner = place;
    inner.group = scene_.hierarchy.add(
        {place.group, scene_.add(Clip{unit_square_, place.transform * Affine::onto(viewport)})});
    return inner;
  }

  void on_shape(const Node& node, Range contours, const Place& place) override {
    if (!node.is_visible()) return;
    Shape shape{contours,
                place.transform,
                kNone,
                0,
                place.group,
                node.line(),
                place.lent_id.empty() ? id_of(node) : place.lent_id};
    const Style style = paints_.style_of(node, contours, place);
    if (style.stroke && node[Key::vector_effect].choice != 0) use_pixel_pen(shape);

    if (source().options().markers == MarkerMode::drop || !node.has_markers()) return add(shape, style);

    // Markers belong to their shape, so that selecting it takes them along.
    Place marked = place;
    shape.group = marked.group = scene_.hierarchy.add({.parent = place.group, .owner = shape.id});
    const auto order = paint_order(node);
    const auto precedes_markers = [&](PaintPart part) {
      return std::ranges::find(order, part) < std::ranges::find(order, PaintPart::markers);
    };
    const bool fill_below = precedes_markers(PaintPart::fill);
    const bool stroke_below = precedes_markers(PaintPart::stroke);
    if (style.fill && style.stroke && fill_below != stroke_below) {
      add(shape, fill_below ? style.fill_only() : style.stroke_only());
      walk_markers(node, contours, marked);
      return add(shape, fill_below ? style.stroke_only() : style.fill_only());
    }
    const bool below = style.stroke ? stroke_below : fill_below;
    if (below) add(shape, style);
    walk_markers(node, contours, marked);
    if (!below) add(shape, style);
  }

  void on_text(const Node& element, const TextBlock& block, const Place& outer) override {
    Place place = block.clip ? on_viewport_clip(*block.clip, outer) : outer;
    place.text_box = &block.box;
    for (const TextRun& run : block.runs) {
      if (run.contours.empty()) continue;
      Shape shape{.contours = run.contours,
                  .transform = place.transform,
                  .group = place.group,
                  .line = run.node.line()};
      shape.id = id_of(element.has(Key::id) || element.tag != Tag::text ? element : run.node);
      shape.text = scene_.hierarchy.add_name(run.text);
      const Style style = paints_.style_of(run.node, run.contours, place);
      if (style.stroke && element[Key::vector_effect].choice != 0) use_pixel_pen(shape);
      add(shape, style);
    }
  }

  void on_other(const Node& node, const Place& /*place*/) override {
    if (!node.is_visible()) return;
    if (node.tag == Tag::image) {
      source().warn(node.line(), "an image was left out; trace it to paths first, or use --keep-document");
    } else {
      source().warn(node.line(), fmt::format("the element {} is not supported and was left out",
                                             quote(node.element.name())));
    }
  }

  void warn_of_effects(const Node& node) {
    if (node[Key::filter].is_set()) {
      source().warn(node.line(), "a filter was not applied; use --keep-document to keep it");
    }
    if (node[Key::mask].is_set()) {
      source().warn(node.line(), "a mask was not applied; make it a clip path, or use --keep-document");
    }
    if (node[Key::mix_blend_mode].is_set()) {
      source().warn(node.line(), "a blend mode was not applied; use --keep-document to keep it");
    }
  }

  void add(Shape shape, const Style& style) {
    shape.style = scene_.palette.add(style);
    scene_.shapes.push_back(shape);
  }

  /// A non-scaling stroke is drawn by a pen that is round in the page's pixels, so the geometry moves there.
  void use_pixel_pen(Shape& shape) {
    const Affine to_pixels = scene_.page.to_pixels();
    Path moved;
    moved.add(shapes().view(shape.contours), to_pixels * shape.transform);
    guard().charge(moved.point_count() / 8, shape.line);
    const std::uint32_t begin = shapes().pool().contour_count();
    shapes().pool().add(moved);
    shape.contours = {begin, shapes().pool().contour_count()};
    shape.transform = to_pixels.inverse().value_or(Affine{});
  }

  /// Such a use lends its id to the shape, since that is the name that tells the copies apart.
  bool draws_one_shape(const Node& use) {
    if (!use.has(Key::id) || !use.has(Key::href)) return false;
    const xml::Element target = source().follow(use.attribute(Key::href), use.line());
    return target && is_shape(source().tag_of(target));
  }

  Name id_of(const Node& node) {
    Name& id = ids_[node.element.index()];
    if (id.empty() && node.has(Key::id)) id = scene_.hierarchy.add_name(node.attribute(Key::id));
    return id;
  }

  Name layer_of(const Node& group) {
    if (has_inkscape_layers_ ? !is_inkscape_layer(group.element) : group.element.parent() != root_.element) {
      return {};
    }
    auto label = group.element.attribute("label", xml::Namespace::inkscape);
    if (!label) label = group.element.attribute("data-name");  // Illustrator's
    return label && !label->empty() ? scene_.hierarchy.add_name(*label) : id_of(group);
  }

  Scene& scene_;
  const Node& root_;
  PaintReader paints_;
  ClipReader clips_;
  std::vector<Name> ids_;
  std::uint32_t unit_square_ = kNone;
  bool has_inkscape_layers_ = false;
  bool has_rehearsed_ = false;
};

}  // namespace

Scene read(const xml::Document& document, const ReadOptions& options, Diagnostics& diagnostics) {
  Source source(document, options, diagnostics);
  ShapeStore shapes(source, diagnostics);
  TextReader text(source, shapes);
  if (options.text != TextMode::drop) shapes.read_text_with(text);
  ExpansionGuard guard(document);
  const Node root = source.node_in_place(document.root());
  Scene scene;
  scene.page = read_page(source, root);
  Painter(source, shapes, guard, scene, root).walk_root(root, scene.page);
  scene.paths = std::move(shapes.pool());
  if (!scene.page.view_box.has_area()) complete_page(scene.page, scene.painted_bounds(scene.shapes));
  return scene;
}

}  // namespace pathflat::svg
