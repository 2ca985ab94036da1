#include "pathflat/emit/path_text.h"

#include "pathflat/emit/arc_spelling.h"
#include "pathflat/emit/conic_command.h"
#include "pathflat/emit/joined_arcs.h"
#include "pathflat/emit/minify/path_data.h"
#include "pathflat/emit/writer.h"

namespace pathflat {
namespace {

class PathDataWriter final : public Writer {
 public:
  explicit PathDataWriter(Spelling spelling) : spelling_(spelling) {}

  Printer next(const FlatScene& run) override {
    return [this, &run](TextBuffer& out) {
      for (const FlatShape& shape : run.shapes) {
        spelling_ == Spelling::minified ? write_minified_path_data(run, shape, out)
                                        : write_path_data(run, shape, out);
        out << '\n';
      }
    };
  }

 private:
  Spelling spelling_;
};

/// The segments that need a command of their own: not the line that Z draws.
Contour without_closing_line(Contour contour) {
  if (std::exchange(contour.closure, Closure::open) == Closure::closed &&
      contour.verbs.back() == Verb::line) {
    contour.verbs = contour.verbs.first(contour.verbs.size() - 1);
  }
  return contour;
}

struct CommandWriter {
  const Rounding& rounding;
  double slack;
  TextBuffer& out;
  PointWriter points{rounding, ' '};

  void operator()(const Line& line) const { points.write(line.end, out << 'L'); }
  void operator()(const Conic& conic) const { write_conic_command(conic, rounding, slack, out); }
  void operator()(const ChordArc& arc) const { write_arc_command(arc, rounding, slack, out); }
  void operator()(const Cubic& cubic) const {
    points.write(std::array{cubic.control1, cubic.control2, cubic.end}, " ", out << 'C');
  }
};

void write_with_joined_arcs(PathView curves, const Rounding& rounding, double slack, TextBuffer& out) {
  const CommandWriter write{rounding, slack, out};
  // Within the rounding of its conics' points and weights, an arc is as exact as it can be.
  const ArcRules rules{{std::min(slack, 8 * rounding.error())}, rounding};
  std::vector<Segment> segments;
  std::vector<Point> joints;
  std::vector<EndpointArc> arcs;
  for (const Contour contour : curves) {
    segments.clear();
    joints.assign(1, contour.start());
    without_closing_line(contour).for_each_segment([&](const auto& curve) {
      segments.emplace_back(curve);
      joints.push_back(curve.end);
    });
    write.points.write(contour.start(), out << 'M');
    for (std::size_t i = 0; i < segments.size();) {
      const std::size_t taken =
          join_arcs(std::span(segments).subspan(i), std::span(joints).subspan(i), rules, arcs);
      for (const EndpointArc& arc : arcs) write_arc_command(arc, rounding, out);
      if (taken == 0) std::visit(write, segments[i]);
      i += std::max<std::size_t>(taken, 1);
    }
    if (contour.closure == Closure::closed) out << 'Z';
  }
}

void write_curves_of(const FlatScene& scene, PathView curves, TextBuffer& out) {
  scene.kind == CurveKind::curves ? write_with_joined_arcs(curves, scene.rounding, scene.conic_slack, out)
                                  : write_path_data(curves, scene.rounding, scene.conic_slack, out);
}

}  // namespace

std::unique_ptr<Writer> make_path_data_writer(const WriteOptions& options) {
  return std::make_unique<PathDataWriter>(options.spelling);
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
  const CommandWriter write{rounding, conic_slack, out};
  for (const Contour contour : curves) {
    write.points.write(contour.start(), out << 'M');
    without_closing_line(contour).for_each_segment(write);
    if (contour.closure == Closure::closed) out << 'Z';
  }
}

void write_path_data(const FlatScene& scene, const FlatShape& shape, TextBuffer& out) {
  scene.kind == CurveKind::lines ? write_path_data(scene.lines, shape.contours, scene.rounding, out)
                                 : write_curves_of(scene, {scene.curves, shape.contours}, out);
}

void write_path_data(const FlatScene& scene, const FlatClip& clip, TextBuffer& out) {
  write_path_data(clip.rings, {0, clip.rings.size()}, scene.rounding, out);
  write_curves_of(scene, clip.curves, out);
}

}  // namespace pathflat
