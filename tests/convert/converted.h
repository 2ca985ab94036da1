#pragma once

#include <string>

#include "pathflat/convert/convert.h"
#include "pathflat/pathflat.h"

namespace pathflat::test {

inline std::string on_page(const std::string& body) {
  return R"(<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100" viewBox="0 0 100 100">)" + body +
         "</svg>";
}

/// Some SVG on a page of 100 by 100, converted.
struct Converted {
  explicit Converted(const std::string& body, const ConvertOptions& options = {})
      : flat(convert(read(on_page(body), {}, diagnostics).front().scene(), options, diagnostics)) {}

  [[nodiscard]] const Style& style(std::size_t shape) const {
    return flat.palette.styles[flat.shapes.at(shape).style];
  }
  [[nodiscard]] Polylines lines(std::size_t shape) const {
    Polylines own;
    const Range contours = flat.shapes.at(shape).contours;
    for (std::uint32_t i = contours.begin; i < contours.end; ++i) own.add(flat.lines[i]);
    return own;
  }
  /// For a shape whose holes run against its outlines.
  [[nodiscard]] double area(std::size_t shape) const {
    const Polylines rings = lines(shape);
    double sum = 0;
    for (const Polyline ring : rings) sum += signed_area(ring.points);
    return std::abs(sum);
  }
  [[nodiscard]] double length(std::size_t shape) const {
    const Polylines own = lines(shape);
    double sum = 0;
    for (const Polyline line : own) sum += polyline_length(line.points);
    return sum;
  }
  /// How much of a point the fills cover, one over the other.
  [[nodiscard]] double coverage(Point p) const {
    double covered = 0;
    for (std::size_t shape = 0; shape < flat.shapes.size(); ++shape) {
      const Polylines rings = lines(shape);
      double turned = 0;
      for (const Polyline ring : rings) {
        for (std::size_t i = 0; i < ring.points.size(); ++i) {
          turned += angle_between(ring.points[i] - p, ring.points[(i + 1) % ring.points.size()] - p);
        }
      }
      const long winding = std::lround(turned / kTurn);
      const Style& own = style(shape);
      if (!own.fill || (own.fill_rule == FillRule::evenodd ? winding % 2 : winding) == 0) continue;
      covered += (1 - covered) * own.fill->color.alpha * flat.hierarchy.opacity_of(flat.shapes[shape].group);
    }
    return covered;
  }
  [[nodiscard]] bool warns(std::string_view part) const {
    return std::ranges::any_of(diagnostics.warnings(), [&](const Warning& warning) {
      return warning.message.find(part) != std::string::npos;
    });
  }

  Diagnostics diagnostics;
  FlatScene flat;
};

}  // namespace pathflat::test
