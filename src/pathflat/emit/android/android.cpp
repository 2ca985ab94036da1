#include "pathflat/emit/android/android.h"

#include "pathflat/base/format.h"
#include "pathflat/emit/apps/picture.h"
#include "pathflat/emit/keywords.h"
#include "pathflat/emit/writer.h"
#include "pathflat/scene/ramps.h"

namespace pathflat {
namespace {

/// The colour of the theme's own icons. It needs no library.
constexpr std::string_view kAndroidIconColor = "?android:attr/colorControlNormal";
/// In a compiled resource, a string's length has 15 bits.
constexpr std::size_t kLongestAndroidString = 0x7FFF;

/// Android's radial gradients are round, so an oval one is painted in a group that squeezes it.
struct OvalGroup {
  Point pivot;
  Vector scale;
  double degrees;

  static std::optional<OvalGroup> of(const std::optional<Paint>& paint, const Palette& palette) {
    if (!paint || paint->gradient == kNone) return std::nullopt;
    const Gradient& gradient = palette.gradients[paint->gradient];
    if (gradient.kind != Gradient::Kind::radial) return std::nullopt;
    const RadialRamp ramp = radial_ramp(gradient, palette);
    if (ramp.is_round()) return std::nullopt;
    // The path is mapped by the inverse of the numbers as they are written.
    const auto written = [](double value) { return as_float(value).rounded(); };
    const Vector scale = ramp.radii / std::max(ramp.radii.x, ramp.radii.y);
    constexpr double kThinnestOval = 1e-5;
    return OvalGroup{{written(ramp.center.x), written(ramp.center.y)},
                     {written(std::max(scale.x, kThinnestOval)), written(std::max(scale.y, kThinnestOval))},
                     written(ramp.degrees)};
  }

  [[nodiscard]] Affine inwards() const {
    return (Affine::scale(1 / scale.x, 1 / scale.y) * Affine::rotate_degrees(-degrees)).about(pivot);
  }
};

class DrawablePrinter {
 public:
  DrawablePrinter(const FlatScene& scene, TextBuffer& out) : scene_(scene), xml_(out, 0) {}

  void write() {
    write_root();
    GroupNesting nesting(scene_.hierarchy, xml_);
    for (const FlatShape& shape : scene_.shapes) {
      nesting.move_to(shape.group, [&](const Group& group) { enter(group); });
      for_each_coat(
          shown_style(scene_, shape),
          [&](const Paint& paint) { return OvalGroup::of(paint, scene_.palette).has_value(); },
          [&](const Style& coat) { write_path(shape, coat); });
    }
    xml_.leave_to(0);
  }

 private:
  /// A tint colours all that is drawn.
  [[nodiscard]] bool can_be_tinted() const {
    const auto follows = [](const std::optional<Paint>& paint) { return !paint || is_app_colored(*paint); };
    return !scene_.shapes.empty() && !has_background() &&
           std::ranges::all_of(scene_.shapes, [&](const FlatShape& shape) {
             const Style style = shown_style(scene_, shape);
             return follows(style.fill) && follows(style.stroke);
           });
  }
  [[nodiscard]] bool has_background() const {
    return scene_.page.background && scene_.page.background->alpha > 0;
  }

  void write_root() {
    const PictureFrame frame(scene_.page);
    xml_.write_comments(scene_.hierarchy.metadata);
    xml_.start("vector").set("xmlns:android", "http://schemas.android.com/apk/res/android");
    if (!scene_.palette.gradients.empty()) xml_.set("xmlns:aapt", "http://schemas.android.com/aapt");
    xml_.set("android:width", Significant{frame.size.x}, "dp")
        .set("android:height", Significant{frame.size.y}, "dp")
        .set("android:viewportWidth", as_float(frame.box.size().x))
        .set("android:viewportHeight", as_float(frame.box.size().y));
    is_tinted_ = can_be_tinted();
    if (is_tinted_) xml_.set("android:tint", kAndroidIconColor);
    xml_.enter();
    if (frame.box.min != Point{}) {
      xml_.start("group")
          .set("android:translateX", as_float(-frame.box.min.x))
          .set("android:translateY", as_float(-frame.box.min.y))
          .enter();
    }
    if (has_background()) {
      xml_.start("path")
          .set("android:fillColor", Argb{*scene_.page.background})
          .set("android:pathData", BoxData{frame.box})
          .end();
    }
    // Android fails to load a drawable that has no path.
    if (scene_.shapes.empty()) xml_.start("path").set("android:pathData", "M0 0").end();
  }

  void enter(const Group& group) {
    if (group.clip == kNone) return;
    xml_.start("group").enter();
    xml_.start("clip-path").set("android:pathData", ClipData{scene_, scene_.clips[group.clip]}).end();
  }

  void write_path(const FlatShape& shape, const Style& style) {
    const std::size_t around = xml_.open_count();
    const std::optional<OvalGroup> oval = OvalGroup::of(style.fill, scene_.palette);
    if (oval) {
      xml_.start("group")
          .set("android:pivotX", as_float(oval->pivot.x))
          .set("android:pivotY", as_float(oval->pivot.y));
      if (oval->scale.x != 1) xml_.set("android:scaleX", as_float(oval->scale.x));
      if (oval->scale.y != 1) xml_.set("android:scaleY", as_float(oval->scale.y));
      if (oval->degrees != 0) xml_.set("android:rotation", as_float(oval->degrees));
      xml_.enter();
    }
    const float opacity = scene_.hierarchy.opacity_of(shape.group);
    xml_.start("path");
    if (style.fill) {
      set_paint("android:fillColor", "android:fillAlpha", *style.fill, opacity);
      if (style.fill_rule == FillRule::evenodd) xml_.set("android:fillType", "evenOdd");
    }
    if (style.stroke) {
      set_paint("android:strokeColor", "android:strokeAlpha", *style.stroke, opacity);
      set_pen(style.pen);
    }
    xml_.set("android:pathData", ShapeData{scene_, shape, oval ? oval->inwards() : Affine{}});
    const auto is_gradient = [](const std::optional<Paint>& paint) {
      return paint && paint->gradient != kNone;
    };
    if (is_gradient(style.fill) || is_gradient(style.stroke)) {
      xml_.enter();
      if (is_gradient(style.fill)) write_gradient("android:fillColor", *style.fill);
      if (is_gradient(style.stroke)) write_gradient("android:strokeColor", *style.stroke);
    } else {
      xml_.end();
    }
    xml_.leave_to(around);
  }

