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

/// The factor that fits the page into the wanted width and height.
double page_scale(const Page& page, const ConvertOptions& options, Unit unit) {
  if (!options.width && !options.height) return 1;
  const auto scale_for = [&](const std::optional<Length>& wanted, double pixels) {
    if (!wanted) return kInfinity;
    if (wanted->kind == Length::Kind::percent_of_page) return wanted->value / 100;
    return wanted->value * pixels_per(unit_of(*wanted).value_or(unit), page.dpi) / pixels;
  };
  const double scale =
      std::min(scale_for(options.width, page.size.x), scale_for(options.height, page.size.y));
  if (!std::isfinite(scale)) {
    throw Error("the page has no extent that way, so --width or --height cannot scale it");
  }
  return scale;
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
    return length.value / 100 * std::max(page.size.x, page.size.y) * units_per_pixel;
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

Placement place(const Page& page, const ConvertOptions& options) {
  const std::optional<Length> side = options.width ? options.width : options.height;
  const Unit side_unit = side ? unit_of(*side).value_or(Unit::px) : Unit::px;
  Placement placement{{}, page, options.unit.value_or(side ? side_unit : Unit::user)};
  const double scale = page_scale(page, options, placement.unit);
  placement.page.size = scale * page.size;

  if (placement.unit == Unit::user) {
    placement.units_per_pixel = 1 / (scale * page.to_pixels().max_scale());
  } else {
    const double per_pixel = placement.units_per_pixel = 1 / pixels_per(placement.unit, page.dpi);
    placement.to_output = Affine::scale(scale * per_pixel, scale * per_pixel) * page.to_pixels();
    placement.page.view_box = Box::at({}, per_pixel * placement.page.size);
    placement.page.fit = {};
  }
  if (placement.unit > Unit::px || (side && side->kind != Length::Kind::percent_of_page)) {
    placement.page.width_unit = placement.page.height_unit =
        placement.unit > Unit::px ? placement.unit : side_unit;
  }
  if (options.y_axis == YAxis::up) flip(placement);
  if (options.origin) move_to_origin(*options.origin, placement);
  const Box& view_box = placement.page.view_box;
  if (!is_finite(view_box.min) || !is_finite(view_box.max) ||
      !std::isfinite(length(view_box.size()) + length(placement.page.size)) ||
      !std::isnormal(placement.units_per_pixel)) {
    throw Error("the page is too large or too small to compute with; check its width, height and viewBox");
  }
  return placement;
}

}  // namespace pathflat
