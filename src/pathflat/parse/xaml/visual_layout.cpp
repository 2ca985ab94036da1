
#include "pathflat/parse/xaml/visual.h"

#include "pathflat/base/format.h"

// Measures and draws the visual tree that visual_tree.cpp builds.
namespace pathflat::xaml {
namespace {

constexpr Vector kUnbounded{kInfinity, kInfinity};

Vector scaled(Vector scale, Vector size) { return {scale.x * size.x, scale.y * size.y}; }

/// Turns the sizes of tracks into their offsets, and returns the sum.
double to_offsets(std::map<int, double>& tracks) {
  double sum = 0;
  for (auto& [index, size] : tracks) sum += std::exchange(size, sum);
  return sum;
}

}  // namespace

Insets Visual::insets() const {
  const Insets border = Insets::read(markup_, element_, "BorderThickness");
  const Insets padding = Insets::read(markup_, element_, "Padding");
  return {border.before + padding.before, border.after + padding.after};
}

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

std::pair<Visual::Tracks, Visual::Tracks> Visual::tracks() const {
  Tracks columns;
  Tracks rows;
  for (const auto& child : children_) {
    columns[child->column_] = std::max(columns[child->column_], child->desired_.x);
    rows[child->row_] = std::max(rows[child->row_], child->desired_.y);
  }
  return {columns, rows};
}

Vector Visual::measure(Vector room) {
  return desired_ = frame_.set_content_size(measure_content(frame_.content_room(room)), room);
}

Vector Visual::measure_content(Vector room) {
  if (kind_ == Kind::shape) return shape_->measure(room);
  const Insets edges = insets();
  for (const auto& child : children_) child->measure(kind_ == Kind::cell ? edges.shrink(room) : kUnbounded);
  if (kind_ == Kind::canvas) return {};
  if (kind_ == Kind::viewbox || kind_ == Kind::image) {
    const Vector natural = natural_size();
    return scaled(content_scale(natural, room), natural);
  }
  auto [columns, rows] = tracks();
  return Vector{to_offsets(columns), to_offsets(rows)} + edges.total();
}

Vector Visual::draw_as_root(Painter& painter) {
  frame_.drop_margin();
  draw(painter, Box::at({}, measure(kUnbounded)), {});
  return desired_;
}

void Visual::draw(Painter& painter, const Box& slot, const Place& outer) {
  if (equals_ignoring_case(trim(markup_.get(element_, "Visibility").text.value_or("")), "Hidden")) return;
  const Vector room = frame_.arranged_room(slot.size());
  Vector size = shape_ ? shape_->arrange(room) : room;
  if (kind_ == Kind::viewbox || kind_ == Kind::image) {
    const Vector natural = natural_size();
    size = scaled(content_scale(natural, room), natural);
    if (kind_ == Kind::viewbox && !children_.empty() && natural == Vector{}) {
      markup_.warn(element_,
                   "the content of a Viewbox has no size, and was not scaled; give it a Width and a Height");
    }
  }
  Place place = painter.enter(element_, outer).then(frame_.placement(size, slot));
  if (const Value clip = markup_.get(element_, "Clip")) {
    place = painter.clipped(read_geometry(markup_, clip).area(), place);
  }
  // WPF cuts an element that outgrows its own Width or Height. The root's size is the page, which never cuts.
  const Vector allowed = frame_.allowed(size);
  const bool overflows =
      !markup_.is_avalonia() && element_.parent() && length(size - allowed) > 1e-9 * length(size);
  if (overflows || markup_.flag(element_, "ClipToBounds").value_or(false)) {
    place = painter.clipped(Box::at({}, allowed), place);
  }
  if (shape_) return painter.draw(shape_->figure(), place);
  const auto scope = markup_.guard().enter(element_);
  draw_background(painter, size, place);
  draw_content(painter, size, place);
}

void Visual::draw_background(Painter& painter, Vector size, const Place& place) {
  const Box box = Box::at({}, size);
  if (!box.has_area()) return;
  const Insets border = Insets::read(markup_, element_, "BorderThickness");
  const std::vector<double> corners = markup_.numbers(element_, "CornerRadius").value_or(std::vector{0.0});
  const Vector radii = (corners.empty() ? 0 : corners.front()) * Vector{1, 1};
  const auto paint = [&](std::string_view property, std::span<const std::pair<Box, Vector>> rectangles) {
    Figure figure{.element = element_, .fill = markup_.get(element_, property)};
    if (!figure.fill || equals_ignoring_case(figure.fill.text.value_or(""), "Transparent")) return;
    if (std::ranges::adjacent_find(corners, std::not_equal_to()) != corners.end()) {
      markup_.warn(element_, "a Border got its first CornerRadius at all corners");
    }
    for (const auto& [rectangle, rounding] : rectangles) {
      figure.geometry.whole.path.add_rectangle(rectangle, rounding);
    }
    painter.draw(figure, place);
  };
  // The radius is that of the border's centre line.
  const std::pair inner(border.shrink(box), radii - border.before / 2);
  paint("Background", std::array{inner});
  if (border.total() != Vector{}) {
    paint("BorderBrush", std::array{std::pair(box, radii.x > 0 ? radii + border.before / 2 : radii), inner});
  }
}

void Visual::draw_content(Painter& painter, Vector size, const Place& place) {
  if (kind_ == Kind::viewbox || kind_ == Kind::image) {
    const Vector natural = natural_size();
    const Vector scale = stretch_scale(Stretch::fill, natural, size);
    const Place inner = place.then(Affine::scale(scale.x, scale.y));
    if (const Box bounds = image_ ? image_->bounds() : Box{}; !bounds.empty()) {
      painter.draw(*image_, inner.then(Affine::translate(Point{} - bounds.min)));
    }
    for (const auto& child : children_) child->draw(painter, Box::at({}, child->desired_), inner);
    return;
  }
  if (kind_ == Kind::canvas) return draw_canvas(painter, size, place);
  const Box area = insets().shrink(Box::at({}, size));
  if (kind_ == Kind::table) return draw_table(painter, area, place);
  for (const auto& child : children_) child->draw(painter, area, place);
}

/// A canvas's size does not depend on its children, so they are read one at a time, and take no memory.
void Visual::draw_canvas(Painter& painter, Vector size, const Place& place) {
  const std::string owner = std::string(element_.name()) + ".";
  for (const xml::Element element : content()) {
    const auto child = read(markup_, element);
    if (!child) continue;
    const auto offset = [&](const char* near, const char* far, double spare) {
      const auto from_far = markup_.number(element, owner + far);
      return markup_.number(element, owner + near).value_or(from_far ? spare - *from_far : 0);
    };
    const Vector wanted = child->measure(kUnbounded);
    child->draw(
        painter,
        Box::at({offset("Left", "Right", size.x - wanted.x), offset("Top", "Bottom", size.y - wanted.y)},
                wanted),
        place);
  }
}

void Visual::draw_table(Painter& painter, const Box& area, const Place& place) {
  const auto [widths, heights] = tracks();
  auto [lefts, tops] = std::pair(widths, heights);
  to_offsets(lefts);
  to_offsets(tops);
  const std::size_t before = painter.shape_count();
  for (const auto& child : children_) {
    const Vector size{widths.size() == 1 ? area.size().x : widths.at(child->column_),
                      heights.size() == 1 ? area.size().y : heights.at(child->row_)};
    child->draw(painter, Box::at(area.min + Vector{lefts[child->column_], tops[child->row_]}, size), place);
  }
  if (painter.shape_count() == before) return;
  markup_.warn(element_,
               fmt::format("the placement of shapes in {} is approximate; put them on a Canvas to fix it",
                           quote(element_.name())));
}

}  // namespace pathflat::xaml
