#include "pathflat/convert/apps/adapt.h"

#include "pathflat/convert/apps/group_opacity.h"
#include "pathflat/convert/shapes/strokes/joints.h"
#include "pathflat/geometry/areas/stroked_bounds.h"
#include "pathflat/scene/ramps.h"
#include "pathflat/scene/toolkit.h"

namespace pathflat {
namespace {

/// Of a page's size: no pixel shows less than this.
constexpr double kUnseenPageShare = 1e-4;

std::optional<RadialRamp> radial_ramp_of(const Paint& paint, const Palette& palette) {
  if (paint.gradient == kNone) return std::nullopt;
  const Gradient& gradient = palette.gradients[paint.gradient];
  return gradient.kind == Gradient::Kind::radial ? std::optional(radial_ramp(gradient, palette))
                                                 : std::nullopt;
}

void warn_of_lost_paint(const Paint& paint, int line, const Scene& scene, Toolkit toolkit,
                        Diagnostics& diagnostics) {
  const auto is_themed = [](std::uint32_t theme) { return theme != kNone && theme != Themes::kUnset; };
  if (paint.theme == Themes::kCurrentColor && !is_app_colored(paint)) {
    diagnostics.note(line,
                     "currentColor is the colour that the drawing sets; remove that for the app to set it");
  } else if (is_themed(paint.theme) && !is_app_colored(paint)) {
    diagnostics.warn(line, "a CSS variable became its plain colour; the app can set only currentColor");
  }
  if (paint.gradient == kNone) return;
  if (std::ranges::any_of(scene.palette.gradients[paint.gradient].stops.of(scene.palette.stops), is_themed,
                          &GradientStop::theme)) {
    diagnostics.warn(line, "a gradient's themed stop became its plain colour, which the app cannot set");
  }
  const std::optional<RadialRamp> ramp = radial_ramp_of(paint, scene.palette);
  if (ramp && toolkit == Toolkit::android && !ramp->is_centered()) {
    diagnostics.warn(line, "a radial gradient's focus was moved to its centre, since Android has none");
  } else if (ramp && !ramp->is_exact) {
    diagnostics.warn(line,
                     "a radial gradient looks different, since its focus is outside it or it repeats from "
                     "an inner circle");
  }
}

/// Which kinds of miter a stroke shows.
struct SeenMiters {
  bool past_limit = false;
  bool within_limit = false;
};

SeenMiters miters_of(const Scene& scene, const Shape& shape, Pen pen) {
  SeenMiters seen;
  pen.long_miter = LongMiter::cut;
  const double least = kUnseenPageShare * length(scene.page.view_box.size()) / shape.transform.max_scale();
  if (pen.join != LineJoin::miter || pen.width <= least) return seen;
  for (const Contour contour : scene.path_of(shape)) {
    for (const Joint& joint : joints_of(contour, least)) {
      seen.past_limit = seen.past_limit || joint.has_cut_miter(pen);
      seen.within_limit = seen.within_limit || (joint.is_mitered(pen) && joint.departure(pen) > least);
    }
  }
  return seen;
}

Pen pen_for(Toolkit toolkit, const Scene& scene, const Shape& shape) {
  const Style& style = scene.palette.styles[shape.style];
  Pen pen = style.pen;
  const bool is_skia = toolkit == Toolkit::avalonia || toolkit == Toolkit::android;
  const bool joins_differ = pen.long_miter != (is_skia ? LongMiter::bevel : LongMiter::cut);
  const SeenMiters miters = joins_differ ? miters_of(scene, shape, pen) : SeenMiters{};
  if (miters.past_limit && !miters.within_limit && pen.long_miter == LongMiter::bevel) {
    pen.join = LineJoin::bevel;
  } else if (miters.past_limit) {
    pen.lack = PenLack::whole_stroke;
  }
  if (pen.ends) pen.lack = PenLack::whole_stroke;
  if (toolkit != Toolkit::android || pen.lack != PenLack::none) return pen;
  if (style.dashes != kNone) pen.lack = PenLack::dashes;
  // The group that squeezes a gradient to an oval would squeeze the pen too.
  const std::optional<RadialRamp> ramp = radial_ramp_of(*style.stroke, scene.palette);
  if (ramp && !ramp->is_round()) pen.lack = PenLack::whole_stroke;
  return pen;
}

/// Whether anything lies outside the page, even if a clip hides it.
bool leaves_page(const Scene& scene) {
  const Box page = scene.page.visible_box();
  const Box roomy = page.grown(kUnseenPageShare * length(page.size()));
  const auto leaves = [&](const Box& box) {
    return !box.empty() && (box.min.x < roomy.min.x || box.min.y < roomy.min.y || box.max.x > roomy.max.x ||
                            box.max.y > roomy.max.y);
  };
  return std::ranges::any_of(scene.shapes, [&](const Shape& shape) {
    const Style& style = scene.palette.styles[shape.style];
    if (!style.fill && !style.stroke) return false;
    const Pen pen = style.stroke ? style.pen : Pen{.width = 0};
    if (shape.region != kNone) {
      return leaves(stroked_bounds(scene.regions[shape.region], pen, shape.transform));
    }
    const double corner = pen.join == LineJoin::miter ? std::max(pen.miter_limit, 1.0) + 1 : 1;
    const double reach =
        pen.width / 2 * shape.transform.max_scale() * corner * (pen.cap == LineCap::square ? 2 : 1);
    return leaves(scene.path_of(shape).tight_bounds(shape.transform).grown(reach)) &&
           leaves(stroked_bounds(scene.path_of(shape), pen, shape.transform));
  });
}

/// The scene, copied when it is first changed.
class SceneDraft {
 public:
  SceneDraft(const Scene& scene, std::optional<Scene> changed)
      : given_(scene), changed_(std::move(changed)) {}

