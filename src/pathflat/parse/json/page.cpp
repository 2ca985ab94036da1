#include "pathflat/parse/json/page.h"

#include <array>
#include <cmath>

#include "pathflat/base/format.h"
#include "pathflat/base/limits.h"
#include "pathflat/parse/json/styles.h"

namespace pathflat::json {
namespace {

Unit read_unit(Value name) {
  std::array<std::string_view, static_cast<std::size_t>(Unit::in) + 1> names;
  for (std::size_t i = 0; i < names.size(); ++i) names[i] = unit_name(static_cast<Unit>(i));
  return std::max(static_cast<Unit>(name.choice(names)), Unit::px);
}

/// Millimetres are written to twelve digits, whose last would show in a round number of other units.
double pixels_of(double millimetres, Unit unit, double dpi) {
  constexpr double kSteps = 1e4;
  const double side = millimetres * pixels_per(Unit::mm, dpi) / pixels_per(unit, dpi);
  const double round = std::round(side * kSteps) / kSteps;
  return (std::abs(side - round) <= 1e-11 * side ? round : side) * pixels_per(unit, dpi);
}

Fit read_fit(Value given) {
  constexpr std::string_view kModes[] = {"meet", "slice", "stretch"};
  Fit fit{static_cast<Fit::Mode>(given["mode"].choice(kModes))};
  if (const Value align = given["align"]) {
    fit.alignment = align.point() - Point{};
    const auto is_share = [](double share) { return share == 0 || share == 0.5 || share == 1; };
    if (!is_share(fit.alignment.x) || !is_share(fit.alignment.y)) align.fail("takes only 0, 0.5 and 1");
  }
  return fit;
}

}  // namespace

Metadata read_metadata(Value metadata) {
  Metadata out;
  const Value attributes = metadata["attributes"];
  attributes.for_each_member([&](std::string_view name, Value value) {
    if (std::ssize(out.attributes) == limits::kAttributes) {
      attributes.fail(fmt::format("is past the limit of {} attributes", limits::kAttributes));
    }
    out.add_attribute(name, value.text());
  });
  out.title = {std::string(metadata["title"].text()), std::string(metadata["titleId"].text())};
  out.description = {std::string(metadata["description"].text()),
                     std::string(metadata["descriptionId"].text())};
  metadata["comments"].for_each_item([&](Value comment) { out.add_comment(comment.text()); });
  out.has_size = !metadata["sized"] || metadata["sized"].is_true();
  if (const Value color = metadata["color"]) {
    out.color = read_color(color);
    out.color->alpha = 1;
  }
  return out;
}

Page read_page(Value drawing, const Scene& scene, double dpi) {
  Page page{.dpi = dpi};
  const Unit unit = read_unit(drawing["unit"]);
  page.width_unit = page.height_unit = drawing["sizeUnit"] ? read_unit(drawing["sizeUnit"]) : unit;
  if (const Value view_box = drawing["viewBox"]) {
    std::array<double, 4> box{};
    view_box.read_numbers(box);
    if (box[2] < 0 || box[3] < 0) view_box.fail("has a negative width or height");
    page.view_box = Box::at({box[0], box[1]}, {box[2], box[3]});
  } else {
    page.view_box = Page::around(scene.painted_bounds(scene.shapes), dpi).view_box;
  }
  page.size = pixels_per(unit, dpi) * page.view_box.size();
  if (const Value size = drawing["sizeMm"]) {
    const Point sides = size.point();
    if (sides.x < 0 || sides.y < 0 || (page.view_box.has_area() && (sides.x == 0 || sides.y == 0))) {
      size.fail("must be positive");
    }
    page.size = {pixels_of(sides.x, page.width_unit, dpi), pixels_of(sides.y, page.height_unit, dpi)};
  }
  page.fit = read_fit(drawing["fit"]);
  if (const Value background = drawing["background"]) {
    page.background = read_color(background);
    page.background->alpha *= static_cast<float>(drawing["backgroundOpacity"].number_within(0, 1, 1));
  }
  return page;
}

}  // namespace pathflat::json
