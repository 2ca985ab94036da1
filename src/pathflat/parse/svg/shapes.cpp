#include "pathflat/parse/svg/shapes.h"

#include "pathflat/base/format.h"
#include "pathflat/parse/path_data.h"

namespace pathflat::svg {
namespace {

/// Reads the lengths of a basic shape, and notes whether any is relative.
class Dimensions {
 public:
  Dimensions(Source& source, const Node& shape, Vector viewport)
      : source_(source), shape_(shape), context_(source.lengths(shape, viewport)) {}

  [[nodiscard]] bool are_absolute() const { return absolute_; }

  Point point(Key x, Key y) { return {read(x).value_or(0), read(y).value_or(0)}; }

  /// A negative size is an error, and counts as absent.
  std::optional<double> size(Key key) {
    const auto value = read(key);
    if (!value || *value >= 0) return value;
    source_.warn(shape_.line(),
                 fmt::format("a negative {} on <{}> was ignored", name_of(key), shape_.element.name()));
    return std::nullopt;
  }

  /// One radius stands for both.
  Vector radii() {
    const auto x = size(Key::rx);
    const auto y = size(Key::ry);
    return {x.value_or(y.value_or(0)), y.value_or(x.value_or(0))};
  }

 private:
  std::optional<double> read(Key key) {
    const auto length = source_.read_length(shape_, key);
    if (!length) return std::nullopt;
    absolute_ = absolute_ && length->is_absolute();
    return context_.resolve(*length, axis_of(key));
  }

  Source& source_;
  const Node& shape_;
  LengthContext context_;
  bool absolute_ = true;
};

void add_basic_shape(Tag tag, Dimensions& in, Path& out) {
  if (tag == Tag::line) {
    return out.add_polyline(std::array{in.point(Key::x1, Key::y1), in.point(Key::x2, Key::y2)},
                            Closure::open);
  }
  if (tag == Tag::rect) {
    const Vector size{in.size(Key::width).value_or(0), in.size(Key::height).value_or(0)};
    if (size.x > 0 && size.y > 0) out.add_rectangle(Box::at(in.point(Key::x, Key::y), size), in.radii());
    return;
  }
  const Vector radii = tag == Tag::circle ? in.size(Key::r).value_or(0) * Vector{1, 1} : in.radii();
  if (radii.x > 0 && radii.y > 0) out.add_ellipse(in.point(Key::cx, Key::cy), radii);
}

}  // namespace

bool ShapeStore::build(const Node& shape, Vector viewport) {
  std::optional<PathDataError> error;
  if (shape.tag == Tag::path) {
    if (trim(shape.attribute(Key::d)) != "none") {
      error = parse_path_data(shape.attribute(Key::d), PathDialect::svg, pool_).error;
    }
  } else if (shape.tag == Tag::polyline || shape.tag == Tag::polygon) {
    error = parse_point_list(shape.attribute(Key::points),
                             shape.tag == Tag::polygon ? Closure::closed : Closure::open, pool_);
  } else {
    Dimensions dimensions(source_, shape, viewport);
    add_basic_shape(shape.tag, dimensions, pool_);
    return dimensions.are_absolute();
  }
  if (error) diagnostics_.warn(shape.line(), error->message(shape.attribute(Key::id)));
  return true;
}

Range ShapeStore::contours_of(const Node& shape, Vector viewport, ExpansionGuard& guard) {
  std::optional<Range>& known = known_[shape.element.index()];
  if (known) {
    guard.charge_segments(known->size() + view(*known).segment_count(), shape.line());
    return *known;
  }
  if (shape.tag == Tag::path) known = ahead_.find(shape.element, shape.attribute(Key::d));
  if (known) return *known;
  const std::uint32_t begin = pool_.contour_count();
  const bool reusable = build(shape, viewport);
  const Range contours{begin, pool_.contour_count()};
  if (reusable) {
    known = contours;
  } else {
    guard.charge(2, shape.line());  // for the memory of each copy
  }
  return contours;
}

}  // namespace pathflat::svg
