#include "pathflat/convert/scene/overlaps.h"

#include <numeric>

#include "pathflat/convert/common/area_items.h"
#include "pathflat/convert/scene/trim.h"
#include "pathflat/geometry/areas/polygons.h"

namespace pathflat {
namespace {

bool is_solid(const Paint& paint, const Palette& palette) {
  if (paint.color.alpha < 1) return false;
  if (paint.gradient == kNone) return true;
  const Gradient& gradient = palette.gradients[paint.gradient];
  // Unless one of its circles holds the other, a radial gradient paints only a cone.
  if (gradient.kind == Gradient::Kind::radial &&
      distance(gradient.start, gradient.end) > std::abs(gradient.end_radius - gradient.start_radius)) {
    return false;
  }
  return std::ranges::all_of(gradient.stops.of(palette.stops),
                             [](const GradientStop& stop) { return stop.color.alpha >= 1; });
}

/// The outermost translucent group that holds the figure and lies inside `scope`, or kNone.
std::uint32_t translucent_group(const Figure& figure, std::uint32_t scope, const Hierarchy& hierarchy) {
  std::uint32_t found = kNone;
  for (std::uint32_t group = figure.group; group != scope; group = hierarchy.groups[group].parent) {
    if (hierarchy.groups[group].opacity < 1) found = group;
  }
  return found;
}

bool hides_within(std::uint32_t scope, const Figure& figure, const Context& context) {
  if (!figure.style.fill) return is_bare_area(figure, context);
  return is_solid(*figure.style.fill, context.out.palette) &&
         translucent_group(figure, scope, context.out.hierarchy) == kNone &&
         has_painted_area(figure, context.out.palette);
}

TrimPlan plan_within(std::uint32_t scope, const Figures& figures, double allowed_error,
                     const Context& context) {
  TrimPlan plan{.is_opaque = {}, .allowed_error = allowed_error};
  for (const Figure& figure : figures) plan.is_opaque.push_back(hides_within(scope, figure, context));
  plan.is_final = scope == kNone && context.options.to == CurveKind::lines && !context.accuracy.max_segment;
  return plan;
}

/// A translucent group is drawn by itself first, so its members hide each other, though nothing outside.
void trim_translucent_groups(Figures& figures, std::uint32_t scope, double allowed_error,
                             const Context& context) {
  const auto group_of = [&](const Figure& figure) {
    return translucent_group(figure, scope, context.out.hierarchy);
  };
  Figures out;
  for (auto first = figures.begin(); first != figures.end();) {
    const std::uint32_t group = group_of(*first);
    const auto last =
        std::find_if(first, figures.end(), [&](const Figure& figure) { return group_of(figure) != group; });
    Figures members(std::make_move_iterator(first), std::make_move_iterator(last));
    if (group != kNone && members.size() > 1) {
      trim_translucent_groups(members, group, allowed_error / 2, context);
      trim_figures(members, plan_within(group, members, allowed_error / 2, context), context);
    }
    std::ranges::move(members, std::back_inserter(out));
    first = last;
  }
  figures = std::move(out);
}

/// The sets of more than one area that have the same paint and layer.
std::vector<FigureSet> weld_sets(const Figures& figures, const Context& context) {
  std::vector<FigureSet> sets = area_sets(figures, context.out);
  FigureSet& bare = sets.emplace_back();
  for (std::uint32_t i = 0; i < figures.size(); ++i) {
    if (is_bare_area(figures[i], context)) bare.push_back(i);
  }
  std::erase_if(sets, [](const FigureSet& set) { return set.size() < 2; });
  return sets;
}

void set_strokes_apart_from_welds(Figures& figures, const Context& context) {
  std::vector<bool> is_welded(figures.size());
  for (const FigureSet& set : weld_sets(figures, context)) {
    for (const std::uint32_t member : set) is_welded[member] = true;
  }
  Figures out;
  for (std::size_t i = 0; i < figures.size(); ++i) {
    if (is_welded[i] && figures[i].style.stroke) {
      add_apart(with_style(figures[i], figures[i].style.fill_only()), figures[i], out);
    } else {
      out.push_back(std::move(figures[i]));
    }
  }
  figures = std::move(out);
}

/// The last of each set gets the area of all, since it lies above all the opaque areas that show through
/// them.
void weld_translucent(Figures& figures, double allowed_error, const Context& context) {
  const double grid = grid_for(allowed_error / 2);
  for (const FigureSet& set : weld_sets(figures, context)) {
    Figure& carrier = figures[set.back()];
    if (hides_within(kNone, carrier, context)) continue;  // the outline of a stroke that was trimmed
    std::vector<Polylines> areas;
    for (const std::uint32_t member : set) {
      areas.push_back(simplify(figures[member].lines, figures[member].style.fill_rule, grid));
      figures[member].set_lines({});
      absorb(carrier, figures[member]);
    }
    carrier.set_lines(unite(areas, grid));
  }
}

void make_silhouette(Figures& figures, const Context& context) {
  std::erase_if(figures, [&](const Figure& figure) {
    return !is_bare_area(figure, context) && !(context.out.palette.is_visible(figure.style.fill) &&
                                               context.out.hierarchy.opacity_of(figure.group) > 0 &&
                                               has_painted_area(figure, context.out.palette));
  });
  if (figures.empty()) return;
  TrimPlan plan = plan_within(kNone, figures, context.accuracy.for_overlaps / 2, context);
  plan.is_opaque.assign(figures.size(), true);
  FigureSet& all = plan.welds.emplace_back(figures.size());
  std::iota(all.begin(), all.end(), 0);

  // It keeps the paint, group and id that all of its parts have.
  Figure& whole = figures.front();
  for (Figure& figure : figures) {
    if (figure.style.fill != whole.style.fill) whole.style.fill = Paint{};
    if (figure.group != whole.group) whole.group = kNone;
    if (figure.id != whole.id) whole.id = {};
    figure.style.stroke.reset();
    figure.style.is_edge_stroked = false;
  }
  trim_figures(figures, plan, context);
}

}  // namespace

void resolve_overlaps(Figures& figures, const Context& context) {
  const OverlapMode mode = context.options.overlaps;
  if (mode == OverlapMode::keep) return;
  set_bare_lines_apart(figures, context);
  if (mode == OverlapMode::silhouette) return make_silhouette(figures, context);

  // The groups, the trim and the weld take a share each, and the end of a cut line can move by two.
  const double share = context.accuracy.for_overlaps / 8;
  trim_translucent_groups(figures, kNone, share, context);
  if (mode == OverlapMode::weld) set_strokes_apart_from_welds(figures, context);
  TrimPlan plan = plan_within(kNone, figures, share, context);
  if (mode == OverlapMode::weld) {
    plan.welds = weld_sets(figures, context);
    std::erase_if(plan.welds, [&](const FigureSet& set) { return !plan.is_opaque[set.front()]; });
  }
  trim_figures(figures, plan, context);
  if (mode == OverlapMode::weld) weld_translucent(figures, share, context);
}

}  // namespace pathflat
