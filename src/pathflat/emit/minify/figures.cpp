#include "pathflat/emit/minify/figures.h"

#include "pathflat/emit/minify/short_number.h"
#include "pathflat/emit/path_text.h"
#include "pathflat/emit/svg/attribute.h"

namespace pathflat {
namespace {

// These bound the time that a shape takes.
constexpr std::size_t kMostFiguresPassed = 32;
constexpr std::size_t kMostBoxesCompared = 256;

/// Writes the attributes of a <circle> if the commands are two halves of one.
bool write_as_circle(std::span<const PathCommand> commands, const Rounding& grid, TextBuffer& out) {
  if (commands.size() != 3 && (commands.size() != 4 || commands[3].letter != 'Z')) return false;
  const Point start = commands[0].end;
  const Vector diameter = commands[1].end - start;
  const double radius = length(diameter) / 2;
  const auto is_half = [&](const PathCommand& arc) {
    return arc.letter == 'A' && arc.radii.x == arc.radii.y && arc.radii.x <= radius + grid.error() / 1000 &&
           arc.direction == commands[1].direction;
  };
  if (!is_half(commands[1]) || !is_half(commands[2]) || commands[2].end != start ||
      (diameter.x != 0 && diameter.y != 0) || grid.decimals() == Rounding::kMostDecimals) {
    return false;
  }
  const Rounding halves(grid.decimals() + 1);
  const Point center = start + diameter / 2;
  if (center.x != 0) write_attribute(out, "cx", ShortNumber(center.x, halves));
  if (center.y != 0) write_attribute(out, "cy", ShortNumber(center.y, halves));
  write_attribute(out, "r", ShortNumber(radius, halves));
  return true;
}

}  // namespace

bool Figures::Figure::meets(const Box& box) const {
  const auto overlaps = [&](const Box& other) { return box.intersection(other).has_area(); };
  return overlaps(bounds) && (boxes.size() > kMostBoxesCompared || std::ranges::any_of(boxes, overlaps));
}

Box Figures::reach_of(const FlatShape& shape, const Style& style) const {
  Box box;
  if (scene_.kind != CurveKind::lines) box = PathView(scene_.curves, shape.contours).tight_bounds();
  for (std::uint32_t i = shape.contours.begin; scene_.kind == CurveKind::lines && i < shape.contours.end;
       ++i) {
    box.include(bounds_of(scene_.lines[i].points));
  }
  if (!style.stroke) return box;
  const double corner = style.pen.cap == LineCap::square ? std::numbers::sqrt2 : 1;
  return box.grown(style.pen.width / 2 *
                   std::max(corner, style.pen.join == LineJoin::miter ? style.pen.miter_limit : 1));
}

// A shape joins an earlier one of like paint if it overlaps nothing that it has to pass. It may overlap that
// one only where painting twice is the same as painting once, and no winding counts.
void Figures::add(const FlatShape& shape, const Style& style, SmallElement element) {
  const Box box = reach_of(shape, style);
  const bool may_overlap = !style.fill && style.stroke && style.stroke->color.alpha == 1 &&
                           style.stroke->gradient == kNone && style.stroke->pattern == kNone &&
                           (style.stroke->theme == kNone || style.stroke->theme <= Themes::kCurrentColor);
  // A machine follows tracks in their order, and an element with attributes of its own is meant as one.
  const std::size_t reach = !element.attributes.empty()       ? 0
                            : scene_.tracks == TrackMode::off ? kMostFiguresPassed
                                                              : 1;
  for (std::size_t passed = 0; passed < std::min(reach, figures_.size()); ++passed) {
    Figure& figure = figures_[figures_.size() - 1 - passed];
    const bool is_alike = figure.element.paint == element.paint && figure.element.attributes.empty();
    if (!(is_alike && may_overlap) && figure.meets(box)) break;
    if (!is_alike) continue;
    figure.shapes.push_back(&shape);
    figure.boxes.push_back(box);
    figure.bounds.include(box);
    return;
  }
  figures_.push_back({std::move(element), {&shape}, {box}, box});
}

void Figures::write_geometry(Figure& figure) {
  path_.clear();
  const bool is_short =
      std::ranges::all_of(figure.shapes, [&](const FlatShape* shape) { return path_.add(*shape); });
  const InheritedPaint& paint = figure.element.paint;
  // A circle is closed, and its dashes start on its right.
  const bool may_be_circle =
      is_short && scene_.kind == CurveKind::curves && scene_.tracks == TrackMode::off &&
      (paint.values[InheritedPaint::stroke] == "none" ||
       (paint.values[InheritedPaint::dasharray] == "none" && path_.commands().back().letter == 'Z'));
  text_.clear();
  if (may_be_circle && write_as_circle(path_.commands(), path_.grid(), text_)) {
    figure.element.tag = "circle";
  } else {
    text_ << " d=\"";
    if (is_short) path_.write(text_);
    for (std::size_t i = 0; !is_short && i < figure.shapes.size(); ++i) {
      write_path_data(scene_, *figure.shapes[i], text_);
    }
    text_ << '"';
  }
  figure.element.attributes += text_.view();
}

void Figures::flush(std::vector<SmallElement>& elements) {
  for (Figure& figure : figures_) {
    write_geometry(figure);
    elements.push_back(std::move(figure.element));
  }
  figures_.clear();
}

}  // namespace pathflat
