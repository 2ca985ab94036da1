#include "pathflat/parse/svg/paint/painter.h"

#include "pathflat/parse/svg/paint/filters.h"
#include "pathflat/parse/svg/paint/masks.h"
#include "pathflat/parse/svg/paint/unknown_elements.h"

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

/// Returns false for paint that has no one colour.
bool whiten(std::optional<Paint>& paint) {
  if (!paint) return true;
  paint->color = {255, 255, 255, paint->color.alpha};
  paint->theme = kNone;
  return paint->gradient == kNone && paint->pattern == kNone;
}

constexpr std::string_view kFilterLost = "a filter was not applied; use --keep-document to keep it";

}  // namespace

Outlines::Outlines(Source& source, Path& pool)
    : shapes(source, source.diagnostics(), pool), text(source, shapes) {
  if (source.options().text != TextMode::drop) shapes.read_text_with(text);
}

Painter::Painter(Source& source, Outlines& outlines, Easel& easel)
    : Walker(source, outlines.shapes, easel.allowance.guard),
      easel_(easel),
      scene_(easel.scene),
      paints_(*this, *this, scene_.palette,
              {source, easel.target.image_line > 0 ? nullptr : &scene_.hierarchy}),
      clips_(*this, scene_),
      attributes_(scene_.hierarchy.attributes) {}

void Painter::paint(const Node& root, const Page& page, const Place& place) {
  root_ = &root;
  page_ = &page;
  walk_root(root, page,
            {.transform = place.transform,
             .group = place.group,
             .is_whitened = place.is_whitened,
             .is_filtered_out = place.is_filtered_out,
             .attributes = place.attributes});
}

void Painter::rehearse() {
  has_rehearsed_ = true;
  ExpansionGuard fresh(source().document());
  Rehearsal(source(), shapes(), fresh).walk_root(*root_, *page_);
}

Place Painter::on_element(const Node& node, const Place& place) {
  if (!has_rehearsed_ && guard().is_heavy()) rehearse();
  Group group{.parent = place.group, .opacity = static_cast<float>(node[Key::opacity].number)};
  const bool names_its_shapes =
      is_shape(node.tag) || node.tag == Tag::text || node.tag == Tag::foreign_object;
  if (node.element.parent() && !names_its_shapes) group.id = id_of(node);
  if (node.tag == Tag::group && place.context == nullptr && easel_.target.has_names) {
    group.layer = layer_of(node);
  }
  read_blending(node, group);
  if (node[Key::clip_path].is_set()) {
    for (const Clip& clip : clips_.clips_of(node, place.viewport)) {
      if (group.clip != kNone) group = {.parent = scene_.hierarchy.add(group)};
      group.clip = scene_.add(Clip{clip.region, place.transform * clip.transform});
    }
  }
  if (auto mask = node[Key::mask].is_set() ? read_mask(node, place.viewport, *this, *this) : std::nullopt) {
    mask->transform = place.transform * mask->transform;
    group.mask = scene_.add(*mask);
  }
  Place inner = place;
  if (node[Key::filter].is_set()) read_filter(node, inner);
  if (node.tag == Tag::use) inner.lent_id = draws_one_shape(node) ? std::exchange(group.id, {}) : Name{};
  inner.group = scene_.hierarchy.add(group);
  inner.attributes = attributes_of(node.element, place.attributes);
  if (!node.element.parent() && easel_.target.has_names) {
    scene_.hierarchy.attributes.of_root = inner.attributes;
  }
  return inner;
}

void Painter::read_blending(const Node& node, Group& group) {
  if (!node.element.parent()) return;
  group.is_isolated = node[Key::isolation].choice != 0 && !is_shape(node.tag) && source().may_blend();
  const auto mode = static_cast<BlendMode>(node[Key::mix_blend_mode].choice);
  if (mode == BlendMode::normal || (node.tag == Tag::group && !node.element.first_child())) return;
  if (easel_.target.shapes != &scene_.shapes) {
    return source().warn(
        node.line(), "a blend mode inside a mask or pattern was not applied; use --keep-document to keep it");
  }
  group.blend = mode;
  // A clip path or mask isolates too, and must still do so once it has been cut away.
  std::vector<Group>& groups = scene_.hierarchy.groups;
  for (std::uint32_t i = group.parent; i != kNone; i = groups[i].parent) {
    const bool has_clip_path = groups[i].clip != kNone && scene_.clips[groups[i].clip].region != unit_square_;
    if (has_clip_path || groups[i].mask != kNone) groups[i].is_isolated = true;
  }
}

void Painter::read_filter(const Node& node, Place& place) {
  const FilterEffect effect = filter_effect_of(node, source(), guard());
  place.is_whitened |= effect == FilterEffect::whitens;
  place.is_filtered_out |= effect == FilterEffect::replaces;
  if (effect == FilterEffect::recolours || effect == FilterEffect::replaces) ++easel_.gaps;
  // A filter that only moves or blurs pixels makes nothing of an empty group.
  const bool is_idle = effect == FilterEffect::other && node.tag == Tag::group && !node.element.first_child();
  if (effect == FilterEffect::replaces) {
    source().warn(node.line(),
                  "a filter was not applied, and its shape, which it never shows, was left out; use "
                  "--keep-document to keep both");
  } else if (effect >= FilterEffect::recolours && !is_idle) {
    source().warn(node.line(), kFilterLost);
  }
}

