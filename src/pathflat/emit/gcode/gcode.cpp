#include "pathflat/emit/arc_spelling.h"
#include "pathflat/emit/gcode/user_text.h"
#include "pathflat/emit/seen_paint.h"
#include "pathflat/emit/writer.h"
#include "pathflat/geometry/fit/circular_arc.h"
#include "pathflat/geometry/lines/chords.h"

namespace pathflat {
namespace {

/// Controllers refuse to cut without a feed.
constexpr double kDefaultFeedMm = 1000;
constexpr double kDefaultFeedInches = 40;
/// With this slack the two radii of an arc differ by 0.001 mm at most. GRBL allows 0.005, and LinuxCNC at its
/// strictest 0.00127.
constexpr double kLargestCenterSlackMm = 0.003;
/// LinuxCNC refuses a radius below 0.00127 mm, and GRBL, which computes in floats, may take ends that nearly
/// meet for a whole circle.
constexpr double kShortestArcMm = 0.005;

/// The user's commands, as whole lines.
struct ToolCommands {
  std::string on;
  std::string off;
  double feed = 0;
};

/// The contours of a shape, with every ring after those inside it: a part that is cut free may shift or fall.
std::vector<std::uint32_t> cutting_order(const FlatScene& scene, Range contours) {
  const auto size_of = [&](std::uint32_t i) {
    const Vector size = (scene.kind == CurveKind::lines ? bounds_of(scene.lines[i].points)
                                                        : PathView(scene.curves, {i, i + 1}).tight_bounds())
                            .size();
    return size.x + size.y;
  };
  double largest_hole = 0;
  for (std::uint32_t i = contours.begin; i < contours.end; ++i) {
    if (scene.is_hole(i)) largest_hole = std::max(largest_hole, size_of(i));
  }
  // Only a polygon that is smaller than a hole can be an island. The others keep their order.
  std::vector<std::pair<double, std::uint32_t>> outer_rings;
  for (std::uint32_t i = contours.begin; i < contours.end; ++i) {
    if (!scene.is_hole(i)) {
      outer_rings.emplace_back(largest_hole > 0 ? std::min(size_of(i), largest_hole) : 0, i);
    }
  }
  std::ranges::sort(outer_rings);
  std::vector<std::uint32_t> order;
  for (const auto& [size, outer] : outer_rings) {
    for (std::uint32_t i = outer + 1; i < contours.end && scene.is_hole(i); ++i) order.push_back(i);
    order.push_back(outer);
  }
  return order;
}

/// Writes the cuts of one run of shapes. The tool is off before and after each.
class GcodeCuts {
 public:
  GcodeCuts(const FlatScene& scene, const ToolCommands& tool, TextBuffer& out)
      : scene_(scene),
        tool_(tool),
        out_(out),
        millimetre_(pixels_per(Unit::mm, 1) / pixels_per(scene.unit, 1)),
        centers_(scene.rounding, std::min(scene.conic_slack, kLargestCenterSlackMm * millimetre_)) {}

  void write(const FlatShape& shape) {
    const SeenPaint seen = seen_paint(scene_, shape);
    if (!seen.fill && !seen.stroke && scene_.page.kind == Page::Kind::drawing) return;
    if (!seen.stroke && scene_.palette.styles[shape.style].is_edge_stroked) return;  // the stroke is the cut
    if (const std::string_view layer = scene_.hierarchy.layer_of(shape.group); !layer.empty()) {
      out_ << "; layer " << gcode_comment(layer) << '\n';
    }
    if (!shape.id.empty()) out_ << "; shape " << gcode_comment(scene_.hierarchy.text(shape.id)) << '\n';
    for (const std::uint32_t i : cutting_order(scene_, shape.contours)) {
      if (scene_.kind == CurveKind::lines) {
        const std::span<const Point> points = scene_.lines[i].points;
        start_at(points.front());
        for (const Point p : points.subspan(1)) cut_to(p, scene_.rounding);
      } else {
        start_at(scene_.curves.contour(i).start());
        scene_.curves.contour(i).for_each_segment([this](const auto& curve) { this->cut(curve); });
      }
      out_ << tool_.off;
    }
  }

 private:
  void write_move(std::string_view code, Point to, const Rounding& rounding) {
    out_ << code << " X" << Decimal{to.x, rounding} << " Y" << Decimal{to.y, rounding};
  }

  void start_at(Point start) {
    write_move("G0", start, scene_.rounding);
    out_ << '\n' << tool_.on;
    needs_feed_ = true;  // the tool's commands may set another, as for a plunge
  }

  void end_cut() {
    if (std::exchange(needs_feed_, false)) out_ << " F" << Significant{tool_.feed};
    out_ << '\n';
  }

  void cut_to(Point end, const Rounding& rounding) {
    write_move("G1", end, rounding);
    end_cut();
  }

  template <class Straight>
  void cut(const Straight& line) {
    cut_to(line.end, scene_.rounding);
  }

  void cut(const ChordArc& arc) {
    if (distance(arc.start, arc.end) < kShortestArcMm * millimetre_) {
      std::vector<Point> vertices;
      append_chords(circular_arc(arc.start, arc.end, unit_vector(sweep_of(arc) / 2)), scene_.conic_slack / 2,
                    vertices);
      for (const Point p : vertices) cut_to(p, centers_.rounding());
      return;
    }
    const CenterSpelling::Form form = centers_(arc);
    const Vector offset = form.center - arc.start;
    write_move(form.degrees.value > 0 ? "G3" : "G2", arc.end, scene_.rounding);
    out_ << " I" << Decimal{offset.x, centers_.rounding()} << " J" << Decimal{offset.y, centers_.rounding()};
    end_cut();
  }

  const FlatScene& scene_;
  const ToolCommands& tool_;
  TextBuffer& out_;
  double millimetre_;  ///< In output units.
  CenterSpelling centers_;
  bool needs_feed_ = false;
};

class GcodeWriter final : public Writer {
 public:
  explicit GcodeWriter(GcodeOptions options) : options_(std::move(options)) { validate(options_); }

  void begin(const FlatScene& head, TextBuffer& out) override {
    const bool in_inches = head.unit == Unit::in;
    tool_ = {gcode_commands(options_.tool_on), gcode_commands(options_.tool_off),
             options_.feed.value_or(in_inches ? kDefaultFeedInches : kDefaultFeedMm)};
    // One to a line, since some controllers read no more.
    out << (in_inches ? "G20\n" : "G21\n") << "G90\nG17\n" << tool_.off << gcode_commands(options_.begin);
  }
  Printer next(const FlatScene& run) override {
    return [this, &run](TextBuffer& out) {
      GcodeCuts cuts(run, tool_, out);
      for (const FlatShape& shape : run.shapes) cuts.write(shape);
    };
  }
  void end(TextBuffer& out) override { out << gcode_commands(options_.end) << "M2\n"; }

 private:
  GcodeOptions options_;
  ToolCommands tool_;
};

}  // namespace

std::unique_ptr<Writer> make_gcode_writer(const WriteOptions& options) {
  return std::make_unique<GcodeWriter>(options.gcode);
}

}  // namespace pathflat
