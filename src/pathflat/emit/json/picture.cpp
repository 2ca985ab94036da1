#include "pathflat/emit/json/picture.h"

#include <array>
#include <utility>

#include "pathflat/base/limits.h"
#include "pathflat/emit/escape.h"
#include "pathflat/emit/json/properties.h"
#include "pathflat/emit/keywords.h"
#include "pathflat/emit/numbers.h"

namespace pathflat {
namespace {

/// As many as a browser's floats hold, as in SVG output.
constexpr int kJsonGradientDigits = 9;

void write_json_metadata(const Metadata& metadata, TextBuffer& out) {
  constexpr std::string_view kOpener = R"(,"metadata":{")";
  std::string_view before = kOpener;
  const auto member = [&](std::string_view name) -> TextBuffer& {
    return out << std::exchange(before, ",\"") << name << "\":";
  };
  const auto label = [&](std::string_view name, std::string_view id_name, const Metadata::Label& given) {
    if (given.text.empty()) return;
    member(name) << JsonText{given.text};
    if (!given.id.empty()) member(id_name) << JsonText{given.id};
  };
  if (!metadata.attributes.empty()) {
    member("attributes");
    char separator = '{';
    for (const auto& [name, value] : metadata.attributes) {
      out << std::exchange(separator, ',') << JsonText{name} << ':' << JsonText{value};
    }
    out << '}';
  }
  label("title", "titleId", metadata.title);
  label("description", "descriptionId", metadata.description);
  if (!metadata.comments.empty()) {
    member("comments");
    char separator = '[';
    for (const std::string& comment : metadata.comments) {
      out << std::exchange(separator, ',') << JsonText{comment};
    }
    out << ']';
  }
  if (!metadata.has_size) member("sized") << "false";
  if (metadata.color) member("color") << '"' << *metadata.color << '"';
  if (before != kOpener) out << '}';
}

void write_json_gradient(const Paint& paint, const FlatScene& scene, TextBuffer& out) {
  const Gradient& gradient = scene.palette.gradients[paint.gradient];
  const bool is_radial = gradient.kind == Gradient::Kind::radial;
  const Affine& m = gradient.transform;
  out << R"({"type":")" << (is_radial ? "radial" : "linear") << R"(","color":")" << paint.color;
  write_json_numbers(std::array{gradient.start.x, gradient.start.y}, kJsonGradientDigits,
                     out << R"(","start":)");
  write_json_numbers(std::array{gradient.end.x, gradient.end.y}, kJsonGradientDigits, out << R"(,"end":)");
  if (is_radial) {
    out << R"(,"startRadius":)" << Significant{gradient.start_radius, kJsonGradientDigits}
        << R"(,"endRadius":)" << Significant{gradient.end_radius, kJsonGradientDigits};
  }
  write_json_numbers(std::array{m.a, m.b, m.c, m.d, m.e, m.f}, kJsonGradientDigits,
                     out << R"(,"transform":)");
  out << R"(,"spread":")" << keyword(gradient.spread) << R"(","stops":)";
  char separator = '[';
  for (const GradientStop& stop : gradient.stops.of(scene.palette.stops)) {
    out << std::exchange(separator, ',') << R"({"offset":)" << Significant{stop.offset} << R"(,"color":")"
        << stop.color << R"(","opacity":)" << Significant{stop.color.alpha, kOpacityDigits};
    if (const std::string_view css = scene.hierarchy.themes.css(stop.theme); !css.empty()) {
      out << R"(,"theme":)" << JsonText{css};
    }
    out << '}';
  }
  out << "]}";
}

void write_json_paint_extras(std::string_view name, const Paint& paint, const FlatScene& scene,
                             TextBuffer& out) {
  if (paint.gradient != kNone) {
    write_json_gradient(paint, scene, out << ",\"" << name << "Gradient\":");
  } else if (paint.theme != kNone) {
    out << ",\"" << name << "Theme\":"
        << JsonText{paint.theme == Themes::kUnset ? "inherit" : scene.hierarchy.themes.css(paint.theme)};
  }
}

bool has_json_effect(const Group& group) {
  return group.opacity != 1 || group.blend != BlendMode::normal || group.is_isolated;
}

