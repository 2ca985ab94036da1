#include "pathflat/emit/svg/shapes.h"

#include "pathflat/emit/keywords.h"
#include "pathflat/emit/path_text.h"
#include "pathflat/emit/svg/attribute.h"

namespace pathflat {
namespace {

constexpr std::string_view kRenderings[] = {"auto", "optimizeSpeed", "crispEdges", "geometricPrecision"};

bool needs_element(const Group& group) {
  return group.clip != kNone || group.mask != kNone || group.opacity != 1 || !group.id.empty() ||
         !group.layer.empty();
}

void close_group(const Group& group, TextBuffer& out) {
  if (needs_element(group)) out << "</g>\n";
}

class SvgShapePrinter {
 public:
  SvgShapePrinter(const FlatScene& scene, const SvgSurroundings& around, TextBuffer& out)
      : scene_(scene), around_(around), out_(out) {}

  void write(std::span<const FlatShape> shapes) {
    std::uint32_t open = around_.open_group;
    for (const FlatShape& shape : shapes) {
      move_between_groups(
          scene_.hierarchy.groups, std::exchange(open, shape.group), shape.group,
          [&](const Group& group) { close_group(group, out_); },
          [&](const Group& group) { open_group(group); });
      out_ << "<path";
      write_id(shape.id);
      write_style(scene_.palette.styles[shape.style]);
      write_path_data(scene_, shape, out_ << " d=\"");
      out_ << "\"/>\n";
    }
  }

 private:
  template <class... Parts>
  void attribute(std::string_view name, const Parts&... parts) {
    write_attribute(out_, name, parts...);
  }

  void open_group(const Group& group) {
    if (!needs_element(group)) return;
    out_ << "<g";
    write_id(group.id);
    if (!group.layer.empty()) {
      attribute("inkscape:groupmode", "layer");
      attribute("inkscape:label", XmlText{scene_.hierarchy.text(group.layer)});
    }
    if (group.opacity != 1) attribute("opacity", Significant{group.opacity, kOpacityDigits});
    if (group.clip != kNone) {
      attribute("clip-path", "url(#", around_.prefix, "clip", std::to_string(group.clip), ')');
    }
    if (group.mask != kNone) {
      attribute("mask", "url(#", around_.prefix, "mask", std::to_string(group.mask), ')');
    }
    out_ << ">\n";
  }

  /// Only the page's own shapes and groups have numbers, and so ids.
  void write_id(Name id) {
    if (id.empty() || ids_written_ == around_.id_numbers.size()) return;
    const std::size_t number = around_.id_numbers[ids_written_++];
    attribute("id", XmlText{scene_.hierarchy.text(id)}, number == 1 ? "" : '-' + std::to_string(number));
  }

  void write_paint(std::string_view name, std::string_view opacity_name, const Paint& paint) {
    if (paint.pattern != kNone) {
      attribute(name, "url(#", around_.prefix, "pattern", std::to_string(paint.pattern), ')');
    } else if (paint.gradient == kNone) {
      attribute(name, paint.color);
    } else {
      attribute(name, "url(#", around_.prefix, "gradient", std::to_string(paint.gradient), ')');
    }
    if (paint.color.alpha != 1) attribute(opacity_name, Significant{paint.color.alpha, kOpacityDigits});
  }

  void write_style(Style style) {
    if (around_.bare_width) {
      style.stroke = Paint{};
      style.pen = {.width = *around_.bare_width, .cap = LineCap::round, .join = LineJoin::round};
    }
    if (style.fill) {
      write_paint("fill", "fill-opacity", *style.fill);
    } else {
      attribute("fill", "none");
    }
    if (style.fill_rule != FillRule::nonzero) attribute("fill-rule", keyword(style.fill_rule));
    if (style.rendering != ShapeRendering::automatic) {
      attribute("shape-rendering", kRenderings[static_cast<std::size_t>(style.rendering)]);
    }
    if (!style.stroke) return;
    write_paint("stroke", "stroke-opacity", *style.stroke);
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
  std::size_t ids_written_ = 0;
};

}  // namespace

void write_svg_shapes(const FlatScene& scene, std::span<const FlatShape> shapes,
                      const SvgSurroundings& around, TextBuffer& out) {
  SvgShapePrinter(scene, around, out).write(shapes);
}

void close_svg_groups(const Hierarchy& hierarchy, std::uint32_t group, TextBuffer& out) {
  for (; group != kNone; group = hierarchy.groups[group].parent) close_group(hierarchy.groups[group], out);
}

}  // namespace pathflat
