#include <algorithm>
#include <charconv>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/limits.h"
#include "pathflat/emit/arc_spelling.h"
#include "pathflat/emit/escape.h"
#include "pathflat/emit/json/picture.h"
#include "pathflat/emit/json/properties.h"
#include "pathflat/emit/minify/path_data.h"
#include "pathflat/emit/numbers.h"
#include "pathflat/emit/writer.h"

namespace pathflat {
namespace {

void open_contour(const FlatScene& scene, std::uint32_t index, Closure closure, TextBuffer& out) {
  out << (closure == Closure::closed ? R"({"closed":true,)" : R"({"closed":false,)");
  if (scene.fills == FillMode::polygons) {
    out << (scene.is_hole(index) ? R"("hole":true,)" : R"("hole":false,)");
  }
}

void write_segments(const Contour& contour, const PointWriter& points, const CenterSpelling& centers,
                    TextBuffer& out) {
  points.write(contour.start(), out << R"("start":[)");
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
    } else if constexpr (std::is_same_v<Curve, ChordArc>) {
      const CenterSpelling::Form form = centers(curve);
      PointWriter(centers.rounding(), ',').write(form.center, out << R"({"type":"arc","center":[)");
      out << R"(],"degrees":)" << form.degrees;
    } else {
      out << R"({"type":"line")";
    }
    points.write(curve.end, out << R"(,"to":[)");
    out << "]}";
  });
  out << "]}";
}

void write_mesh(const Mesh& mesh, const PointWriter& points, TextBuffer& out) {
  constexpr std::size_t kLongestIndex = 10;
  points.write(mesh.vertices, "],[", out << R"(,"mesh":{"vertices":[[)");
  out << R"(]],"faces":[)";
  for (std::size_t i = 0; i < mesh.face_ends.size(); ++i) {
    if (i > 0) out << ',';
    char before = '[';
    for (const std::uint32_t corner : mesh.face(i)) {
      char* const room = (out << std::exchange(before, ',')).room(kLongestIndex);
      out.commit(std::to_chars(room, room + kLongestIndex, corner).ptr);
    }
    out << ']';
  }
  out << "]}";
}

void write_json_contours(const FlatScene& scene, const FlatShape& shape, const PointWriter& points,
                         const CenterSpelling& centers, TextBuffer& out) {
  out << (scene.kind == CurveKind::lines ? R"(,"polylines":[)" : R"(,"contours":[)");
  for (std::uint32_t i = shape.contours.begin; i < shape.contours.end; ++i) {
    if (i > shape.contours.begin) out << ',';
    if (scene.kind == CurveKind::lines) {
      const Polyline line = scene.lines[i];
      open_contour(scene, i, line.closure, out);
      points.write(line.points, "],[", out << R"("points":[[)");
      out << "]]}";
    } else {
      const Contour contour = scene.curves.contour(i);
      open_contour(scene, i, contour.closure, out);
      write_segments(contour, points, centers, out);
    }
  }
  out << ']';
}

void write_json_shapes(const FlatScene& scene, Spelling spelling, TextBuffer& out) {
  const PointWriter points(scene.rounding, ',');
  const CenterSpelling centers(scene.rounding, scene.conic_slack);
  JsonProperties properties(scene, AttributePlace::nested);
  JsonShapeExtras extras(scene);
  for (const FlatShape& shape : scene.shapes) {
    const bool is_first = scene.first_shape == 0 && &shape == scene.shapes.data();
    properties.write(shape, out << (is_first ? "{" : ",{"));
    extras.write(shape, out);
    if (spelling == Spelling::minified) {
      write_minified_path_data(scene, shape, out << R"(,"d":")");
      out << '"';
    } else {
      write_json_contours(scene, shape, points, centers, out);
    }
    if (shape.mesh != kNone) write_mesh(scene.meshes[shape.mesh], points, out);
    out << '}';
  }
}

class JsonWriter final : public Writer {
 public:
  explicit JsonWriter(const WriteOptions& options) : source_(options.source), spelling_(options.spelling) {}

  void begin(const FlatScene& head, TextBuffer& out) override {
    const Box& view = head.page.view_box;
    const Vector millimetres = head.page.size / pixels_per(Unit::mm, head.page.dpi);
    out << R"({"version":1,"source":)" << JsonText{source_} << R"(,"key":)" << JsonText{head.key}
        << R"(,"unit":")" << unit_name(head.unit);
    write_json_numbers(std::array{view.min.x, view.min.y, view.size().x, view.size().y}, kPageDigits,
                       out << R"(","viewBox":)");
    write_json_numbers(std::array{millimetres.x, millimetres.y}, kPageDigits, out << R"(,"sizeMm":)");
    out << R"(,"tolerance":)" << Significant{head.tolerance, kPageDigits};
    write_json_page_extras(head, out);
    out << R"(,"shapes":[)";
    is_drawing_ = head.page.kind == Page::Kind::drawing;
  }
  Printer next(const FlatScene& run) override {
    repeats_ += json_repeats_of(run);
    if (repeats_ > limits::kJsonRepeats) {
      throw Error(
          fmt::format("JSON would repeat more than the limit of {} gradient stops and group effects; "
                      "write SVG instead",
                      limits::kJsonRepeats));
    }
    has_shapes_ = has_shapes_ || !run.shapes.empty();
    has_paint_ = has_paint_ || std::ranges::any_of(run.shapes, [&](const FlatShape& shape) {
                   return run.palette.styles[shape.style].fill || run.palette.styles[shape.style].stroke;
                 });
    return [&run, this](TextBuffer& out) { write_json_shapes(run, spelling_, out); };
  }
  void end(TextBuffer& out) override {
    // A reader takes shapes without any paint for path data, and would show them.
    out << (is_drawing_ && has_shapes_ && !has_paint_ ? R"(],"bare":false})" : "]}") << '\n';
  }

 private:
  std::string source_;
  Spelling spelling_;
  std::size_t repeats_ = 0;
  bool is_drawing_ = true;
  bool has_shapes_ = false;
  bool has_paint_ = false;
};

}  // namespace

std::unique_ptr<Writer> make_json_writer(const WriteOptions& options) {
  return std::make_unique<JsonWriter>(options);
}

}  // namespace pathflat
