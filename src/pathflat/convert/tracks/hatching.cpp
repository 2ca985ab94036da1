#include "pathflat/convert/tracks/hatching.h"

#include "pathflat/base/format.h"
#include "pathflat/convert/common/area_items.h"
#include "pathflat/convert/common/job_settings.h"
#include "pathflat/geometry/areas/hatch.h"

namespace pathflat {
namespace {

constexpr double kDefaultHatchAngle = 45;

/// White is the paper, unless an operation asks for it.
bool takes_hatching(const Item& item, const Context& context) {
  if (is_bare_area(item, context)) return true;
  if (!context.out.palette.is_visible(item.style.fill) || context.out.hierarchy.opacity_of(item.group) == 0) {
    return false;
  }
  return !is_white(item.style.fill) ||
         (item.operation != kNone && !context.plan.options.operations[item.operation].select.empty());
}

std::vector<Hatching> hatchings_of(Item& item, const Context& context) {
  const ConvertOptions& options = context.plan.options;
  const double spacing = hatch_spacing_for(item, context);
  if (spacing == 0 || (item.style.stroke && !item.style.fill)) return {};
  context.flatten(item);
  if (!takes_hatching(item, context)) return {};
  std::vector<double> angles =
      setting_for(item, options, &Operation::hatch_angles, &ConvertOptions::hatch_angles);
  if (angles.empty()) angles = {kDefaultHatchAngle};
  std::vector<Hatching> hatchings;
  for (const double angle : angles) {
    const Vector direction =
        Affine::rotate_degrees(options.y_axis == YAxis::up ? angle : -angle) * Vector{1, 0};
    const auto is_parallel = [&](const Hatching& other) {
      return std::abs(cross(other.direction, direction)) < 1e-12;
    };
    if (std::ranges::any_of(hatchings, is_parallel)) continue;
    hatchings.push_back({spacing, direction, context.accuracy.rounding.error(),
                         links_hatching(item, context) ? HatchLinks::inside : HatchLinks::none});
  }
  return hatchings;
}

}  // namespace

void add_hatching(Items& items, const Context& context) {
  double points = 0;
  for (Item& item : items) {
    for (const Hatching& hatching : hatchings_of(item, context)) {
      points += count_crossings(item.rings(), hatching);
    }
    if (points <= static_cast<double>(context.plan.options.max_points)) continue;
    throw Error(
        fmt::format("the hatching would have more than {} points; widen --hatch, or raise --max-points",
                    context.plan.options.max_points),
        item.line);
  }
  if (points == 0) return;
  replace_each(items, [&](Item item, Items& out) {
    Polylines lines;
    for (const Hatching& hatching : hatchings_of(item, context)) {
      append_hatch(item.rings(), item.style.fill_rule, hatching, lines);
    }
    if (!lines.empty()) {
      Item& hatch = out.emplace_back(
          item.part({.stroke = item.style.fill.value_or(Paint{}), .pen = {.width = 0}}, std::move(lines)));
      hatch.role = Role::hatch;
      hatch.was_curved = false;
    }
    out.push_back(std::move(item));
  });
}

}  // namespace pathflat
