#include "pathflat/emit/emit.h"
#include "pathflat/emit/escape.h"
#include "pathflat/emit/keywords.h"
#include "pathflat/emit/numbers.h"

namespace pathflat {
namespace {

void write_numbers(std::span<const double> numbers, int digits, TextBuffer& out) {
  for (const double& number : numbers) {
    out << (&number == numbers.data() ? '[' : ',') << Significant{number, digits};
  }
  out << ']';
}

void write_paint(std::string_view name, const std::optional<Paint>& paint, TextBuffer& out) {
  out << ",\"" << name << "\":";
  if (paint) {
    out << '"' << paint->color << "\",\"" << name
        << "Opacity\":" << Significant{paint->color.alpha, kOpacityDigits};
  } else {
    out << "null,\"" << name << "Opacity\":null";
  }
}

void write_style(const Style& style, const Palette& palette, TextBuffer& out) {
  write_paint("fill", style.fill, out);
  out << R"(,"fillRule":")" << keyword(style.fill_rule) << '"';
  write_paint("stroke", style.stroke, out);
  out << R"(,"strokeWidth":)" << Significant{style.pen.width} << R"(,"strokeLinecap":")"
      << keyword(style.pen.cap) << R"(","strokeLinejoin":")" << keyword(style.pen.join)
      << R"(","strokeDashes":)";
  if (style.dashes == kNone) {
    out << "null";
    return;
  }
  const DashPattern& pattern = palette.dashes[style.dashes];
  write_numbers(pattern.lengths, Significant{}.digits, out << R"({"lengths":)");
  out << R"(,"offset":)" << Significant{pattern.offset} << '}';
}

/// Returns whether it wrote any.
bool write_group_ids(const Hierarchy& hierarchy, std::uint32_t group, TextBuffer& out) {
  if (group == kNone) return false;
  const bool has_outer = write_group_ids(hierarchy, hierarchy.groups[group].parent, out);
  const Name id = hierarchy.groups[group].id;
  if (!id.empty()) out << (has_outer ? "," : "") << JsonText{hierarchy.text(id)};
  return has_outer || !id.empty();
}

void write_membership(const Hierarchy& hierarchy, std::uint32_t group, TextBuffer& out) {
  write_group_ids(hierarchy, group,
                  out << R"(,"layer":)" << JsonText{hierarchy.layer_of(group)} << R"(,"groups":[)");
  out << R"(],"opacity":)" << Significant{hierarchy.opacity_of(group), kOpacityDigits};
}

std::string_view opening(Closure closure) {
  return closure == Closure::closed ? R"({"closed":true,)" : R"({"closed":false,)";
}

void write_contour(const Contour& contour, const PointWriter& points, TextBuffer& out) {
  points.write(contour.start(), out << opening(contour.closure) << R"("start":[)");
  std::string_view before = R"(],"segments":[)";
  contour.for_each_segment([&]<class Curve>(const Curve& curve) {
    out << std::exchange(before, ",");
    if constexpr (std::is_same_v<Curve, Conic>) {
      points.write(curve.control, out << R"({"type":"conic","control":[)");
      out << R"(],"weight":)" << Exact{curve.weight};
    } else if constexpr (std::is_same_v<Curve, Cubic>) {
      points.write(curve.control1, out << R"({"type":"cubic","control1":[)");
      points.write(curve.control2, out << R"(],"control2":[)");
      out << ']';
    } else {
      out << R"({"type":"line")";
    }
    points.write(curve.end, out << R"(,"to":[)");
    out << "]}";
  });
  out << "]}";
}

void write_geometry(const FlatScene& scene, Range contours, TextBuffer& out) {
  const PointWriter points(scene.rounding, ',');
  out << (scene.kind == CurveKind::lines ? R"(,"polylines":[)" : R"(,"contours":[)");
  for (std::uint32_t i = contours.begin; i < contours.end; ++i) {
    if (i > contours.begin) out << ',';
    if (scene.kind == CurveKind::lines) {
      const Polyline line = scene.lines[i];
      points.write(line.points, "],[", out << opening(line.closure) << R"("points":[[)");
      out << "]]}";
    } else {
      write_contour(scene.curves.contour(i), points, out);
    }
  }
  out << ']';
}

}  // namespace

void write_json(const FlatScene& scene, const WriteOptions& options, TextBuffer& out) {
  const Box& view = scene.page.view_box;
  const Vector millimetres = scene.page.size / pixels_per(Unit::mm, scene.page.dpi);
  out << R"({"version":1,"source":)" << JsonText{options.source} << R"(,"key":)" << JsonText{scene.key}
      << R"(,"unit":")" << unit_name(scene.unit);
  write_numbers(std::array{view.min.x, view.min.y, view.size().x, view.size().y}, kPageDigits,
                out << R"(","viewBox":)");
  write_numbers(std::array{millimetres.x, millimetres.y}, kPageDigits, out << R"(,"sizeMm":)");
  out << R"(,"tolerance":)" << Significant{scene.tolerance, kPageDigits} << R"(,"shapes":[)";

  // Neighbours mostly share their group or their style, so the text of each is kept.
  TextBuffer membership;
  TextBuffer style;
  const FlatShape* previous = nullptr;
  for (const FlatShape& shape : scene.shapes) {
    if (previous == nullptr || previous->group != shape.group) {
      membership.clear();
      write_membership(scene.hierarchy, shape.group, membership);
    }
    if (previous == nullptr || previous->style != shape.style) {
      style.clear();
      write_style(scene.palette.styles[shape.style], scene.palette, style);
    }
    out << (previous == nullptr ? R"({"id":)" : R"(,{"id":)") << JsonText{scene.hierarchy.text(shape.id)}
        << membership.view() << style.view();
    write_geometry(scene, shape.contours, out);
    out << '}';
    previous = &shape;
  }
  out << "]}\n";
}

}  // namespace pathflat
