#include "pathflat/emit/path_text.h"

#include "pathflat/emit/arc_spelling.h"
#include "pathflat/emit/conic_command.h"
#include "pathflat/emit/writer.h"

namespace pathflat {
namespace {

class PathDataWriter final : public Writer {
 public:
  Printer next(const FlatScene& run) override {
    return [&run](TextBuffer& out) {
      for (const FlatShape& shape : run.shapes) {
        write_path_data(run, shape, out);
        out << '\n';
      }
    };
  }
};

}  // namespace

std::unique_ptr<Writer> make_path_data_writer(const WriteOptions& /*options*/) {
  return std::make_unique<PathDataWriter>();
}

void write_path_data(const Polylines& lines, Range chosen, const Rounding& rounding, TextBuffer& out) {
  const PointWriter points(rounding, ' ');
  for (std::uint32_t i = chosen.begin; i < chosen.end; ++i) {
    const Polyline line = lines[i];
    const bool is_closed = line.closure == Closure::closed;
    points.write(line.points.first(line.points.size() - (is_closed ? 1 : 0)), "L", out << 'M');
    if (is_closed) out << 'Z';
  }
}

void write_path_data(PathView curves, const Rounding& rounding, double conic_slack, TextBuffer& out) {
  const PointWriter points(rounding, ' ');
  for (Contour contour : curves) {
    const Closure closure = std::exchange(contour.closure, Closure::open);
    if (closure == Closure::closed && contour.verbs.back() == Verb::line) {
      contour.verbs = contour.verbs.first(contour.verbs.size() - 1);  // Z draws it
    }
    points.write(contour.start(), out << 'M');
    contour.for_each_segment([&]<class Curve>(const Curve& curve) {
      if constexpr (std::is_same_v<Curve, Conic>) {
        write_conic_command(curve, rounding, conic_slack, out);
      } else if constexpr (std::is_same_v<Curve, Cubic>) {
        points.write(std::array{curve.control1, curve.control2, curve.end}, " ", out << 'C');
      } else if constexpr (std::is_same_v<Curve, ChordArc>) {
        write_arc_command(curve, rounding, conic_slack, out);
      } else {
        points.write(curve.end, out << 'L');
      }
    });
    if (closure == Closure::closed) out << 'Z';
  }
}

void write_path_data(const FlatScene& scene, const FlatShape& shape, TextBuffer& out) {
  if (scene.kind == CurveKind::lines) {
    return write_path_data(scene.lines, shape.contours, scene.rounding, out);
  }
  write_path_data({scene.curves, shape.contours}, scene.rounding, scene.conic_slack, out);
}

}  // namespace pathflat
