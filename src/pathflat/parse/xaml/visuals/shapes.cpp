#include "pathflat/parse/xaml/visuals/shapes.h"

#include "pathflat/parse/xaml/geometry/transforms.h"
#include "pathflat/parse/xaml/visuals/backgrounds.h"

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
      type_(Markup::type_of(element)),
      painted_{.element = element, .stroke = read_shape_stroke(markup, element)},
      is_built_from_room_(is_one_of(type_, {"Rectangle", "RoundRectangle", "Ellipse", "Arc", "Sector"})),
      inset_(painted_.stroke.pen.width) {
  stretch_ = read_stretch(markup, element,
                          is_built_from_room_ && !markup.is_avalonia() ? Stretch::fill
                          : is_icon(type_) && markup.is_avalonia()     ? Stretch::uniform
                                                                       : Stretch::none);
  if (is_icon(type_)) {
    painted_.fill = markup.get_foreground(element);
  } else if (type_ != "Line") {
    const Value back = markup.is_maui() ? read_background_brush(markup, element) : Value{};
    // A stroke of no thickness is paint too, as far as --fill goes.
    const Value stroke = painted_.stroke.brush || !markup.default_fill() ? painted_.stroke.brush
                                                                         : markup.get(element, "Stroke");
    painted_.fill = markup.get_fill(element, "Fill", back ? back : stroke);
    if (!painted_.fill) painted_.fill = back;
  }
  // Outside WPF the stroke takes its room even if it has no brush, and in Avalonia only in a built shape.
  if (markup.dialect() != Dialect::wpf) {
    inset_ = std::max(markup.number(element, "StrokeThickness").value_or(markup.is_maui() ? 1 : 0), 0.0);
    if (markup.is_avalonia() && !is_built_from_room_) inset_ = 0;
  }
  if (is_built_from_room_) return;
  if (type_ == "Glyphs") {
    painted_.set_outlines(read_glyphs(markup, element));
  } else {
    painted_.geometry = read_own_geometry(markup, element);
  }
  const bool counts_stroke = stretch_ == Stretch::none && markup.dialect() == Dialect::wpf;
  bounds_ = counts_stroke ? painted_.geometry.bounds(painted_.stroke.pen) : painted_.geometry.bounds();
}

Vector ShapeElement::scale_for(Vector room) const {
  const Vector extent = bounds_.size();
  const Vector inside = Insets{{inset_, inset_}, {}}.shrink(room);
  const bool is_thin = markup_->dialect() == Dialect::wpf && !bounds_.has_area();
  if (is_thin || stretch_ == Stretch::fill) {
    const auto along = [](double side, double size) {
      return size > 0 && std::isfinite(side) ? side / size : 1;
    };
    return {along(inside.x, extent.x), along(inside.y, extent.y)};
  }
  return stretch_scale(stretch_, extent, inside);
}

Vector ShapeElement::measure(Vector room) const {
  // WPF asks for the square that covers the room, and layout then cuts it to the element's size.
  if (is_built_from_room_ && stretch_ == Stretch::uniform_to_fill && markup_->dialect() == Dialect::wpf &&
      std::isfinite(std::min(room.x, room.y))) {
    return stretch_scale(stretch_, {1, 1}, room);
  }
  if (is_built_from_room_) return {std::min(inset_, room.x), std::min(inset_, room.y)};
  if (bounds_.empty()) return {};
  if (stretch_ == Stretch::none) {
    const double more = markup_->is_maui() ? inset_ : 0;
    return {std::max(bounds_.max.x + more, 0.0), std::max(bounds_.max.y + more, 0.0)};
  }
  const Vector scale = scale_for(room);
  return {scale.x * bounds_.size().x + inset_, scale.y * bounds_.size().y + inset_};
}

Affine ShapeElement::fit_into(Vector room) const {
  const Point corner{inset_ / 2, inset_ / 2};
  if (stretch_ == Stretch::none) {
    // MAUI moves a shape whose stroke would leave the view at the top or left, but only by half the stroke.
    const bool sticks_out = bounds_.min.x < corner.x || bounds_.min.y < corner.y;
    return markup_->dialect() == Dialect::maui && sticks_out ? Affine::translate(corner - Point{}) : Affine{};
  }
  const Vector scale = scale_for(room);
  const bool centres = stretch_ == Stretch::uniform && (markup_->is_maui() || is_icon(type_));
  return Affine::translate(corner - Point{} + (centres ? (room - measure(room)) / 2 : Vector{})) *
         Affine::scale(scale.x, scale.y) * Affine::translate(Point{} - bounds_.min);
}