Place Painter::on_viewport_clip(const Box& viewport, const Place& place) {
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

void Painter::on_shape(const Node& node, Range contours, const Place& place) {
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

  if (source().options().markers == MarkerMode::drop || !node.has_markers()) return add(shape, style, place);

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
    shape.pair = next_index(scene_.shapes);
    add(shape, fill_below ? style.fill_only() : style.stroke_only(), place);
    walk_markers(node, contours, marked);
    return add(shape, fill_below ? style.stroke_only() : style.fill_only(), place);
  }
  const bool below = style.stroke ? stroke_below : fill_below;
  if (below) add(shape, style, place);
  walk_markers(node, contours, marked);
  if (!below) add(shape, style, place);
}

void Painter::on_text(const Node& element, const TextBlock& block, const Place& outer) {
  Place place = block.clip ? on_viewport_clip(*block.clip, outer) : outer;
  std::optional<Box> box = block.box;
  place.paint_box = &box;
  for (const TextRun& run : block.runs) {
    if (run.contours.empty()) continue;
    Shape shape{.contours = run.contours,
                .transform = place.transform,
                .group = place.group,
                .line = run.node.line()};
    shape.id = id_of(element.has(Key::id) || element.tag != Tag::text ? element : run.node);
    shape.text = scene_.hierarchy.add_name(run.text);
    place.attributes = attributes_of_part(run.node.element, element.element, outer.attributes);
    const Style style = paints_.style_of(run.node, run.contours, place);
    if (style.stroke && element[Key::vector_effect].choice != 0) use_pixel_pen(shape);
    add(shape, style, place);
  }
}

void Painter::on_other(const Node& node, const Place& place) {
  if (!node.is_visible()) return;
  if (node.tag == Tag::image) {
    paint_image(node, place);
  } else if (node.tag == Tag::unknown) {
    report_unknown_element(node.element, source());
  } else {
    ++easel_.gaps;  // text, which the user has asked to drop
  }
}

Content Painter::paint_content(xml::Element holder, const Affine& transform, Vector viewport) {
  const auto known = contents_.find(holder.index());
  if (known != contents_.end() && known->second.transform == transform &&
      known->second.viewport == viewport) {
    if (!known->second.content.is_whole) ++easel_.gaps;
    return known->second.content;
  }
  const auto scope = guard().enter(holder);
  const std::size_t gaps_before = easel_.gaps;
  std::vector<Shape> drawn;
  const Easel::Target outer = std::exchange(easel_.target, {&drawn, false, easel_.target.image_line});
  walk_children(source().node_in_place(holder), {transform, viewport});
  easel_.target = outer;
  Content content{.is_empty = drawn.empty(), .is_whole = easel_.gaps == gaps_before};
  content.index = scene_.add_content(std::move(drawn));
  contents_[holder.index()] = {transform, viewport, content};
  return content;
}

void Painter::add(Shape shape, Style style, const Place& place) {
  if (place.is_filtered_out) return;
  if (place.is_whitened && !(whiten(style.fill) && whiten(style.stroke))) {
    ++easel_.gaps;
    source().warn(shape.line, kFilterLost);
  }
  if (easel_.target.image_line > 0) shape.line = easel_.target.image_line;
  shape.style = scene_.palette.add(style);
  shape.attributes = place.attributes;
  easel_.target.shapes->push_back(shape);
}

/// A non-scaling stroke is drawn by a pen that is round in the page's pixels, so the geometry moves there.
void Painter::use_pixel_pen(Shape& shape) {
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
bool Painter::draws_one_shape(const Node& use) {
  if (!use.has(Key::id) || !use.has(Key::href)) return false;
  const xml::Element target = source().follow(use.attribute(Key::href), use.line());
  return target && is_shape(source().tag_of(target));
}

std::uint32_t Painter::attributes_of(xml::Element element, std::uint32_t outer) {
  return easel_.target.has_names ? attributes_.read(element, outer) : outer;
}

/// The walker does not enter the elements inside a text, whose own set is `outer`.
std::uint32_t Painter::attributes_of_part(xml::Element part, xml::Element text, std::uint32_t outer) {
  if (part.index() <= text.index() || part.extent().end > text.extent().end) return outer;
  return attributes_of(part, attributes_of_part(part.parent(), text, outer));
}

Name Painter::id_of(const Node& node) {
  if (!node.has(Key::id) || !easel_.target.has_names) return {};
  Name& id = ids_[node.element.index()];
  if (id.empty()) id = scene_.hierarchy.add_name(node.attribute(Key::id));
  return id;
}

Name Painter::layer_of(const Node& group) {
  if (source().has_inkscape_layers() ? !is_inkscape_layer(group.element)
                                     : group.element.parent() != root_->element) {
    return {};
  }
  auto label = group.element.attribute("label", xml::Namespace::inkscape);
  if (!label) label = group.element.attribute("data-name");  // Illustrator's
  return label && !label->empty() ? scene_.hierarchy.add_name(*label) : id_of(group);
}

}  // namespace pathflat::svg
