#include "pathflat/convert/shapes/strokes/strokes.h"

#include "pathflat/convert/common/area_items.h"
#include "pathflat/convert/shapes/cut.h"
#include "pathflat/convert/shapes/strokes/center_line.h"
#include "pathflat/geometry/areas/end_caps.h"
#include "pathflat/geometry/areas/stroke.h"
#include "pathflat/geometry/elementary.h"
#include "pathflat/geometry/paths/noise.h"

namespace pathflat {
namespace {

/// Of an outline's tolerance, the share for the grid on which its rings are united.
constexpr double kOutlineGridShare = 0.01;
/// A dash of no length is a line this long, in tolerances, so that its caps have a direction.
constexpr double kDotLength = 1e-4;

/// The fill by itself, without the contours that enclose nothing: a machine would draw those as solid lines.
std::optional<Item> fill_apart(Item item) {
  if (!item.style.fill) return std::nullopt;
  item.style = item.style.fill_only();
  item.lines.clear();
  item.curves = filtered(*item.curves, [](const Contour& contour) { return encloses_area(contour); });
  if (item.curves->path.contour_count() == 0) return std::nullopt;
  return item;
}

void split_dashes(Item& stroke, const ShapeContext& context) {
  if (stroke.style.dashes == kNone) return;
  const Curves& curves = *stroke.curves;
  const DashPattern& pattern = context.scene.palette.dashes[std::exchange(stroke.style.dashes, kNone)];
  context.limit.check(piece_count(2 * least_dash_count(curves.path, pattern)));
  const double dot = stroke.style.pen.cap == LineCap::butt
                         ? 0
                         : in_shape_units(kDotLength * curves.tolerance, curves.transform);
  stroke.curves = Curves::of(split_into_dashes(curves.path, pattern, dot), curves.transform,
                             (1 - kDotLength) * curves.tolerance);
}

struct StrokeArea {
  Polylines rings;   ///< In output coordinates.
  double tolerance;  ///< What is left of it.
};

StrokeArea area_of_stroke(const Item& stroke, const ShapeContext& context) {
  // The pen is round in the shape's own coordinates, so that is where its outline is drawn.
  const Curves& curves = *stroke.curves;
  const Pen& pen = stroke.style.pen;
  const double spent = context.shares_for(stroke).stroke_outline * curves.tolerance;
  const Vector reach = magnitude(curves.path, {}) + Vector{pen.width, pen.width};
  const double for_edges =
      without_noise(in_shape_units((1 - kOutlineGridShare) * spent, curves.transform), reach);
  if (pen.ends) {
    const DashPattern pattern =
        stroke.style.dashes == kNone ? DashPattern{} : context.scene.palette.dashes[stroke.style.dashes];
    if (stroke.style.dashes != kNone) {
      context.limit.check(piece_count(2 * least_dash_count(curves.path, pattern)));
    }
    return {stroke_area_with_ends(curves.path, pattern, pen, curves.transform, for_edges,
                                  grid_for(kOutlineGridShare * spent), context.book.get()),
            curves.tolerance - spent};
  }
  return {stroke_area(curves.path, pen, curves.transform, for_edges, grid_for(kOutlineGridShare * spent),
                      context.book.get()),
          curves.tolerance - spent};
}

void outline(Item& stroke, const StrokeArea& area, const ShapeContext& context) {
  if (stroke.style.pen.width * stroke.curves->transform.min_scale() < 2 * context.accuracy.rounding.error()) {
    context.diagnostics.warn(
        stroke.line,
        "a stroke is too thin to outline at this precision; lower the tolerance or raise --precision");
  }
  stroke.style = {.fill = stroke.style.stroke, .rendering = stroke.style.rendering};
  stroke.curves = Curves::of(to_path(area.rings), {}, area.tolerance);
  stroke.lines.clear();
  stroke.was_curved = false;
  stroke.role = Role::repainted;
}

/// The windows whose edges come near a stroke.
std::vector<const Window*> windows_near(const Item& stroke, ShapeContext& context) {
  std::vector<const Window*> windows;
  for (const ClipStack::Entry& entry : context.clips.around(stroke)) {
    for (const ClipLevel& level : entry.region->levels) windows.push_back(&level.window);
  }
  if (const Window* const page = context.clips.page()) windows.push_back(page);
  if (windows.empty()) return windows;
  const Pen& pen = stroke.style.pen;
  const Affine& m = stroke.curves->transform;
  const double miter = pen.long_miter == LongMiter::cut ? math::hypot(pen.miter_limit, 1) : pen.miter_limit;
  const double reach = pen.width / 2 * m.max_scale() * std::max(pen.join == LineJoin::miter ? miter : 1, 1.5);
  const Box box = stroke.curves->path.tight_bounds(m).grown(reach);
  std::erase_if(windows,
                [&](const Window* window) { return window->visibility(box) != Visibility::partial; });
  return windows;
}

/// Chords are shorter than their curves and a cut restarts the pattern, so then dashes would be out of place.
bool needs_true_dashes(const Item& item, ShapeContext& context) {
  const Affine& m = item.curves->transform;
  return item.style.dashes != kNone &&
         (item.was_curved || item.style.pen.lack == PenLack::dashes || context.plan.refits ||
          context.plan.makes_tracks || m.max_scale() > (1 + 1e-6) * m.min_scale() ||
          !windows_near(item, context).empty());
}

/// Returns whether the stroke is still a centre line.
bool outline_if_untrue(Item& stroke, ShapeContext& context) {
  const std::vector<const Window*> windows = windows_near(stroke, context);
  if (!windows.empty()) {
    const StrokeArea area = area_of_stroke(stroke, context);
    if (!std::ranges::all_of(windows, [&](const Window* window) {
          return is_seen_whole(area.rings, FillRule::nonzero, *window, context.clips.grid());
        })) {
      outline(stroke, area, context);
      return false;
    }
  }
  if (make_true_center_line(stroke, context)) return true;
  split_dashes(stroke, context);
  outline(stroke, area_of_stroke(stroke, context), context);
  return false;
}

/// For paint that is not seen there is no true look, and tiles need an area to be cut to.
StrokeMode mode_for(const Style& style, const ShapeContext& context) {
  const StrokeMode mode = context.plan.options.strokes;
  if (style.stroke->pattern != kNone && context.plan.options.clip != ClipMode::keep) {
    return StrokeMode::outline;
  }
  const bool needs_outline =
      style.pen.lack == PenLack::whole_stroke || (style.pen.ends && mode == StrokeMode::automatic);
  if (needs_outline && context.scene.palette.is_visible(style.stroke)) return StrokeMode::outline;
  if (style.pen.lack == PenLack::dashes && mode == StrokeMode::center) return StrokeMode::dashes;
  return mode == StrokeMode::automatic && !context.scene.palette.is_visible(style.stroke) ? StrokeMode::center
                                                                                          : mode;
}

}  // namespace

void resolve_strokes(Items& items, ShapeContext& context) {
  if (items.empty()) return;
  Item& whole = items.front();
  const Palette& palette = context.scene.palette;
  if (whole.style.stroke && context.plan.options.strokes == StrokeMode::drop) {
    std::optional<Item> fill = fill_apart(std::move(whole));
    items.clear();
    if (fill) items.push_back(std::move(*fill));
    return;
  }
  if (!whole.style.stroke && context.plan.options.strokes != StrokeMode::outline) return;
  const StrokeMode mode = whole.style.stroke ? mode_for(whole.style, context) : StrokeMode::outline;
  if (mode == StrokeMode::outline && !palette.is_visible(whole.style.stroke)) {
    whole.style.stroke.reset();
    whole.style = whole.style.fill_only();
    return;
  }
  if (mode == StrokeMode::center || (mode == StrokeMode::dashes && whole.style.dashes == kNone)) {
    return avoid_spikes(whole, context);
  }

  Item stroke = whole;
  if (mode == StrokeMode::automatic && !needs_true_dashes(whole, context)) {
    if (outline_if_untrue(stroke, context)) {
      whole = std::move(stroke);
      return;
    }
  } else {
    stroke.style = {.stroke = whole.style.stroke,
                    .pen = whole.style.pen,
                    .dashes = whole.style.dashes,
                    .rendering = whole.style.rendering};
    if (mode != StrokeMode::outline || !stroke.style.pen.ends) split_dashes(stroke, context);
    if (mode == StrokeMode::dashes) avoid_spikes(stroke, context);
    if (mode == StrokeMode::automatic) outline_if_untrue(stroke, context);
    if (mode == StrokeMode::outline) outline(stroke, area_of_stroke(stroke, context), context);
  }

  const PaintOrder order = whole.style.order;
  std::optional<Item> guide;
  if (context.plan.makes_tracks && whole.style.fill && stroke.style.stroke &&
      palette.is_visible(stroke.style.stroke)) {
    guide = with_style(whole, stroke.style);
    guide->role = Role::guide;
  }
  std::optional<Item> fill = fill_apart(std::move(whole));
  items.clear();
  if (stroke.curves->path.is_drawn()) items.push_back(std::move(stroke));
  if (fill) {
    items.insert(order == PaintOrder::fill_first ? items.begin() : items.end(), std::move(*fill));
    if (guide) items.push_back(std::move(*guide));
  }
}

}  // namespace pathflat
