#include "pathflat/parse/xaml/visuals/visual.h"

#include <numeric>

#include "pathflat/base/format.h"
#include "pathflat/parse/xaml/visuals/backgrounds.h"

// Measures and draws the visual tree that visual_tree.cpp builds.
namespace pathflat::xaml {
namespace {

/// Nested grids multiply the passes, and a further one counts as this many small elements.
constexpr std::size_t kMeasureWeight = 4;
/// What MAUI's BoxView asks for.
constexpr Vector kBoxViewSize{40, 40};

Vector scaled(Vector scale, Vector size) { return {scale.x * size.x, scale.y * size.y}; }

}  // namespace

Vector Visual::natural_size() const {
  if (image_) return image_->bounds().size();
  return children_.empty() ? Vector{} : children_.front()->desired_;
}

Vector Visual::content_scale(Vector content, Vector room) const {
  const Vector scale = stretch_scale(read_stretch(markup_, element_, Stretch::uniform), content, room);
  const auto [least, most] =
      markup_
          .choice<std::pair<double, double>>(
              element_, "StretchDirection",
              {{"UpOnly", {1, kInfinity}}, {"DownOnly", {0, 1}}, {"Both", {0, kInfinity}}})
          .value_or(std::pair(0.0, kInfinity));
  return {std::clamp(scale.x, least, most), std::clamp(scale.y, least, most)};
}

Vector Visual::measure(Vector room) {
  if (measured_room_ == room) return desired_;
  if (measured_room_) markup_.guard().charge(kMeasureWeight, element_.line());
  measured_room_ = room;
  const auto in_template = markup_.scopes().enter(scope_);
  return desired_ = sizing_.set_content_size(measure_content(sizing_.content_room(room)), room);
}

Vector Visual::measure_content(Vector room) {
  if (kind_ == Kind::shape) return shape_->measure(room);
  if (kind_ == Kind::text) return text_->measure(edges_.shrink(room)) + edges_.total();
  if (kind_ == Kind::canvas) return {};
  if (element_.name() == "BoxView") return kBoxViewSize;
  if (kind_ == Kind::panel) return panel_->measure(edges_.shrink(room)) + edges_.total();
  for (const auto& child : children_) child->measure(kUnbounded);
  const Vector natural = natural_size();
  return scaled(content_scale(natural, room), natural);
}

Vector Visual::arrange_content(Vector room) {
  if (kind_ == Kind::shape) return shape_->arrange(room);
  if (kind_ != Kind::viewbox && kind_ != Kind::image) return room;
  const Vector natural = natural_size();
  if (!children_.empty() && natural == Vector{}) {
    markup_.warn(element_,
                 "the content of a Viewbox has no size, and was not scaled; give it a Width and a Height");
  }
  const Vector size = scaled(content_scale(natural, room), natural);
  scale_ = stretch_scale(Stretch::fill, natural, size);
  return size;
}

Vector Visual::draw_as_root(Painter& painter, const Place& place) {
  sizing_.make_root();
  draw(painter, Box::at({}, measure(kUnbounded)), place);
  return desired_;
}

void Visual::draw(Painter& painter, const Box& slot, const Place& outer) {
  const auto in_template = markup_.scopes().enter(scope_);
  if (markup_.get(element_, "Visibility").is("Hidden")) return;
  const Placement placement = sizing_.place(arrange_content(sizing_.arranged_room(slot.size())), slot);
  Place place = painter.enter(element_, outer).then(placement.outer);
  if (placement.slot_clip) place = painter.clipped(*placement.slot_clip, place);
  place = place.then(placement.inner);
  if (const Value clip = markup_.get(element_, "Clip")) {
    place = painter.clipped(read_geometry(markup_, clip).area(), place);
  }
  if (placement.own_clip) {
    place = painter.clipped(read_clip_to_bounds(markup_, element_, *placement.own_clip), place);
  }
  const auto scope = markup_.guard().enter(element_);
  painter.draw_masked(element_,
                      markup_.is_avalonia() ? std::optional(Box::at({}, placement.size)) : std::nullopt,
                      place, [&](const Place& inner) { draw_content(painter, placement.size, inner); });
}

void Visual::draw_content(Painter& painter, Vector size, const Place& place) {
  if (kind_ == Kind::shape) return painter.draw(shape_->painted(), place);
  const auto background = has_own_background_and_edges() ? read_background(markup_, element_, size)
                                                         : std::vector<PaintedGeometry>();
  for (const PaintedGeometry& painted : background) painter.draw(painted, place);
  if (is_bare_control_) {
    markup_.warn(element_, fmt::format("{} is not a shape, {}", quote(element_.name()),
                                       background.empty() ? "and was left out"
                                                          : "so only its background and border were drawn"));
  }
  if (kind_ == Kind::text) {
    for (const PaintedGeometry& painted : text_->parts(edges_.shrink(Box::at({}, size)))) {
      painter.draw(painted, place);
    }
  }
  if (kind_ == Kind::image) return draw_image(painter, size, place);
  if (kind_ == Kind::canvas) return draw_canvas(painter, size, place);
  if (kind_ == Kind::panel) return draw_panel(painter, size, place);
  for (const auto& child : children_) {
    child->draw(painter, Box::at({}, child->desired_), place.then(Affine::scale(scale_.x, scale_.y)));
  }
}

/// Only in Avalonia can an image be larger than its element, which then shows the middle.
void Visual::draw_image(Painter& painter, Vector size, const Place& place) {
  const Box bounds = image_ ? image_->bounds() : Box{};
  if (bounds.empty()) return;
  const Vector spare = size - scaled(scale_, bounds.size());
  const bool is_cut = std::min(spare.x, spare.y) < -1e-9 * length(size);
  const Place inner =
      is_cut ? painter.clipped(Box::at({}, size), place).then(Affine::translate(spare / 2)) : place;
  painter.draw(*image_,
               inner.then(Affine::scale(scale_.x, scale_.y) * Affine::translate(Point{} - bounds.min)));
}

std::vector<std::size_t> Visual::drawing_order(std::span<const xml::Element> children) const {
  std::vector<std::size_t> order(children.size());
  std::iota(order.begin(), order.end(), 0);
  std::vector<double> heights;
  heights.reserve(children.size());
  for (const xml::Element child : children) heights.push_back(markup_.number(child, "ZIndex").value_or(0));
  if (!std::ranges::is_sorted(heights)) {
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return heights[i]; });
  }
  return order;
}

