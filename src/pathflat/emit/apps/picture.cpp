#include "pathflat/emit/apps/picture.h"

#include "pathflat/base/error.h"
#include "pathflat/base/text.h"
#include "pathflat/emit/path_text.h"

namespace pathflat {
namespace {

/// The stroke that shows bare geometry, as a share of the page's longer side.
constexpr double kHairlineShare = 1.0 / 250;
/// Points that are mapped are rounded again, to so many more decimals that a float could not tell.
constexpr int kMappedDecimals = 3;

/// The contour by itself, as curves.
Path contour_as_path(const FlatScene& scene, std::uint32_t index) {
  Path path;
  if (scene.kind != CurveKind::lines) {
    path.add({scene.curves, {index, index + 1}});
  } else {
    path.add_polyline(scene.lines[index].points, scene.lines[index].closure);
  }
  return path;
}

/// XAML strokes no figure without segments, which is how path data spells a closed dot.
std::optional<Point> closed_dot_at(const FlatScene& scene, std::uint32_t index) {
  if (scene.kind == CurveKind::lines) {
    const Polyline line = scene.lines[index];
    const bool is_dot = line.closure == Closure::closed && line.points.size() == 2;
    return is_dot ? std::optional(line.points[0]) : std::nullopt;
  }
  const Contour contour = scene.curves.contour(index);
  const bool is_dot = contour.verbs.empty() || (contour.verbs.size() == 1 && contour.verbs[0] == Verb::line &&
                                                contour.points[1] == contour.start());
  return is_dot ? std::optional(contour.start()) : std::nullopt;
}

bool has_only_single_lines(const FlatScene& scene, const FlatShape& shape) {
  for (std::uint32_t i = shape.contours.begin; i < shape.contours.end; ++i) {
    const bool is_line = scene.kind == CurveKind::lines
                             ? scene.lines[i].points.size() == 2
                             : std::ranges::equal(scene.curves.contour(i).verbs, std::array{Verb::line});
    if (!is_line) return false;
  }
  return true;
}

void write_mapped_contour(const Contour& contour, const ShapeData& data, TextBuffer& out) {
  const Rounding rounding(data.scene.rounding.decimals() + kMappedDecimals);
  const auto placed = [&](Point p) { return rounding(data.map * p); };
  Path path;
  const auto add_conic = [&](const Conic& conic) {
    path.conic_to(placed(conic.control), conic.weight, placed(conic.end));
  };
  path.move_to(placed(contour.start()));
  contour.for_each_segment([&]<class Curve>(const Curve& curve) {
    if constexpr (std::is_same_v<Curve, Line>) {
      path.line_to(placed(curve.end));
    } else if constexpr (std::is_same_v<Curve, Cubic>) {
      path.cubic_to(placed(curve.control1), placed(curve.control2), placed(curve.end));
    } else if constexpr (std::is_same_v<Curve, Conic>) {
      add_conic(curve);
    } else {
      for (const Conic& conic : curve.to_conics()) add_conic(conic);
    }
  });
  if (contour.closure == Closure::closed) path.close();
  write_path_data(path, rounding, data.scene.conic_slack, out);
}

}  // namespace

TextBuffer& ElementWriter::new_line() {
  constexpr std::string_view kSpaces = "                                        ";
  return out_ << kSpaces.substr(0, 2 * (depth_ + open_.size()));
}

void ElementWriter::leave_to(std::size_t count) {
  while (open_.size() > count) {
    const std::string_view tag = open_.back();
    open_.pop_back();
    new_line() << "</" << tag << ">\n";
  }
}

void ElementWriter::write_comments(const Metadata& metadata) {
  for (const std::string& comment : metadata.comments) {
    new_line() << "<!--";
    for (const std::string_view line : split(comment, "\r\n")) out_ << ' ' << XmlText{line};
    out_ << " -->\n";
  }
}

TextBuffer& operator<<(TextBuffer& out, Argb value) {
  const auto byte = [&](long number) {
    constexpr std::string_view kDigits = "0123456789ABCDEF";
    out << kDigits[static_cast<std::size_t>(number / 16)] << kDigits[static_cast<std::size_t>(number % 16)];
  };
  out << '#';
  if (const long alpha = std::lround(255 * value.color.alpha); alpha < 255) byte(alpha);
  for (const std::uint8_t channel : {value.color.red, value.color.green, value.color.blue}) byte(channel);
  return out;
}

PictureFrame::PictureFrame(const Page& page) : box(page.visible_box()), size(page.size) {
  if (box.has_area() && size.x > 0 && size.y > 0) return;
  const double side = std::max(box.size().x, box.size().y);
  const double margin = side > 0 ? side / 50 : 0.5;
  const Vector grow{box.size().x > 0 ? 0 : margin, box.size().y > 0 ? 0 : margin};
  box = {box.min - grow, box.max + grow};
  size = box.size();
}

TextBuffer& operator<<(TextBuffer& out, const BoxData& data) {
  const auto& [min, max] = data.box;
  return out << 'M' << as_float(min.x) << ' ' << as_float(min.y) << 'H' << as_float(max.x) << 'V'
             << as_float(max.y) << 'H' << as_float(min.x) << 'Z';
}

TextBuffer& operator<<(TextBuffer& out, const ShapeData& data) {
  const FlatScene& scene = data.scene;
  for (std::uint32_t i = data.shape.contours.begin; i < data.shape.contours.end; ++i) {
    if (data.map != Affine{}) {
      write_mapped_contour(contour_as_path(scene, i).contour(0), data, out);
    } else if (const std::optional<Point> dot = closed_dot_at(scene, i)) {
      PointWriter(scene.rounding, ' ').write(std::array{*dot, *dot}, "L", out << 'M');
    } else {
      write_path_data(scene, {.contours = {i, i + 1}}, out);
    }
  }
  return out;
}

TextBuffer& operator<<(TextBuffer& out, const ClipData& data) {
  const auto& [scene, clip] = data;
  if (clip.rings.empty() && clip.curves.contour_count() == 0) return out << "M0 0L0 0Z";
  write_path_data(clip.rings, {0, clip.rings.size()}, scene.rounding, out);
  write_path_data(clip.curves, scene.rounding, scene.conic_slack, out);
  return out;
}

Style shown_style(const FlatScene& scene, const FlatShape& shape) {
  Style style = scene.palette.styles[shape.style];
  if (scene.page.kind == Page::Kind::bare_geometry && scene.tracks == TrackMode::off) {
    const Vector size = PictureFrame(scene.page).box.size();
    style.stroke = Paint{};
    style.pen = {
        .width = kHairlineShare * std::max(size.x, size.y), .cap = LineCap::round, .join = LineJoin::round};
  }
  // SVG fills a line black by default, which is not seen, and would keep an icon from being tinted.
  if (!scene.palette.is_visible(style.fill) || has_only_single_lines(scene, shape)) style.fill.reset();
  if (!scene.palette.is_visible(style.stroke) || !(style.pen.width > 0)) style.stroke.reset();
  return style;
}

void require_converted_for(Toolkit toolkit, const FlatScene& scene) {
  const bool has_dashes = std::ranges::any_of(scene.shapes, [&](const FlatShape& shape) {
    const Style& style = scene.palette.styles[shape.style];
    return style.dashes != kNone && scene.palette.is_visible(style.stroke);
  });
  if (!scene.contents.empty() || (toolkit == Toolkit::winui && !scene.clips.empty()) ||
      (toolkit == Toolkit::android && has_dashes)) {
    throw Error(Error::Cause::options,
                "this drawing was not converted for that format and dialect; call convert_for, or "
                "convert_and_write for a dialect");
  }
}

}  // namespace pathflat
