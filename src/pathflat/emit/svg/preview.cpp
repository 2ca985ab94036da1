#include "pathflat/emit/svg/preview.h"

#include "pathflat/emit/escape.h"
#include "pathflat/emit/path_text.h"
#include "pathflat/scene/travel.h"

namespace pathflat {
namespace {

// In the picture's pixels.
constexpr double kDrawingSide = 720;
constexpr double kLeastWidth = 640;
constexpr double kMargin = 24;
constexpr double kCaptionHeight = 44;

Box bounds_of(const FlatScene& scene) {
  Box box = pathflat::bounds_of(scene.lines.points);
  for (const Contour contour : PathView(scene.curves)) {
    contour.for_each_segment([&]<class Curve>(const Curve& curve) {
      box.include(tight_bounds(curve));
      if constexpr (std::is_same_v<Curve, Conic>) box.include(curve.control);
      if constexpr (std::is_same_v<Curve, Cubic>) {
        box.include(pathflat::bounds_of(std::array{curve.control1, curve.control2}));
      }
    });
  }
  return box;
}

Polylines faces_of(const FlatScene& scene) {
  Polylines faces;
  for (const Mesh& mesh : scene.meshes) {
    for (std::size_t i = 0; i < mesh.face_ends.size(); ++i) {
      for (const std::uint32_t corner : mesh.face(i)) faces.points.push_back(mesh.vertices[corner]);
      faces.finish(Closure::closed);
    }
  }
  return faces;
}

/// The vertices, the control points, and the lines that join the two.
struct Marks {
  Polylines vertices;
  Polylines controls;
  Polylines handles;

  explicit Marks(const FlatScene& scene) {
    const auto dot = [](Polylines& dots, Point p) { dots.add({{&p, 1}}); };
    for (const Point p : scene.lines.points) dot(vertices, p);
    for (const Contour contour : PathView(scene.curves)) {
      dot(vertices, contour.start());
      contour.for_each_segment([&]<class Curve>(const Curve& curve) {
        const auto handle = [&](Point end, Point control) {
          handles.add({std::array{end, control}});
          dot(controls, control);
        };
        dot(vertices, curve.end);
        if constexpr (std::is_same_v<Curve, Conic>) {
          handle(curve.start, curve.control);
          handles.add({std::array{curve.end, curve.control}});
        } else if constexpr (std::is_same_v<Curve, Cubic>) {
          handle(curve.start, curve.control1);
          handle(curve.end, curve.control2);
        }
      });
    }
  }
};

}  // namespace

std::string emit_preview(const FlatScene& result, const FlatScene& truth, std::string_view title,
                         YAxis y_axis) {
  Box box = bounds_of(result);
  box.include(PathView(truth.curves).tight_bounds());
  Polylines removed = result.removed.lines;
  std::ranges::transform(removed.points, removed.points.begin(), result.rounding);
  box.include(pathflat::bounds_of(removed.points));
  Polylines travel;
  for (const Line& move : travel_moves(result)) travel.add({std::array{move.start, move.end}});
  Polylines start;
  if (!travel.empty()) start.add({travel[0].points.first(1)});
  box.include(pathflat::bounds_of(start.points));
  if (box.empty()) box = result.page.view_box;
  const double side = std::max(box.size().x, box.size().y);
  const double scale = side > 0 ? kDrawingSide / side : 1;
  const Vector size{std::max(scale * box.size().x + 2 * kMargin, kLeastWidth),
                    scale * box.size().y + 2 * kMargin + kCaptionHeight};
  const bool is_y_up = y_axis == YAxis::up;
  const Vector shift{(size.x - scale * box.size().x) / 2 - scale * box.min.x,
                     kMargin + scale * (is_y_up ? box.max.y : -box.min.y)};

  TextBuffer out;
  out << R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" << Significant{size.x} << R"(" height=")"
      << Significant{size.y} << R"(" viewBox="0 0 )" << Significant{size.x} << ' ' << Significant{size.y}
      << "\">\n"
      << R"(<rect width="100%" height="100%" fill="#fff"/>)" << '\n'
      << R"(<g fill="none" stroke-linecap="round" stroke-linejoin="round" transform="translate()"
      << Significant{shift.x, kPageDigits} << ' ' << Significant{shift.y, kPageDigits} << ") scale("
      << Significant{scale, kPageDigits};
  if (is_y_up) out << ' ' << Significant{-scale, kPageDigits};
  out << ")\">\n";
  const auto open_path = [&](std::string_view id, std::string_view color, double pixels) -> TextBuffer& {
    return out << "<path id=\"" << id << "\" stroke=\"" << color << "\" stroke-width=\""
               << Significant{pixels / scale} << "\" d=\"";
  };
  const auto shapes = [&](std::string_view id, std::string_view color, double pixels,
                          const FlatScene& scene) {
    open_path(id, color, pixels);
    for (const FlatShape& shape : scene.shapes) write_path_data(scene, shape, out);
    out << "\"/>\n";
  };
  const auto lines = [&](std::string_view id, std::string_view color, double pixels, const Polylines& drawn) {
    if (drawn.empty()) return;
    write_path_data(drawn, {0, drawn.size()}, result.rounding, open_path(id, color, pixels));
    out << "\"/>\n";
  };
  const Marks marks(result);
  shapes("true-curves", "#b9d7f2", 5, truth);
  lines("removed", "#fbe6c8", 6, removed);
  if (!result.meshes.empty()) out << R"(<g fill="#8a5cd6" fill-opacity="0.1">)" << '\n';
  lines("faces", "#8a5cd6", 0.75, faces_of(result));
  if (!result.meshes.empty()) out << "</g>\n";
  lines("travel", "#c9a7e8", 0.75, travel);
  lines("travel-start", "#8a4fc7", 11, start);
  lines("handles", "#9aa3ad", 0.75, marks.handles);
  shapes("output", "#16202b", 1.25, result);
  lines("control-points", "#2f9e5b", 4.5, marks.controls);
  lines("vertices", "#e0452b", 5.5, marks.vertices);

  out << "</g>\n<g font-family=\"sans-serif\" font-size=\"14\" fill=\"#16202b\">\n";
  const auto open_text = [&](double above_bottom) -> TextBuffer& {
    return out << "<text x=\"" << Significant{kMargin} << "\" y=\"" << Significant{size.y - above_bottom}
               << "\">";
  };
  open_text(34) << XmlText{title} << (title.empty() ? "" : ": ") << std::to_string(result.curves_in)
                << (result.curves_in == 1 ? " curve in, " : " curves in, ")
                << std::to_string(result.point_count()) << " points out, tolerance "
                << Significant{result.tolerance, 4} << ' '
                << (result.unit == Unit::user ? "units" : unit_name(result.unit)) << "</text>\n";
  open_text(14) << "Blue: true curves. Black: output. Red: vertices."
                << (marks.controls.empty() ? "" : " Green: control points.")
                << (result.meshes.empty() ? "" : " Violet: faces.")
                << (removed.empty() ? "" : " Sand: removed.") << (travel.empty() ? "" : " Violet: travel.")
                << "</text>\n</g>\n</svg>\n";
  return out.take();
}

}  // namespace pathflat