  void set_paint(std::string_view name, std::string_view alpha_name, const Paint& paint, float opacity) {
    if (is_app_colored(paint) && !is_tinted_) {
      xml_.set(name, kAndroidIconColor);
    } else if (paint.gradient == kNone) {
      xml_.set(name, Argb{{paint.color.red, paint.color.green, paint.color.blue}});
    }
    const float alpha = opacity * paint.color.alpha;
    if (alpha != 1) xml_.set(alpha_name, Significant{alpha, kOpacityDigits});
  }

  void set_pen(const Pen& pen) {
    xml_.set("android:strokeWidth", Significant{pen.width});
    if (pen.cap != LineCap::butt) xml_.set("android:strokeLineCap", keyword(pen.cap));
    if (pen.join != LineJoin::miter) {
      xml_.set("android:strokeLineJoin", keyword(pen.join));
    } else if (pen.miter_limit != Pen{}.miter_limit) {
      xml_.set("android:strokeMiterLimit", Significant{pen.miter_limit});
    }
  }

  void write_gradient(std::string_view property, const Paint& paint) {
    const Gradient& gradient = scene_.palette.gradients[paint.gradient];
    xml_.start("aapt:attr").set("name", property).enter();
    xml_.start("gradient");
    if (gradient.kind == Gradient::Kind::linear) {
      const LinearRamp ramp = linear_ramp(gradient);
      xml_.set("android:type", "linear")
          .set("android:startX", as_float(ramp.start.x))
          .set("android:startY", as_float(ramp.start.y))
          .set("android:endX", as_float(ramp.end.x))
          .set("android:endY", as_float(ramp.end.y));
      write_items(gradient.spread, gradient.stops.of(scene_.palette.stops));
    } else {
      const RadialRamp ramp = radial_ramp(gradient, scene_.palette);
      xml_.set("android:type", "radial")
          .set("android:centerX", as_float(ramp.center.x))
          .set("android:centerY", as_float(ramp.center.y))
          .set("android:gradientRadius", as_float(std::max(ramp.radii.x, ramp.radii.y)));
      write_items(gradient.spread, ramp.stops);
    }
    xml_.leave();
  }

  void write_items(Gradient::Spread spread, std::span<const GradientStop> stops) {
    if (spread != Gradient::Spread::pad) {
      xml_.set("android:tileMode", spread == Gradient::Spread::repeat ? "repeat" : "mirror");
    }
    xml_.enter();
    for (const GradientStop& stop : stops) {
      xml_.start("item")
          .set("android:offset", Significant{stop.offset})
          .set("android:color", Argb{stop.color})
          .end();
    }
    xml_.leave();
  }

  const FlatScene& scene_;
  ElementWriter xml_;
  bool is_tinted_ = false;
};

class AndroidWriter final : public Writer {
 public:
  Printer next(const FlatScene& run) override {
    require_converted_for(Toolkit::android, run);
    return [&run](TextBuffer& out) { DrawablePrinter(run, out).write(); };
  }
};

/// Without writing them: no point takes more bytes than this, with its share of an arc's radii.
bool may_be_too_long(const FlatScene& scene, const FlatShape& shape) {
  std::size_t points = shape.contours.size();
  if (scene.kind != CurveKind::lines) points += 3 * PathView(scene.curves, shape.contours).segment_count();
  for (std::uint32_t i = shape.contours.begin; scene.kind == CurveKind::lines && i < shape.contours.end;
       ++i) {
    points += scene.lines[i].points.size();
  }
  return points * (32 + 2 * static_cast<std::size_t>(scene.rounding.decimals())) > kLongestAndroidString;
}

}  // namespace

std::unique_ptr<Writer> make_android_writer(const WriteOptions& /*options*/) {
  return std::make_unique<AndroidWriter>();
}

void warn_of_long_android_paths(const FlatScene& scene, Diagnostics& diagnostics) {
  TextBuffer text;
  const auto check = [&](const auto& data) {
    text.clear();
    if ((text << data).view().size() <= kLongestAndroidString) return;
    diagnostics.warn(0, fmt::format("a path takes more than {} bytes, so Android's build will drop it; {}",
                                    kLongestAndroidString,
                                    scene.kind == CurveKind::lines ? "use --to curves, or a larger tolerance"
                                                                   : "use a larger tolerance, or split it"));
  };
  for (const FlatShape& shape : scene.shapes) {
    if (!may_be_too_long(scene, shape)) continue;
    const std::optional<OvalGroup> oval = OvalGroup::of(shown_style(scene, shape).fill, scene.palette);
    check(ShapeData{scene, shape, oval ? oval->inwards() : Affine{}});
  }
  for (const FlatClip& clip : scene.clips) check(ClipData{scene, clip});
}

}  // namespace pathflat