/// Outermost first. Returns how many of the group and those around it have an id.
std::size_t write_json_effects(const Hierarchy& hierarchy, std::uint32_t index, TextBuffer& out) {
  if (index == kNone) return 0;
  const Group& group = hierarchy.groups[index];
  const std::size_t depth = write_json_effects(hierarchy, group.parent, out);
  if (has_json_effect(group)) {
    out << (out.view().empty() ? R"(,"effects":[)" : ",") << R"({"group":)" << std::to_string(index)
        << R"(,"depth":)" << std::to_string(depth);
    if (!group.id.empty()) out << R"(,"named":true)";
    out << R"(,"opacity":)" << Significant{group.opacity, kOpacityDigits};
    if (group.blend != BlendMode::normal) out << R"(,"blend":")" << keyword(group.blend) << '"';
    if (group.is_isolated) out << R"(,"isolated":true)";
    out << '}';
  }
  return group.id.empty() ? depth : depth + 1;
}

}  // namespace

void write_json_page_extras(const FlatScene& scene, TextBuffer& out) {
  const Page& page = scene.page;
  if (page.width_unit != std::max(scene.unit, Unit::px)) {
    out << R"(,"sizeUnit":")" << unit_name(page.width_unit) << '"';
  }
  if (const Fit& fit = page.fit; fit.mode != Fit{}.mode || fit.alignment != Fit{}.alignment) {
    out << R"(,"fit":{"mode":")"
        << (fit.mode == Fit::Mode::meet    ? "meet"
            : fit.mode == Fit::Mode::slice ? "slice"
                                           : "stretch");
    write_json_numbers(std::array{fit.alignment.x, fit.alignment.y}, kPageDigits, out << R"(","align":)");
    out << '}';
  }
  if (page.background) {
    out << R"(,"background":")" << *page.background << R"(","backgroundOpacity":)"
        << Significant{page.background->alpha, kOpacityDigits};
  }
  write_json_metadata(scene.hierarchy.metadata, out);
}

std::size_t json_repeats_of(const FlatScene& scene) {
  const std::vector<Group>& groups = scene.hierarchy.groups;
  const auto stops_of = [&](const std::optional<Paint>& paint) {
    return paint && paint->gradient != kNone ? scene.palette.gradients[paint->gradient].stops.size() : 0;
  };
  std::size_t repeats = 0;
  for (const FlatShape& shape : scene.shapes) {
    const Style& style = scene.palette.styles[shape.style];
    repeats += stops_of(style.fill) + stops_of(style.stroke);
    for (std::uint32_t i = shape.group; i != kNone; i = groups[i].parent) {
      if (has_json_effect(groups[i])) ++repeats;
    }
    if (repeats > limits::kJsonRepeats) break;  // before the sum can overflow
  }
  return repeats;
}

void JsonShapeExtras::write(const FlatShape& shape, TextBuffer& out) {
  const Style& style = scene_.palette.styles[shape.style];
  if (style.fill) write_json_paint_extras("fill", *style.fill, scene_, out);
  if (style.stroke) {
    write_json_paint_extras("stroke", *style.stroke, scene_, out);
    if (const Pen& pen = style.pen; pen.join == LineJoin::miter) {
      if (pen.miter_limit != Pen{}.miter_limit) {
        out << R"(,"strokeMiterlimit":)" << Significant{pen.miter_limit};
      }
      if (pen.long_miter == LongMiter::cut) out << R"(,"strokeLongMiter":"cut")";
    }
    if (style.fill && style.order == PaintOrder::stroke_first) out << R"(,"paintOrder":"stroke")";
  }
  if (style.rendering != ShapeRendering::automatic) {
    out << R"(,"shapeRendering":")" << kShapeRenderingNames[static_cast<std::size_t>(style.rendering)] << '"';
  }
  if (std::exchange(group_, shape.group) != shape.group) {
    effects_.clear();
    write_json_effects(scene_.hierarchy, group_, effects_);
    if (!effects_.view().empty()) effects_ << ']';
  }
  out << effects_.view();
}

}  // namespace pathflat
