#include "pathflat/emit/svg_defs.h"

#include <unordered_map>

#include "pathflat/emit/escape.h"
#include "pathflat/emit/keywords.h"
#include "pathflat/emit/path_text.h"

namespace pathflat {
namespace {

/// A gradient may be tiny and far from the origin, where its transform and its points nearly cancel.
constexpr int kGradientDigits = 9;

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
  if (const Affine& m = gradient.transform; m != Affine{}) {
    std::string_view before = " gradientTransform=\"matrix(";
    for (const double value : {m.a, m.b, m.c, m.d, m.e, m.f}) {
      out << std::exchange(before, " ") << Significant{value, kGradientDigits};
    }
    out << ")\"";
  }
}

void write_stops(std::span<const GradientStop> stops, TextBuffer& out) {
  for (const GradientStop& stop : stops) {
    out << "<stop offset=\"" << Significant{stop.offset} << "\" stop-color=\"" << stop.color << '"';
    if (stop.color.alpha != 1) {
      out << " stop-opacity=\"" << Significant{stop.color.alpha, kOpacityDigits} << '"';
    }
    out << "/>";
  }
}

void write_gradients(const Palette& palette, std::string_view prefix, TextBuffer& out) {
  // Stops that several gradients share are written once, in a gradient that holds nothing else.
  std::unordered_map<std::uint32_t, std::size_t> uses;
  for (const Gradient& gradient : palette.gradients) {
    if (++uses[gradient.stops.begin] != 2) continue;
    out << "<linearGradient id=\"" << prefix << "stops" << std::to_string(gradient.stops.begin) << "\">";
    write_stops(gradient.stops.of(palette.stops), out);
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
      write_stops(gradient.stops.of(palette.stops), out << '>');
      out << "</" << tag << ">\n";
    }
  }
}

}  // namespace

void write_svg_defs(const FlatScene& scene, std::string_view prefix, TextBuffer& out) {
  if (scene.palette.gradients.empty() && scene.clips.empty()) return;
  write_gradients(scene.palette, prefix, out << "<defs>\n");
  for (std::size_t i = 0; i < scene.clips.size(); ++i) {
    const FlatClip& clip = scene.clips[i];
    out << "<clipPath id=\"" << prefix << "clip" << std::to_string(i) << "\"><path";
    if (clip.rule != FillRule::nonzero) out << " clip-rule=\"" << keyword(clip.rule) << '"';
    write_path_data(clip.rings, {0, clip.rings.size()}, scene.rounding, out << " d=\"");
    out << (clip.rings.empty() ? "M0 0Z" : "") << "\"/></clipPath>\n";
  }
  out << "</defs>\n";
}

}  // namespace pathflat
