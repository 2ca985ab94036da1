#include <set>

#include "pathflat/emit/escape.h"
#include "pathflat/emit/json/properties.h"
#include "pathflat/emit/numbers.h"
#include "pathflat/emit/writer.h"
#include "pathflat/scene/flat_areas.h"

namespace pathflat {
namespace {

bool is_dot(Polyline line) { return line.points.size() == 2 && line.points[0] == line.points[1]; }

/// Writes the geometry objects of one run of shapes.
class GeoJsonGeometry {
 public:
  GeoJsonGeometry(const FlatScene& scene, TextBuffer& out)
      : scene_(scene), points_(scene.rounding, ','), out_(out) {}

  void write(const FlatShape& shape) {
    std::size_t dots = 0;
    std::size_t holes = 0;
    for (std::uint32_t i = shape.contours.begin; i < shape.contours.end; ++i) {
      if (is_dot(scene_.lines[i])) ++dots;
      if (scene_.is_hole(i)) ++holes;
    }
    const std::size_t others = shape.contours.size() - dots - holes;
    const Kind kind = is_polygons(shape, scene_) ? Kind::polygon : Kind::line;
    if (dots == 0) return write_parts(shape.contours, kind, others);
    if (others == 0) return write_parts(shape.contours, Kind::point, dots);
    out_ << R"({"type":"GeometryCollection","geometries":[)";
    write_parts(shape.contours, kind, others);
    out_ << ',';
    write_parts(shape.contours, Kind::point, dots);
    out_ << "]}";
  }

 private:
  /// A line of no length is invalid, so a dot is a point.
  enum class Kind { point, line, polygon };

  /// One geometry for the `count` parts of this kind among the contours.
  void write_parts(Range contours, Kind kind, std::size_t count) {
    constexpr std::string_view kTypes[] = {"Point", "LineString", "Polygon"};
    out_ << R"({"type":")" << (count > 1 ? "Multi" : "") << kTypes[static_cast<std::size_t>(kind)]
         << R"(","coordinates":)" << (count > 1 ? "[" : "");
    std::string_view before;
    for (std::uint32_t i = contours.begin; i < contours.end; ++i) {
      const Polyline line = scene_.lines[i];
      if (is_dot(line) != (kind == Kind::point)) continue;
      out_ << std::exchange(before, ",");
      if (kind == Kind::point) {
        points_.write(line.points[0], out_ << '[');
        out_ << ']';
        continue;
      }
      if (kind == Kind::polygon && !scene_.is_hole(i)) out_ << '[';
      points_.write(line.points, "],[", out_ << "[[");
      out_ << "]]";
      if (kind == Kind::polygon && (i + 1 == contours.end || !scene_.is_hole(i + 1))) out_ << ']';
    }
    out_ << (count > 1 ? "]}" : "}");
  }

  const FlatScene& scene_;
  PointWriter points_;
  TextBuffer& out_;
};

class GeoJsonWriter final : public Writer {
 public:
  void begin(const FlatScene& /*head*/, TextBuffer& out) override {
    out << R"({"type":"FeatureCollection","features":[)";
  }
  Printer next(const FlatScene& run) override {
    return [&run](TextBuffer& out) {
      JsonProperties properties(run, AttributePlace::alongside);
      GeoJsonGeometry geometry(run, out);
      std::set<std::string_view> ids;  // regions come as one run
      for (const FlatShape& shape : run.shapes) {
        out << (run.first_shape == 0 && &shape == run.shapes.data() ? "\n" : ",\n");
        out << R"({"type":"Feature",)";
        // Some readers drop a feature whose id they have seen.
        const std::string_view id = run.hierarchy.text(shape.id);
        if (run.has_regions && !id.empty() && ids.insert(id).second) out << R"("id":)" << JsonText{id} << ',';
        properties.write(shape, out << R"("properties":{)");
        out << R"(},"geometry":)";
        geometry.write(shape);
        out << '}';
      }
    };
  }
  void end(TextBuffer& out) override { out << "\n]}\n"; }
};

}  // namespace

std::unique_ptr<Writer> make_geojson_writer(const WriteOptions& /*options*/) {
  return std::make_unique<GeoJsonWriter>();
}

}  // namespace pathflat