/// A canvas's size does not depend on its children, so they are read one at a time, and take no memory.
void Visual::draw_canvas(Painter& painter, Vector size, const Place& place) {
  const std::string owner = std::string(element_.name()) + ".";
  const std::vector<xml::Element> elements = content();
  for (const std::size_t i : drawing_order(elements)) {
    const auto child = read(markup_, elements[i]);
    if (!child) continue;
    const auto offset = [&](const char* near, const char* far, double spare) {
      const auto from_far = markup_.number(elements[i], owner + far);
      return markup_.number(elements[i], owner + near).value_or(from_far ? spare - *from_far : 0);
    };
    const Vector wanted = child->measure(kUnbounded);
    child->draw(
        painter,
        Box::at({offset("Left", "Right", size.x - wanted.x), offset("Top", "Bottom", size.y - wanted.y)},
                wanted),
        place);
  }
}

void Visual::draw_panel(Painter& painter, Vector size, const Place& place) {
  if (children_.empty()) return;
  const std::vector<Box> slots = panel_->arrange(edges_.shrink(size));
  std::vector<xml::Element> elements;
  elements.reserve(children_.size());
  for (const auto& child : children_) elements.push_back(child->element_);
  const std::size_t before = painter.shape_count();
  const Box view = edges_.shrink(Box::at({}, size));
  const bool is_scrolled = is_scroller(element_.name()) && outgrows(slots.front().size(), view.size());
  const Place inner = is_scrolled ? painter.clipped(view, place) : place;
  for (const std::size_t i : drawing_order(elements)) {
    children_[i]->draw(painter, {slots[i].min + edges_.before, slots[i].max + edges_.before}, inner);
  }
  if (painter.shape_count() == before) return;
  if (is_scrolled) {
    markup_.warn(element_, fmt::format("what {} shows only by scrolling was cut off; make it larger",
                                       quote(element_.name())));
  }
  if (!is_templated() && !has_known_layout(element_.name())) {
    markup_.warn(element_,
                 fmt::format("the placement of shapes in {} is approximate; put them on a Canvas to fix it",
                             quote(element_.name())));
  }
}

Vector draw_brush_visual(Markup& markup, xml::Element brush, Painter& painter, const Place& place) {
  const auto visual = Visual::read(markup, brush);
  return visual ? visual->draw_as_root(painter, place) : Vector{};
}

}  // namespace pathflat::xaml