  [[nodiscard]] const Scene& read() const { return changed_ ? *changed_ : given_; }
  Scene& edit() { return changed_ ? *changed_ : changed_.emplace(given_); }
  std::optional<Scene> finish() { return std::move(changed_); }

 private:
  const Scene& given_;
  std::optional<Scene> changed_;
};

void adapt_pens(SceneDraft& draft, Toolkit toolkit) {
  const auto mark = [&](const auto& shapes_of) {
    for (std::size_t i = 0; i < shapes_of(draft.read()).size(); ++i) {
      const Shape& shape = shapes_of(draft.read())[i];
      Style style = draft.read().palette.styles[shape.style];
      if (!draft.read().palette.is_visible(style.stroke)) continue;
      const Pen pen = pen_for(toolkit, draft.read(), shape);
      if (std::exchange(style.pen, pen) == pen) continue;
      Scene& scene = draft.edit();
      shapes_of(scene)[i].style = scene.palette.add(style);
    }
  };
  mark([](auto& scene) -> auto& { return scene.shapes; });
  for (std::size_t i = 0; i < draft.read().contents.size(); ++i) {
    mark([i](auto& scene) -> auto& { return scene.contents[i]; });
  }
}

/// Android clips by the nonzero rule, and the outline of a union is the same under either.
void unite_evenodd_clips(SceneDraft& draft) {
  for (std::size_t i = 0; i < draft.read().clips.size(); ++i) {
    const Region& region = draft.read().regions[draft.read().clips[i].region];
    if (!region.is_plain() || region.rule == FillRule::nonzero) continue;
    Region united{.operation = BooleanOp::unite, .operands = {region}};
    const std::uint32_t index = draft.edit().add(std::move(united));
    draft.edit().clips[i].region = index;
  }
}

}  // namespace

std::optional<Scene> adapt_to_toolkit(const Scene& scene, const WriteOptions& write, ConvertOptions& options,
                                      Diagnostics& diagnostics) {
  const std::optional<Toolkit> toolkit = toolkit_of(write);
  if (!toolkit || options.makes_tracks()) return std::nullopt;
  const auto warn_of = [&](const std::vector<Shape>& shapes) {
    for (const Shape& shape : shapes) {
      const Style& style = scene.palette.styles[shape.style];
      for (const std::optional<Paint>& paint : {style.fill, style.stroke}) {
        if (scene.palette.is_visible(paint)) {
          warn_of_lost_paint(*paint, shape.line, scene, *toolkit, diagnostics);
        }
      }
    }
  };
  warn_of(scene.shapes);
  for (const Pattern& pattern : scene.palette.patterns) warn_of(scene.contents[pattern.content]);

  const bool fades_groups = toolkit == Toolkit::wpf || toolkit == Toolkit::avalonia;
  SceneDraft draft(scene, fades_groups || options.clip == ClipMode::ignore
                              ? std::nullopt
                              : with_covered_paint_masked(scene, diagnostics));
  adapt_pens(draft, *toolkit);

  // No toolkit has SVG's masks and patterns. WinUI clips only to rectangles, and in Avalonia a page that is
  // fitted to what is seen must hold all else too.
  const bool keeps_clips = toolkit != Toolkit::winui && !(toolkit == Toolkit::avalonia && options.fit_page);
  const bool must_cut = options.clip == ClipMode::keep &&
                        (!draft.read().contents.empty() || (!keeps_clips && !scene.clips.empty()));
  if (must_cut) options.clip = ClipMode::cut;
  if (toolkit == Toolkit::android && options.clip == ClipMode::keep) unite_evenodd_clips(draft);
  // Avalonia sizes an image by all its content, whatever clips it.
  const bool must_crop = toolkit == Toolkit::avalonia && options.off_page == OffPageMode::keep &&
                         !options.fit_page && scene.page.kind == Page::Kind::drawing && leaves_page(scene);
  if (must_crop) options.off_page = OffPageMode::crop;
  // Only a stroke's outline can be cut to the same picture.
  if ((must_cut || must_crop) && options.strokes == StrokeMode::center) {
    options.strokes = StrokeMode::automatic;
  }
  return draft.finish();
}

}  // namespace pathflat
