#include "pathflat/emit/svg/shapes.h"

#include "pathflat/emit/keywords.h"
#include "pathflat/emit/path_text.h"
#include "pathflat/emit/svg/carried.h"
#include "pathflat/emit/svg/color_attributes.h"
#include "pathflat/emit/svg/root.h"

namespace pathflat {
namespace {

class SvgShapePrinter {
 public:
  SvgShapePrinter(const FlatScene& scene, const SvgSurroundings& around, TextBuffer& out)
      : scene_(scene), around_(around), out_(out), walk_(around.walk) {}

  void write(std::span<const FlatShape> shapes) {
    for (const FlatShape& shape : shapes) {
      walk_.go_to(
          shape.group, [&](const Group& group) { close_group(group); },
          [&](const Group& group) { open_group(group); });
      out_ << "<path";
      write_id(shape.id);
      write_carried_attributes(scene_.hierarchy, shape.attributes, out_);
      write_style(shown_style(scene_.palette.styles[shape.style], around_.bare_width));
      write_path_data(scene_, shape, out_ << " d=\"");
      out_ << "\"/>\n";
    }
  }

  void finish() {
    walk_.finish([&](const Group& group) { close_group(group); },
                 [&](const Group& group) { open_group(group); });
  }

 private:
  static bool needs_element(const Group& group) {
    return group.clip != kNone || group.mask != kNone || group.opacity != 1 || !group.layer.empty() ||
           group.blend != BlendMode::normal || group.is_isolated || !group.id.empty();
  }

  void close_group(const Group& group) {
    if (needs_element(group)) out_ << "</g>\n";
  }

  template <class... Parts>
  void attribute(std::string_view name, const Parts&... parts) {
    write_attribute(out_, name, parts...);
  }

  void open_group(const Group& group) {
    if (!needs_element(group)) return;
    out_ << "<g";
    write_id(group.id);
    write_layer_attributes(scene_.hierarchy, group, out_);
    if (group.opacity != 1) attribute("opacity", Significant{group.opacity, kOpacityDigits});
    if (group.clip != kNone) {
      attribute("clip-path", "url(#", around_.prefix, "clip", std::to_string(group.clip), ')');
    }
    if (group.mask != kNone) {
      attribute("mask", "url(#", around_.prefix, "mask", std::to_string(group.mask), ')');
    }
    write_blending(group, out_);
    out_ << ">\n";
  }

  /// Only the page's own shapes and groups have ids.
  void write_id(Name id) {
    if (id.empty() || ids_written_ == around_.ids.size()) return;
    attribute("id", XmlText{around_.ids[ids_written_++]});
  }

  void write_paint(std::string_view name, std::string_view opacity_name, const Paint& paint,
                   ColorAttributes& colors) {
    if (paint.pattern != kNone) {
      attribute(name, "url(#", around_.prefix, "pattern", std::to_string(paint.pattern), ')');
    } else if (paint.gradient != kNone) {
      attribute(name, "url(#", around_.prefix, "gradient", std::to_string(paint.gradient), ')');
    } else {
      return colors.write(name, opacity_name, paint.color, paint.theme);
    }
    if (paint.color.alpha != 1) attribute(opacity_name, Significant{paint.color.alpha, kOpacityDigits});
  }

  void write_style(const Style& style) {
    ColorAttributes colors(scene_.hierarchy.themes, out_);
    if (style.fill) {
      write_paint("fill", "fill-opacity", *style.fill, colors);
    } else {
      attribute("fill", "none");
    }
    if (style.fill_rule != FillRule::nonzero) attribute("fill-rule", keyword(style.fill_rule));
    if (style.rendering != ShapeRendering::automatic) {
      attribute("shape-rendering", rendering_keyword(style.rendering));
    }
    if (style.stroke) {
      write_paint("stroke", "stroke-opacity", *style.stroke, colors);
      write_pen(style);
    }
    colors.finish();
  }

  void write_pen(const Style& style) {
    attribute("stroke-width", Significant{style.pen.width});
    if (style.pen.cap != Pen{}.cap) attribute("stroke-linecap", keyword(style.pen.cap));
    if (style.pen.join != Pen{}.join) attribute("stroke-linejoin", keyword(style.pen.join));
    if (style.pen.miter_limit != Pen{}.miter_limit) {
      attribute("stroke-miterlimit", Significant{style.pen.miter_limit});
    }
    if (style.fill && style.order == PaintOrder::stroke_first) attribute("paint-order", "stroke");
    if (style.dashes == kNone) return;
    const DashPattern& pattern = scene_.palette.dashes[style.dashes];
    std::string_view before = " stroke-dasharray=\"";
    for (const double dash : pattern.lengths) out_ << std::exchange(before, " ") << Significant{dash};
    out_ << '"';
    if (pattern.offset != 0) attribute("stroke-dashoffset", Significant{pattern.offset});
  }

  const FlatScene& scene_;
  const SvgSurroundings& around_;
  TextBuffer& out_;
  GroupWalk walk_;
  std::size_t ids_written_ = 0;
};

}  // namespace

void write_svg_shapes(const FlatScene& scene, std::span<const FlatShape> shapes,
                      const SvgSurroundings& around, TextBuffer& out) {
  SvgShapePrinter(scene, around, out).write(shapes);
}

void close_svg_groups(const FlatScene& scene, const SvgSurroundings& around, TextBuffer& out) {
  SvgShapePrinter(scene, around, out).finish();
}

void write_svg_content(const FlatScene& scene, std::span<const FlatShape> shapes, std::string_view prefix,
                       TextBuffer& out) {
  const SvgSurroundings around{prefix, GroupWalk(scene.hierarchy)};
  SvgShapePrinter printer(scene, around, out);
  printer.write(shapes);
  printer.finish();
}

void write_layer_attributes(const Hierarchy& hierarchy, const Group& group, TextBuffer& out) {
  if (group.layer.empty()) return;
  write_attribute(out, "inkscape:groupmode", "layer");
  write_attribute(out, "inkscape:label", XmlText{hierarchy.text(group.layer)});
}

void write_blending(const Group& group, TextBuffer& out) {
  // A group that blends is isolated anyway.
  if (group.blend != BlendMode::normal) {
    write_attribute(out, "style", "mix-blend-mode:", keyword(group.blend));
  } else if (group.is_isolated) {
    write_attribute(out, "style", "isolation:isolate");
  }
}

std::string_view rendering_keyword(ShapeRendering rendering) {
  constexpr std::string_view kNames[] = {"auto", "optimizeSpeed", "crispEdges", "geometricPrecision"};
  return kNames[static_cast<std::size_t>(rendering)];
}

}  // namespace pathflat
