#include "pathflat/parse/xaml/layout/sizing.h"

#include "pathflat/parse/xaml/geometry/transforms.h"

namespace pathflat::xaml {

bool outgrows(Vector size, Vector room) {
  const double slack = 1e-9 * length(size);
  return size.x > room.x + slack || size.y > room.y + slack;
}

Insets Insets::read(Markup& markup, xml::Element element, std::string_view property) {
  const auto n = markup.numbers(element, property);
  if (!n) return {};
  if (n->size() == 1 || n->size() == 2) return {{n->front(), n->back()}, {n->front(), n->back()}};
  if (n->size() == 4) return {{(*n)[0], (*n)[1]}, {(*n)[2], (*n)[3]}};
  markup.warn_invalid(markup.get(element, property), property);
  return {};
}

Sizing::Sizing(Markup& markup, xml::Element element)
    : markup_(&markup),
      element_(element),
      x_(read_extent(markup, element, "Width", "Horizontal")),
      y_(read_extent(markup, element, "Height", "Vertical")),
      margin_(Insets::read(markup, element, "Margin")),
      layout_transform_(read_transform(markup, element, "LayoutTransform")) {}

Sizing::Extent Sizing::read_extent(Markup& markup, xml::Element element, const std::string& size,
                                   const std::string& direction) {
  const auto limit = [&](const char* usual, const char* in_maui) {
    const auto value = markup.number(element, markup.is_maui() ? in_maui + size + "Request" : usual + size);
    return markup.is_maui() && value.value_or(0) < 0 ? std::nullopt : value;
  };
  const auto fixed = limit("", "");
  const double least = std::max(limit("Min", "Minimum").value_or(0), 0.0);
  const double most =
      std::max(std::min(fixed.value_or(kInfinity), limit("Max", "Maximum").value_or(kInfinity)), least);
  using Share = std::optional<double>;
  const auto share =
      markup.is_maui()
          ? markup.choice<Share>(element, direction + "Options",
                                 {{"Start", 0},
                                  {"Center", 0.5},
                                  {"End", 1},
                                  {"Fill", {}},
                                  {"StartAndExpand", 0},
                                  {"CenterAndExpand", 0.5},
                                  {"EndAndExpand", 1},
                                  {"FillAndExpand", {}}})
          : markup.choice<Share>(
                element, direction + "Alignment",
                {{"Left", 0}, {"Top", 0}, {"Center", 0.5}, {"Right", 1}, {"Bottom", 1}, {"Stretch", {}}});
  // In Xamarin.Forms a request is only a wish: an element that fills takes its whole slot.
  const bool is_wish = markup.dialect() == Dialect::xamarin && !share.value_or(std::nullopt);
  return {fixed ? most : least, is_wish ? kInfinity : most, share.value_or(std::nullopt),
          fixed.value_or(0) < 0};
}

Vector Sizing::content_room(Vector room) const {
  room = layout_transform_ == Affine{} ? margin_.shrink(room) : kUnbounded;
  return {std::clamp(room.x, x_.least, x_.most), std::clamp(room.y, y_.least, y_.most)};
}

Vector Sizing::set_content_size(Vector content, Vector room) {
  x_.wanted = std::max(content.x, x_.least);
  y_.wanted = std::max(content.y, y_.least);
  const Vector outer =
      (layout_transform_ * Box::at({}, allowed({x_.wanted, y_.wanted}))).size() + margin_.total();
  return {std::max(std::min(outer.x, room.x), 0.0), std::max(std::min(outer.y, room.y), 0.0)};
}

Vector Sizing::arranged_room(Vector slot) const {
  // WPF gives an element all that it wants, and cuts it. The others squeeze it, down to its least size.
  const auto along = [&](const Extent& extent, double side) {
    if (layout_transform_ != Affine{}) return extent.wanted;
    if (markup_->dialect() != Dialect::wpf) {
      return std::clamp(extent.alignment ? std::min(side, extent.wanted) : side, extent.least, extent.most);
    }
    return extent.alignment ? extent.wanted : std::max(extent.wanted, std::min(side, extent.most));
  };
  return {along(x_, margin_.shrink(slot).x), along(y_, margin_.shrink(slot).y)};
}

Vector Sizing::allowed(Vector size) const { return {std::min(size.x, x_.most), std::min(size.y, y_.most)}; }

Affine Sizing::render_transform(Vector size) const {
  const Box own = Box::at({}, size);
  if (markup_->is_maui()) return read_view_transform(*markup_, element_, own);
  const Affine transform = read_transform(*markup_, element_, "RenderTransform");
  if (transform == Affine{}) return transform;
  return transform.about(read_relative_point(*markup_, element_, "RenderTransformOrigin", own)
                             .value_or(markup_->is_avalonia() ? lerp(own.min, own.max, 0.5) : Point{}));
}

bool Sizing::clips_to_bounds() const {
  const bool by_default = markup_->is_avalonia() && !is_root_ &&
                          is_one_of(element_.name(), {"Viewbox", "UserControl", "ContentControl"});
  return markup_->flag(element_, markup_->is_maui() ? "IsClippedToBounds" : "ClipToBounds")
      .value_or(by_default);
}

Placement Sizing::place(Vector rendered, const Box& slot) const {
  const bool is_wpf = markup_->dialect() == Dialect::wpf;
  const Box client = margin_.shrink(slot);
  if (!is_wpf) {
    const Vector room = arranged_room(slot.size());
    rendered = {std::min(rendered.x, room.x), std::min(rendered.y, room.y)};
  }
  const Box ink = layout_transform_ * Box::at({}, allowed(rendered));
  // Stretched content is centred, except that in WPF what is too large starts at the edge.
  const auto shift = [&](const Extent& extent, double spare) {
    return extent.alignment ? *extent.alignment * spare : (is_wpf ? std::max(spare, 0.0) : spare) / 2;
  };
  const Vector spare = client.size() - ink.size();
  const Vector offset{shift(x_, spare.x), shift(y_, spare.y)};
  Placement placement{.outer = Affine::translate(client.min - Point{} + offset) * render_transform(rendered),
                      .inner = Affine::translate(Point{} - ink.min) * layout_transform_,
                      .size = rendered};
  const bool is_asked = clips_to_bounds();
  const bool cuts_overflow = is_wpf && !is_root_ && (is_asked || element_.name() != "Canvas");
  if (is_asked || (cuts_overflow && outgrows(rendered, allowed(rendered)))) {
    const auto side = [&](const Extent& extent, double size) {
      return is_wpf && std::isfinite(extent.most) ? extent.most : size;
    };
    placement.own_clip = Box::at({}, {side(x_, rendered.x), side(y_, rendered.y)});
  }
  if (cuts_overflow && outgrows(ink.size(), client.size())) {
    placement.slot_clip = Box::at(Point{} - offset, client.size());
  }
  return placement;
}

}  // namespace pathflat::xaml
