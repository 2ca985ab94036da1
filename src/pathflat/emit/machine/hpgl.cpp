#include "pathflat/emit/machine/hpgl.h"

#include <algorithm>

#include "pathflat/base/error.h"
#include "pathflat/emit/machine/operations.h"
#include "pathflat/emit/numbers.h"
#include "pathflat/emit/writer.h"
#include "pathflat/scene/pens.h"

namespace pathflat {
namespace {

/// The smallest buffers hold about 60 bytes.
constexpr std::size_t kPointsPerCommand = 4;
/// HP-GL/2's range. The oldest plotters stop at 32767, which is as large as their paper.
constexpr double kLargestHpglCoordinate = 0x1p30 - 1;

Point in_plotter_units(Point p) {
  const Point steps = Rounding(0)(Point{p.x / kHpglStepMm, p.y / kHpglStepMm});
  if (std::max(std::abs(steps.x), std::abs(steps.y)) > kLargestHpglCoordinate) {
    throw Error("a track lies beyond the range of HPGL's numbers; leave it out with --crop");
  }
  return steps;
}

void write_hpgl_line(std::span<const Point> steps, TextBuffer& out) {
  const PointWriter writer(Rounding(0), ',');
  writer.write(steps.front(), out << "PU");
  if (steps.size() > 1) steps = steps.subspan(1);  // a dot is put down where it is
  while (!steps.empty()) {
    const std::size_t count = std::min(steps.size(), kPointsPerCommand);
    writer.write(steps.first(count), ",", out << ";\nPD");
    steps = steps.subspan(count);
  }
  out << ";\n";
}

class HpglWriter final : public Writer {
 public:
  explicit HpglWriter(WriteOptions options) : options_(std::move(options)) {}

  void begin(const FlatScene& head, TextBuffer& out) override {
    check_repeated_points(head, options_);
    out << "IN;\n";
  }

  Printer next(const FlatScene& run) override {
    return [this, &run](TextBuffer& out) {
      const std::vector<unsigned> pens = pens_of(run);
      for (std::size_t i = 0; i < pens.size(); ++i) {
        if (i == 0 || pens[i] != pens[i - 1]) {
          out << (i == 0 ? "SP" : "PU;\nSP") << std::to_string(pens[i]) << ";\n";
        }
        write_shape(run, run.shapes[i], out);
      }
    };
  }

  void end(TextBuffer& out) override { out << "PU;\nSP0;\n"; }

 private:
  void write_shape(const FlatScene& scene, const FlatShape& shape, TextBuffer& out) const {
    std::vector<Point> steps;
    for (std::uint32_t i = shape.contours.begin; i < shape.contours.end; ++i) {
      steps.clear();
      for (const Point p : scene.lines[i].points) steps.push_back(in_plotter_units(p));
      steps.erase(std::unique(steps.begin(), steps.end()), steps.end());
      for (unsigned pass = passes_of(shape, scene, options_); pass > 0; --pass) write_hpgl_line(steps, out);
    }
  }

  WriteOptions options_;
};

}  // namespace

std::unique_ptr<Writer> make_hpgl_writer(const WriteOptions& options) {
  return std::make_unique<HpglWriter>(options);
}

}  // namespace pathflat
