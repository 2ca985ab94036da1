#include "pathflat/emit/arc_spelling.h"
#include "pathflat/emit/machine/opening.h"
#include "pathflat/emit/machine/operations.h"
#include "pathflat/emit/machine/user_text.h"
#include "pathflat/emit/writer.h"
#include "pathflat/geometry/elementary.h"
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
/// Of an arc's radius, how far GRBL strays from it.
constexpr double kSinglePrecisionError = 2e-7;
/// Up to here that is less than any machine's step, whatever the tolerance.
constexpr double kSafeRadiusMm = 1000;

/// The user's commands, as whole lines.
struct ToolCommands {
  std::string on;
  std::string off;
  double feed = 0;
};

ToolCommands tool_commands(const GcodeOptions& options, Unit unit) {
  return {gcode_commands(options.tool_on), gcode_commands(options.tool_off),
          options.feed.value_or(unit == Unit::in ? kDefaultFeedInches : kDefaultFeedMm)};
}

/// Writes the cuts of shapes. The tool is off before and after each.
class GcodeCuts {
 public:
  GcodeCuts(const FlatScene& scene, const ToolCommands& tool, TextBuffer& out)
      : scene_(scene),
        tool_(tool),
        out_(out),
        millimetre_(pixels_per(Unit::mm, 1) / pixels_per(scene.unit, 1)),
        centers_(scene.rounding, std::min(scene.conic_slack, kLargestCenterSlackMm * millimetre_)) {}

  void write(const FlatShape& shape, unsigned passes) {
    if (const std::string_view layer = scene_.hierarchy.layer_of(shape.group); !layer.empty()) {
      out_ << "; layer " << gcode_comment(layer) << '\n';
    }
    if (!shape.id.empty()) out_ << "; shape " << gcode_comment(scene_.hierarchy.text(shape.id)) << '\n';
    for (std::uint32_t i = shape.contours.begin; i < shape.contours.end; ++i) {
      for (unsigned pass = 0; pass < passes; ++pass) write_cut(i);
    }
  }

 private:
  void write_cut(std::uint32_t contour) {
    if (scene_.kind == CurveKind::lines) {
      const std::span<const Point> points = scene_.lines[contour].points;
      start_at(points.front());
      for (const Point p : points.subspan(1)) cut_to(p, scene_.rounding);
    } else {
      start_at(scene_.curves.contour(contour).start());
      scene_.curves.contour(contour).for_each_segment([this](const auto& curve) { this->cut(curve); });
    }
    out_ << tool_.off;
  }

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
    const double chord = distance(arc.start, arc.end);
    const double largest_radius =
        std::max(scene_.machine_slack / kSinglePrecisionError, kSafeRadiusMm * millimetre_);
    const bool is_too_flat = chord / 2 > largest_radius * math::sin(arc.half_angle);
    if (is_too_flat || chord < kShortestArcMm * millimetre_) {
      std::vector<Point> vertices;
      append_chords(circular_arc(arc.start, arc.end, unit_vector(sweep_of(arc) / 2)),
                    scene_.conic_slack / 2 + (is_too_flat ? scene_.machine_slack : 0), vertices);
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
  explicit GcodeWriter(WriteOptions options) : options_(std::move(options)) { validate(options_.gcode); }

  void begin(const FlatScene& head, TextBuffer& out) override {
    check_repeated_points(head, options_);
    // One to a line, since some controllers read no more.
    out << (head.unit == Unit::in ? "G20\n" : "G21\n") << "G90\nG17\n";
    tool_ = tool_commands(options_.gcode, head.unit);
    out << 'F' << Significant{tool_.feed} << '\n';
    const std::string opening = gcode_commands(options_.gcode.begin);
    if (!head.operations.empty() && !head.shapes.empty()) {
      tool_ = tool_commands(gcode_settings(head.operations[head.shapes.front().operation], options_.gcode),
                            head.unit);
    }
    // The first operation turns the tool off, after its own opening.
    is_off_ = head.operations.empty() || has_travel(opening);
    out << (is_off_ ? with_tool_off(opening, tool_.off, tool_.on) : opening);
  }

  Printer next(const FlatScene& run) override {
    return [this, &run](TextBuffer& out) {
      GcodeCuts cuts(run, tool_, out);
      std::uint32_t operation = kNone;
      for (const FlatShape& shape : run.shapes) {
        if (std::exchange(operation, shape.operation) != shape.operation) {
          start(gcode_settings(run.operations[operation], options_.gcode), run.unit, out);
        }
        cuts.write(shape, passes_of(shape, run, options_));
      }
    };
  }

  void end(TextBuffer& out) override { out << gcode_commands(options_.gcode.end) << "M2\n"; }

 private:
  /// The user's commands may move the tool, so a feed comes before them.
  void start(const GcodeOptions& settings, Unit unit, TextBuffer& out) {
    validate(settings);
    tool_ = tool_commands(settings, unit);
    const std::string opening = gcode_commands(settings.begin);
    out << 'F' << Significant{tool_.feed} << '\n'
        << (std::exchange(is_off_, true) ? opening + tool_.off : with_tool_off(opening, tool_.off, tool_.on));
  }

  WriteOptions options_;
  ToolCommands tool_;
  bool is_off_ = false;  ///< Until then, nothing is known of the tool.
};

}  // namespace

std::unique_ptr<Writer> make_gcode_writer(const WriteOptions& options) {
  return std::make_unique<GcodeWriter>(options);
}

}  // namespace pathflat
