#include "pathflat/parse/xaml/frame.h"

#include "pathflat/parse/xaml/transforms.h"

namespace pathflat::xaml {

Insets Insets::read(Markup& markup, xml::Element element, std::string_view property) {
  const auto n = markup.numbers(element, property);
  if (!n) return {};
  if (n->size() == 1 || n->size() == 2) return {{n->front(), n->back()}, {n->front(), n->back()}};
  if (n->size() == 4) return {{(*n)[0], (*n)[1]}, {(*n)[2], (*n)[3]}};
  markup.warn_invalid(markup.get(element, property), property);
  return {};
}

Frame::Frame(Markup& markup, xml::Element element)
    : markup_(&markup),
      element_(element),
      x_(read_extent(markup, element, "Width", "HorizontalAlignment")),
      y_(read_extent(markup, element, "Height", "VerticalAlignment")),
      margin_(Insets::read(markup, element, "Margin")),
      layout_transform_(read_transform(markup, element, "LayoutTransform")) {}

Frame::Extent Frame::read_extent(Markup& markup, xml::Element element, const std::string& size,
                                 std::string_view alignment) {
  const auto fixed = markup.number(element, size);
  const double least = std::max(markup.number(element, "Min" + size).value_or(0), 0.0);
  const double most = std::max(
      std::min(fixed.value_or(kInfinity), markup.number(element, "Max" + size).value_or(kInfinity)), least);
  const auto share = markup.choice<std::optional<double>>(
      element, alignment,
      {{"Left", 0}, {"Top", 0}, {"Center", 0.5}, {"Right", 1}, {"Bottom", 1}, {"Stretch", std::nullopt}});
  return {fixed ? most : least, most, share.value_or(std::nullopt)};
}

Vector Frame::content_room(Vector room) const {
  room = layout_transform_ == Affine{} ? margin_.shrink(room) : Vector{kInfinity, kInfinity};
  return {std::clamp(room.x, x_.least, x_.most), std::clamp(room.y, y_.least, y_.most)};
}

Vector Frame::set_content_size(Vector content, Vector room) {
  x_.wanted = std::max(content.x, x_.least);
  y_.wanted = std::max(content.y, y_.least);
  const Vector outer =
      (layout_transform_ * Box::at({}, allowed({x_.wanted, y_.wanted}))).size() + margin_.total();
  return {std::max(std::min(outer.x, room.x), 0.0), std::max(std::min(outer.y, room.y), 0.0)};
}

Vector Frame::arranged_room(Vector slot) const {
  const auto along = [&](const Extent& extent, double side) {
    const bool stretches = !extent.alignment && layout_transform_ == Affine{};
    return stretches ? std::max(extent.wanted, std::min(side, extent.most)) : extent.wanted;
  };
  return {along(x_, margin_.shrink(slot).x), along(y_, margin_.shrink(slot).y)};
}

Vector Frame::allowed(Vector rendered) const {
  return {std::min(rendered.x, x_.most), std::min(rendered.y, y_.most)};
}

Affine Frame::placement(Vector rendered, const Box& slot) const {
  const Box client = margin_.shrink(slot);
  const Box ink = layout_transform_ * Box::at({}, allowed(rendered));
  const Vector spare = client.size() - ink.size();
  // Stretched content that is too small is centred, and content that is too large starts at the edge.
  const auto shift = [](const Extent& extent, double room) {
    return extent.alignment ? *extent.alignment * room : std::max(room, 0.0) / 2;
  };
  const Box own = Box::at({}, rendered);
  const Point origin = read_relative_point(*markup_, element_, "RenderTransformOrigin", own)
                           .value_or(markup_->is_avalonia() ? lerp(own.min, own.max, 0.5) : Point{});
  return Affine::translate(client.min - Point{} + Vector{shift(x_, spare.x), shift(y_, spare.y)}) *
         read_transform(*markup_, element_, "RenderTransform").about(origin) *
         Affine::translate(Point{} - ink.min) * layout_transform_;
}

}  // namespace pathflat::xaml
