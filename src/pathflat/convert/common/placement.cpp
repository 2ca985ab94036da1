#include "pathflat/convert/common/placement.h"

#include "pathflat/base/error.h"

namespace pathflat {
namespace {

std::optional<Unit> unit_of(const Length& length) {
  switch (length.kind) {
    case Length::Kind::px:
      return Unit::px;
    case Length::Kind::pt:
      return Unit::pt;
    case Length::Kind::mm:
      return Unit::mm;
    case Length::Kind::cm:
      return Unit::cm;
    case Length::Kind::in:
      return Unit::in;
    default:
      return std::nullopt;
  }
}

/// A page, and the map to it from the coordinates of the drawing.
struct MovedPage {
  Page page;
  Affine map{};

  void apply(const Affine& m) {
    map = m * map;
    page.view_box = m * page.view_box;
  }
};

/// The map keeps the view box's corner at the same numbers.
void turn(MovedPage& moved, Mirror mirror, Rotation rotation) {
  Page& page = moved.page;
  const Box& box = page.view_box;
  Vector& alignment = page.fit.alignment;
  if (mirror == Mirror::x) {
    moved.apply({-1, 0, 0, 1, box.min.x + box.max.x, 0});
    alignment.x = 1 - alignment.x;
  } else if (mirror == Mirror::y) {
    moved.apply({1, 0, 0, -1, 0, box.min.y + box.max.y});
    alignment.y = 1 - alignment.y;
  }
  for (int quarter = 0; quarter < static_cast<int>(rotation); ++quarter) {
    moved.apply({0, 1, -1, 0, box.min.y + box.max.y, 0});
    alignment = {1 - alignment.y, alignment.x};
    std::swap(page.size.x, page.size.y);
    std::swap(page.width_unit, page.height_unit);
  }
}

/// Makes the box the page, with its corner at 0, 0 and at the same scale.
void set_page(MovedPage& moved, const Box& box, Vector pixels_per_unit) {
  Page& page = moved.page;
  page.view_box = box;
  page.size = {pixels_per_unit.x * box.size().x, pixels_per_unit.y * box.size().y};
  page.fit = {pixels_per_unit.x == pixels_per_unit.y ? Fit::Mode::meet : Fit::Mode::stretch};
  moved.apply(Affine::translate(Point{} - box.min));
}

/// The factor that fits a size in pixels into the wanted width and height, less a border in pixels.
double page_scale(Vector size, double border, double dpi, const ConvertOptions& options, Unit unit) {
  if (!options.width && !options.height) return 1;
  const auto scale_for = [&](const std::optional<Length>& wanted, double pixels) {
    if (!wanted) return kInfinity;
    if (wanted->kind == Length::Kind::percent_of_page) return wanted->value / 100;
    const double room = wanted->value * pixels_per(unit_of(*wanted).value_or(unit), dpi) - border;
    if (room <= 0) throw Error(Error::Cause::options, "--fit-page leaves no room within --width or --height");
    return room / pixels;
  };
  const double scale = std::min(scale_for(options.width, size.x), scale_for(options.height, size.y));
  if (!std::isfinite(scale)) {
    throw Error("the page has no extent that way, so --width or --height cannot scale it");
  }
  return scale;
}

/// A margin in a unit of length keeps its size under --width and --height. Any other grows with the drawing.
void fit_page(MovedPage& moved, const Box& content, const ConvertOptions& options, Unit unit) {
  const Page& page = moved.page;
  const Affine to_pixels = page.to_pixels();
  const Length margin = *options.fit_page;
  double pixels = margin.value * to_pixels.max_scale();
  if (margin.kind == Length::Kind::percent_of_page) {
    pixels = margin.value / 100 * std::max(page.size.x, page.size.y);
  } else if (unit_of(margin) || unit != Unit::user) {
    pixels = margin.value * pixels_per(unit_of(margin).value_or(unit), page.dpi);
    pixels /= page_scale(to_pixels * content.size(), 2 * pixels, page.dpi, options, unit);
  }
  const Vector grow{pixels / to_pixels.a, pixels / to_pixels.d};
  // A page without area would have no scale.
  constexpr double kLeastSide = 1e-6;  // of the drawn page
  Box box{content.min - grow, content.max + grow};
  if (!box.has_area()) box.include(box.min + kLeastSide * page.view_box.size());
  set_page(moved, box, {to_pixels.a, to_pixels.d});
}

void flip(Placement& placement) {
  Page& page = placement.page;
  const double bottom = (page.to_pixels().inverse().value_or(Affine{}) * Point{0, page.size.y}).y;
  const Affine mirror{1, 0, 0, -1, 0, bottom};
  placement.to_output = mirror * placement.to_output;
  page.view_box = mirror * page.view_box;
  page.fit.alignment.y = 1 - page.fit.alignment.y;
}

void move_to_origin(const Origin& origin, Placement& placement) {
  Page& page = placement.page;
  // The page may be larger or smaller than its view box.
  const Box sheet = page.to_pixels().inverse().value_or(Affine{}) * Box::at({}, page.size);
  const Point anchor = origin.anchor == Origin::Anchor::center ? lerp(sheet.min, sheet.max, 0.5) : sheet.min;
  const Affine shift =
      Affine::translate(Point{placement.resolve(origin.x), placement.resolve(origin.y)} - anchor);
  placement.to_output = shift * placement.to_output;
  page.view_box = shift * page.view_box;
}

}  // namespace

double Placement::resolve(const Length& length) const {
  if (length.kind == Length::Kind::percent_of_page) {
    return length.value / 100 * drawn_side * units_per_pixel;
  }
  const auto given = unit_of(length);
  return !given || given == unit ? length.value
                                 : length.value * pixels_per(*given, page.dpi) * units_per_pixel;
}

bool depends_on_dpi(const ConvertOptions& options) {
  const auto sets_size = [](const std::optional<Length>& side) {
    return side && side->kind != Length::Kind::percent_of_page;
  };
  return options.unit > Unit::px && !sets_size(options.width) && !sets_size(options.height);
}

Placement place(const Page& drawn, const ConvertOptions& options, const Box& content) {
  const std::optional<Length> side = options.width ? options.width : options.height;
  const Unit side_unit = side ? unit_of(*side).value_or(Unit::px) : Unit::px;
  const Unit unit = options.unit.value_or(side ? side_unit : Unit::user);
  MovedPage moved{drawn};
  turn(moved, options.mirror, options.rotation);
  if (options.fit_page && !content.empty()) fit_page(moved, moved.map * content, options, unit);
  const Page& page = moved.page;

  Placement placement{moved.map, page, unit};
  const double scale = page_scale(page.size, 0, page.dpi, options, unit);
  placement.drawn_side = scale * std::max(drawn.size.x, drawn.size.y);
  placement.page.size = scale * page.size;

  if (placement.unit == Unit::user) {
    placement.units_per_pixel = 1 / (scale * page.to_pixels().max_scale());
  } else {
    const double per_pixel = placement.units_per_pixel = 1 / pixels_per(placement.unit, page.dpi);
    placement.to_output = Affine::scale(scale * per_pixel, scale * per_pixel) * page.to_pixels() * moved.map;
    placement.page.view_box = Box::at({}, per_pixel * placement.page.size);
    placement.page.fit = {};
  }
  if (placement.unit > Unit::px || (side && side->kind != Length::Kind::percent_of_page)) {
    placement.page.width_unit = placement.page.height_unit =
        placement.unit > Unit::px ? placement.unit : side_unit;
  }
  if (options.y_axis == YAxis::up) flip(placement);
  if (options.origin) move_to_origin(*options.origin, placement);
  placement.drawn_page =
      options.fit_page ? placement.to_output * drawn.visible_box() : placement.page.visible_box();
  const Box& view_box = placement.page.view_box;
  if (!is_finite(view_box.min) || !is_finite(view_box.max) ||
      !std::isfinite(length(view_box.size()) + length(placement.page.size)) ||
      !std::isnormal(placement.units_per_pixel)) {
    throw Error("the page is too large or too small to compute with; check its width, height and viewBox");
  }
  return placement;
}

}  // namespace pathflat
