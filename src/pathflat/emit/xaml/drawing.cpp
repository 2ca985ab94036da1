#include "pathflat/emit/keywords.h"
#include "pathflat/emit/xaml/images.h"
#include "pathflat/emit/xaml/paint.h"

namespace pathflat {
namespace {

/// A resource has no opacity of its own, so a group around its drawing must give it.
bool needs_fading_group(const Paint& paint) { return is_app_colored(paint) && paint.color.alpha != 1; }

/// How many fills and strokes each group holds.
std::vector<std::size_t> coats_in_groups(const FlatScene& scene) {
  const std::vector<Group>& groups = scene.hierarchy.groups;
  std::vector<std::size_t> counts(groups.size());
  for (const FlatShape& shape : scene.shapes) {
    const Style& style = scene.palette.styles[shape.style];
    if (shape.group != kNone) counts[shape.group] += style.fill && style.stroke ? 2U : 1U;
  }
  for (std::size_t i = groups.size(); i-- > 0;) {
    if (groups[i].parent != kNone) counts[groups[i].parent] += counts[i];
  }
  return counts;
}

class XamlDrawingPrinter {
 public:
  XamlDrawingPrinter(const FlatScene& scene, Toolkit toolkit, ElementWriter& xml)
      : scene_(scene), xml_(xml), paint_(scene.palette, toolkit, xml) {
    if (toolkit == Toolkit::avalonia) coats_ = coats_in_groups(scene);
  }

  void write() {
    enter_frame();
    GroupNesting nesting(scene_.hierarchy, xml_);
    for (const FlatShape& shape : scene_.shapes) {
      nesting.move_to(shape.group, [&](const Group& group) { enter(group); });
      for_each_coat(shown_style(scene_, shape), needs_fading_group,
                    [&](const Style& coat) { write_shape(shape, coat); });
    }
  }

 private:
  /// An image is as large as its content, so two empty figures mark the corners of the page.
  void enter_frame() {
    const PictureFrame frame(scene_.page);
    const auto& [min, max] = frame.box;
    xml_.start("DrawingImage.Drawing").enter();
    xml_.start("DrawingGroup").set("ClipGeometry", BoxData{frame.box});
    if (const Affine m = stretch_of(frame); m != Affine{}) xml_.set("Transform", XamlMatrix{m});
    xml_.enter();
    xml_.start("GeometryDrawing");
    if (const auto color = scene_.page.background; color && color->alpha > 0) {
      xml_.set("Brush", Argb{*color}).set("Geometry", BoxData{frame.box});
    } else {
      xml_.set("Brush", "Transparent")
          .set("Geometry", 'M', as_float(min.x), ' ', as_float(min.y), "ZM", as_float(max.x), ' ',
               as_float(max.y), 'Z');
    }
    xml_.end();
  }

  void enter(const Group& group) {
    const auto index = static_cast<std::size_t>(&group - scene_.hierarchy.groups.data());
    if (group.clip == kNone && group.opacity == 1) return;
    xml_.start("DrawingGroup");
    if (group.clip != kNone) {
      const FlatClip& clip = scene_.clips[group.clip];
      xml_.set("ClipGeometry", xaml_fill_rule(clip.rule), ClipData{scene_, clip});
    }
    // Avalonia's Opacity fades each fill and stroke by itself. Only a mask fades them as one.
    if (group.opacity != 1 && !coats_.empty() && coats_[index] > 1) {
      xml_.set("OpacityMask", Argb{{0, 0, 0, group.opacity}});
    } else if (group.opacity != 1) {
      xml_.set("Opacity", Significant{group.opacity, kOpacityDigits});
    }
    xml_.enter();
  }

  void write_shape(const FlatShape& shape, const Style& style) {
    const std::size_t around = xml_.open_count();
    if (const Paint& paint = style.fill ? *style.fill : *style.stroke; needs_fading_group(paint)) {
      xml_.start("DrawingGroup").set("Opacity", Significant{paint.color.alpha, kOpacityDigits}).enter();
    }
    xml_.start("GeometryDrawing");
    if (style.fill) paint_.set_brush("Brush", *style.fill);
    xml_.set("Geometry", style.fill ? xaml_fill_rule(style.fill_rule) : "", ShapeData{scene_, shape});
    if (style.stroke || style.fill->gradient != kNone) {
      xml_.enter();
    } else {
      xml_.end();
    }
    if (style.fill) paint_.write_gradient("GeometryDrawing.Brush", *style.fill);
    if (style.stroke) {
      xml_.start("GeometryDrawing.Pen").enter();
      paint_.write_pen(style);
    }
    xml_.leave_to(around);
  }

  const FlatScene& scene_;
  ElementWriter& xml_;
  XamlPaint paint_;
  std::vector<std::size_t> coats_;  ///< For each group, in Avalonia.
};

}  // namespace

void write_xaml_drawing(const FlatScene& scene, Toolkit toolkit, ElementWriter& xml) {
  XamlDrawingPrinter(scene, toolkit, xml).write();
}

}  // namespace pathflat