Vector ShapeElement::arrange(Vector room) {
  if (is_built_from_room_) build_in(room);
  // Avalonia stretches a built shape like any other, which takes its inset away again.
  if (is_built_from_room_ && markup_->is_avalonia() && stretch_ != Stretch::none) {
    bounds_ = painted_.geometry.bounds();
    inset_ = 0;
    if (bounds_.has_area()) painted_.geometry = painted_.geometry.transformed(fit_into(room));
  }
  if (is_built_from_room_ || bounds_.empty()) return room;
  Affine fit = fit_into(room);
  if (markup_->is_maui()) fit = read_transform(*markup_, painted_.element, "RenderTransform") * fit;
  if (fit != Affine{}) painted_.geometry = painted_.geometry.transformed(fit);
  // Only WPF gives back what a stretched shape does not use, which its alignment then shares out.
  const bool shrinks = stretch_ != Stretch::none && markup_->dialect() == Dialect::wpf && !is_icon(type_);
  return shrinks ? measure(room) : room;
}

Corners ShapeElement::read_radii() const {
  if (type_ == "RoundRectangle") return read_corners(*markup_, painted_.element);
  Vector radii{std::abs(markup_->number(painted_.element, "RadiusX").value_or(0)),
               std::abs(markup_->number(painted_.element, "RadiusY").value_or(0))};
  if (markup_->dialect() == Dialect::maui) radii = std::max(radii.x, radii.y) * Vector{1, 1};
  return {radii, radii, radii, radii};
}

/// A stroke that leaves no inside is all that is seen of its shape.
void ShapeElement::build_solid(const Box& box) {
  const double half = std::min(box.size().x, box.size().y) / 2;
  Path& path = painted_.geometry.whole.path;
  if (type_ == "Ellipse" && box.size().x == box.size().y) {
    path.add_ellipse(box.min + Vector{half, half}, {half, half});
  } else {
    const Vector radii = read_radii().front();
    const bool is_round =
        type_ == "Ellipse" || painted_.stroke.pen.join == LineJoin::round || (radii.x > 0 && radii.y > 0);
    path.add_rectangle(box, is_round ? Vector{half, half} : Vector{});
  }
  painted_.fill = std::exchange(painted_.stroke, {}).brush;
}

void ShapeElement::build_in(Vector room) {
  Vector size = Insets{{inset_, inset_}, {}}.shrink(room);
  if (markup_->dialect() == Dialect::wpf) {
    size = stretch_ == Stretch::none ? Vector{} : stretch_scale(stretch_, {1, 1}, size);
  }
  const Box outer = Box::at({}, size + Vector{inset_, inset_}).intersection(Box::at({}, room));
  if (type_ == "Rectangle" && outer.has_area()) {
    warn_of_large_radii(*markup_, painted_.element, read_radii().front(), size);
  }
  const bool is_slice = type_ == "Arc" || type_ == "Sector";
  const bool is_line = size != Vector{} && !painted_.stroke.dashes.lengths.empty();
  if (painted_.stroke.brush && (size.x == 0 || size.y == 0) && outer.has_area() && !is_slice && !is_line) {
    return build_solid(outer);
  }
  // WPF cuts a stroke to its element, so nothing is left of one without a width or a height.
  const bool shows_as_line =
      painted_.stroke.brush && (outer.has_area() || markup_->dialect() != Dialect::wpf);
  if (size == Vector{} || (!shows_as_line && (size.x == 0 || size.y == 0))) {
    return markup_->warn(
        painted_.element,
        "a Rectangle or Ellipse has no size, and was left out; give it a Width and a Height");
  }
  const Box box = Box::at({inset_ / 2, inset_ / 2}, size);
  Path& path = painted_.geometry.whole.path;
  if (is_slice) {
    add_slice(*markup_, painted_.element, box, path);
  } else if (type_ == "Ellipse") {
    path.add_ellipse(box.min + size / 2, size / 2);
  } else {
    add_rounded_box(box, read_radii(), path);
  }
}

}  // namespace pathflat::xaml
