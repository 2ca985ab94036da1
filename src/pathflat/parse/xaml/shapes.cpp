#include "pathflat/parse/xaml/shapes.h"

#include "pathflat/geometry/areas/stroked_bounds.h"

namespace pathflat::xaml {
namespace {

Geometry read_own_geometry(Markup& markup, xml::Element element) {
  const std::string_view type = element.name();
  if (type == "Polyline" || type == "Polygon") {
    return read_polyline(markup, element, type == "Polygon" ? Closure::closed : Closure::open);
  }
  if (type != "Line") return read_geometry(markup, markup.get(element, "Data"));
  const auto end = [&](std::string_view whole, std::string_view x, std::string_view y) {
    return markup.point(element, whole)
        .value_or(Point{markup.number(element, x).value_or(0), markup.number(element, y).value_or(0)});
  };
  Geometry line;
  line.whole.path.add_polyline(std::array{end("StartPoint", "X1", "Y1"), end("EndPoint", "X2", "Y2")},
                               Closure::open);
  return line;
}

/// Avalonia's Arc and Sector, whose angles are the ellipse's parameter.
void add_slice(Markup& markup, xml::Element element, const Box& box, Path& out) {
  const Ellipse ellipse{lerp(box.min, box.max, 0.5), box.size().x / 2, box.size().y / 2};
  const auto arc = Arc::from_angle(ellipse, to_radians(markup.number(element, "StartAngle").value_or(0)),
                                   to_radians(markup.number(element, "SweepAngle").value_or(0)));
  if (!arc || arc->sweep == 0) return;
  out.move_to(arc->point(0));
  out.append(ChordArc::from_center_form(*arc));
  if (element.name() == "Arc") return;
  out.line_to(ellipse.center);
  out.close();
}

}  // namespace

ShapeElement::ShapeElement(Markup& markup, xml::Element element)
    : markup_(&markup),
      figure_{element, {}, markup.get_paint(element, "Fill"), read_shape_stroke(markup, element)},
      is_built_from_room_(is_one_of(element.name(), {"Rectangle", "Ellipse", "Arc", "Sector"})),
      inset_(figure_.stroke.pen.width) {
  const bool is_icon = element.name() == "PathIcon";
  stretch_ = read_stretch(markup, element,
                          is_built_from_room_               ? Stretch::fill
                          : is_icon && markup.is_avalonia() ? Stretch::uniform
                                                            : Stretch::none);
  if (is_icon) figure_.fill = markup.get_paint(element, "Foreground");
  if (is_icon && !figure_.fill) figure_.fill.text = "Black";
  if (element.name() == "Line") figure_.fill = {};
  if (markup.is_avalonia()) {
    inset_ = is_built_from_room_ ? std::max(markup.number(element, "StrokeThickness").value_or(0), 0.0) : 0;
  }
  if (is_built_from_room_) return;
  figure_.geometry = read_own_geometry(markup, element);
  const bool counts_stroke = stretch_ == Stretch::none && !markup.is_avalonia();
  bounds_ = stroked_bounds(figure_.geometry.whole, counts_stroke ? figure_.stroke.pen : Pen{.width = 0});
}

Vector ShapeElement::scale_for(Vector room) const {
  const Vector extent = bounds_.size();
  if (markup_->is_avalonia()) return stretch_scale(stretch_, extent, room);
  const auto along = [&](double side, double size) {
    return size > 0 && std::isfinite(side) ? std::max(side - inset_, 0.0) / size : 1;
  };
  const Vector scale{along(room.x, extent.x), along(room.y, extent.y)};
  return extent.x > 0 && extent.y > 0 ? stretch_scale(stretch_, {1, 1}, scale) : scale;
}

Vector ShapeElement::measure(Vector room) const {
  if (is_built_from_room_) return {inset_, inset_};
  if (bounds_.empty()) return {};
  if (stretch_ == Stretch::none) return {std::max(bounds_.max.x, 0.0), std::max(bounds_.max.y, 0.0)};
  const Vector scale = scale_for(room);
  return {scale.x * bounds_.size().x + inset_, scale.y * bounds_.size().y + inset_};
}

Vector ShapeElement::arrange(Vector room) {
  if (is_built_from_room_) build_in(room);
  if (is_built_from_room_ || stretch_ == Stretch::none || bounds_.empty()) return room;
  const Vector scale = scale_for(room);
  figure_.geometry = figure_.geometry.transformed(Affine::translate({inset_ / 2, inset_ / 2}) *
                                                  Affine::scale(scale.x, scale.y) *
                                                  Affine::translate(Point{} - bounds_.min));
  return measure(room);
}

void ShapeElement::build_in(Vector room) {
  const xml::Element element = figure_.element;
  Vector size{std::max(room.x - inset_, 0.0), std::max(room.y - inset_, 0.0)};
  if (!markup_->is_avalonia()) {
    size = stretch_ == Stretch::none ? Vector{} : stretch_scale(stretch_, {1, 1}, size);
  }
  if (size == Vector{} || (inset_ == 0 && (size.x == 0 || size.y == 0))) {
    return markup_->warn(
        element, "a Rectangle or Ellipse has no size, and was left out; give it a Width and a Height");
  }
  const Box box = Box::at({inset_ / 2, inset_ / 2}, size);
  Path& path = figure_.geometry.whole.path;
  if (element.name() == "Rectangle") {
    path.add_rectangle(box, {std::abs(markup_->number(element, "RadiusX").value_or(0)),
                             std::abs(markup_->number(element, "RadiusY").value_or(0))});
  } else if (element.name() == "Ellipse") {
    path.add_ellipse(box.min + size / 2, size / 2);
  } else {
    add_slice(*markup_, element, box, path);
  }
}

}  // namespace pathflat::xaml
