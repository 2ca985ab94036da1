#include "pathflat/emit/svg/defs.h"

#include <unordered_map>

#include "pathflat/emit/keywords.h"
#include "pathflat/emit/path_text.h"
#include "pathflat/emit/svg/attribute.h"
#include "pathflat/emit/svg/color_attributes.h"
#include "pathflat/emit/svg/shapes.h"

namespace pathflat {
namespace {

/// A gradient may be tiny and far from the origin, where its transform and its points nearly cancel.
constexpr int kGradientDigits = 9;

void write_matrix(std::string_view name, const Affine& m, int digits, TextBuffer& out) {
  if (m == Affine{}) return;
  std::string_view before = "=\"matrix(";
  out << ' ' << name;
  for (const double value : {m.a, m.b, m.c, m.d, m.e, m.f}) {
    out << std::exchange(before, " ") << Significant{value, digits};
  }
  out << ")\"";
}

void write_geometry(const Gradient& gradient, TextBuffer& out) {
  const auto attribute = [&](std::string_view name, double value) {
    out << ' ' << name << "=\"" << Significant{value, kGradientDigits} << '"';
  };
  const bool is_linear = gradient.kind == Gradient::Kind::linear;
  attribute(is_linear ? "x1" : "fx", gradient.start.x);
  attribute(is_linear ? "y1" : "fy", gradient.start.y);
  attribute(is_linear ? "x2" : "cx", gradient.end.x);
  attribute(is_linear ? "y2" : "cy", gradient.end.y);
  if (!is_linear) attribute("r", gradient.end_radius);
  if (gradient.start_radius > 0) attribute("fr", gradient.start_radius);
  if (gradient.spread != Gradient::Spread::pad) out << " spreadMethod=\"" << keyword(gradient.spread) << '"';
  write_matrix("gradientTransform", gradient.transform, kGradientDigits, out);
}

void write_stops(const FlatScene& scene, Range stops, TextBuffer& out) {
  const Themes& themes = scene.hierarchy.themes;
  for (const GradientStop& stop : stops.of(scene.palette.stops)) {
    write_attribute(out << "<stop", "offset", Significant{stop.offset});
    ColorAttributes colors(themes, out);
    colors.write("stop-color", "stop-opacity", stop.color, stop.theme);
    colors.finish();
    out << "/>";
  }
}

void write_gradients(const FlatScene& scene, std::string_view prefix, TextBuffer& out) {
  const Palette& palette = scene.palette;
  // Stops that several gradients share are written once, in a gradient that holds nothing else.
  std::unordered_map<std::uint32_t, std::size_t> uses;
  for (const Gradient& gradient : palette.gradients) {
    if (++uses[gradient.stops.begin] != 2) continue;
    out << "<linearGradient id=\"" << prefix << "stops" << std::to_string(gradient.stops.begin) << "\">";
    write_stops(scene, gradient.stops, out);
    out << "</linearGradient>\n";
  }
  for (std::size_t i = 0; i < palette.gradients.size(); ++i) {
    const Gradient& gradient = palette.gradients[i];
    const std::string_view tag =
        gradient.kind == Gradient::Kind::linear ? "linearGradient" : "radialGradient";
    out << '<' << tag << " id=\"" << prefix << "gradient" << std::to_string(i)
        << R"(" gradientUnits="userSpaceOnUse")";
    write_geometry(gradient, out);
    if (uses[gradient.stops.begin] > 1) {
      out << " xlink:href=\"#" << prefix << "stops" << std::to_string(gradient.stops.begin) << "\"/>\n";
    } else {
      write_stops(scene, gradient.stops, out << '>');
      out << "</" << tag << ">\n";
    }
  }
}

void write_content(const FlatScene& scene, std::uint32_t content, std::string_view prefix, TextBuffer& out) {
  write_svg_content(scene, scene.contents[content], prefix, out << ">\n");
}

void write_size(Vector size, TextBuffer& out) {
  write_attribute(out, "width", Significant{size.x, kPageDigits});
  write_attribute(out, "height", Significant{size.y, kPageDigits});
}

void write_patterns(const FlatScene& scene, std::string_view prefix, TextBuffer& out) {
  std::unordered_map<std::uint32_t, std::size_t> first_with_content;
  for (std::size_t i = 0; i < scene.palette.patterns.size(); ++i) {
    const Pattern& pattern = scene.palette.patterns[i];
    write_attribute(out << "<pattern", "id", prefix, "pattern", std::to_string(i));
    write_size(pattern.size, out << R"( patternUnits="userSpaceOnUse")");
    write_matrix("patternTransform", pattern.transform, kPageDigits, out);
    const std::size_t first = first_with_content.emplace(pattern.content, i).first->second;
    if (first == i) {
      write_content(scene, pattern.content, prefix, out);
      out << "</pattern>\n";
      continue;
    }
    // What is not given here would be taken from the other.
    if (pattern.transform == Affine{}) write_attribute(out, "patternTransform", "scale(1)");
    write_attribute(out, "xlink:href", '#', prefix, "pattern", std::to_string(first));
    out << "/>\n";
  }
}

void write_masks(const FlatScene& scene, std::string_view prefix, TextBuffer& out) {
  for (std::size_t i = 0; i < scene.masks.size(); ++i) {
    const FlatMask& mask = scene.masks[i];
    write_attribute(out << "<mask", "id", prefix, "mask", std::to_string(i));
    write_attribute(out << R"( maskUnits="userSpaceOnUse")", "x", Significant{mask.box.min.x, kPageDigits});
    write_attribute(out, "y", Significant{mask.box.min.y, kPageDigits});
    write_size(mask.box.size(), out);
    if (mask.kind == MaskKind::alpha) write_attribute(out, "style", "mask-type:alpha");
    if (mask.kind == MaskKind::linear_luminance) write_attribute(out, "color-interpolation", "linearRGB");
    write_content(scene, mask.content, prefix, out);
    out << "</mask>\n";
  }
}

}  // namespace

void write_svg_defs(const FlatScene& scene, std::string_view prefix, TextBuffer& out) {
  if (scene.palette.gradients.empty() && scene.clips.empty() && scene.contents.empty()) return;
  write_gradients(scene, prefix, out << "<defs>\n");
  for (std::size_t i = 0; i < scene.clips.size(); ++i) {
    const FlatClip& clip = scene.clips[i];
    out << "<clipPath id=\"" << prefix << "clip" << std::to_string(i) << "\"><path";
    if (clip.rule != FillRule::nonzero) out << " clip-rule=\"" << keyword(clip.rule) << '"';
    write_path_data(scene, clip, out << " d=\"");
    out << (clip.rings.empty() && clip.curves.contour_count() == 0 ? "M0 0Z" : "") << "\"/></clipPath>\n";
  }
  write_patterns(scene, prefix, out);
  write_masks(scene, prefix, out);
  out << "</defs>\n";
}

}  // namespace pathflat
