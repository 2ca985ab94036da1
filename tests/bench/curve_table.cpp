
#include <fstream>
#include <sstream>

#include "bench/peers.h"
#include "bench/tables.h"
#include "bench/timing.h"
#include "pathflat/base/format.h"
#include "pathflat/geometry/flatten.h"
#include "pathflat/geometry/lines/kernel/cubic_kernel.h"
#include "pathflat/pathflat.h"
#include "pathflat/scene/scene.h"
#include "support/distance.h"

namespace pathflat::bench {
namespace {

constexpr double kPageSide = 1000;
/// So that a few huge drawings do not make up the sample.
constexpr std::size_t kCurvesPerDrawing = 4;
constexpr double kTolerances[] = {0.5, 0.1, 0.01};
constexpr int kRounds = 25;
/// The true curve is sampled to this share of the tolerance, and an error within twice that is not counted.
constexpr double kSamplingShare = 1.0 / 400;

/// On a page of kPageSide, unless the file is bare path data.
std::vector<Cubic> cubics_in(const std::string& file) {
  std::stringstream bytes;
  bytes << std::ifstream(file).rdbuf();
  Diagnostics unheeded;
  const Drawing drawing = read(bytes.str(), {}, unheeded).front();
  const Scene& scene = drawing.scene();
  const Vector page = scene.page.view_box.size();
  const double scale = scene.page.kind == Page::Kind::drawing ? kPageSide / std::max(page.x, page.y) : 1;
  std::vector<Cubic> cubics;
  for (const Shape& shape : scene.shapes) {
    for (const Contour contour : scene.path_of(shape)) {
      contour.for_each_segment([&]<class Curve>(const Curve& curve) {
        if constexpr (std::is_same_v<Curve, Cubic>) {
          cubics.push_back(curve.transformed(Affine::scale(scale, scale) * shape.transform));
        }
      });
    }
  }
  return cubics;
}

std::vector<Cubic> collect(const std::filesystem::path& source) {
  if (!is_directory(source)) return cubics_in(source);
  std::vector<Cubic> chosen;
  for (const std::string& file : svg_files(source)) {
    const std::vector<Cubic> all = cubics_in(file);
    const std::size_t count = std::min(kCurvesPerDrawing, all.size());
    for (std::size_t i = 0; i < count; ++i) chosen.push_back(all[(2 * i + 1) * all.size() / (2 * count)]);
  }
  return chosen;
}

Measurement measure(std::string_view name, std::span<const Cubic> cubics, double tolerance,
                    const Flattened& result) {
  Measurement found{name, tolerance, result.points.size()};
  for (std::size_t i = 0; i < cubics.size(); ++i) {
    test::Points line{cubics[i].start};
    for (std::size_t p = i == 0 ? 0 : result.ends[i - 1]; p < result.ends[i]; ++p) {
      line.push_back(result.points[p]);
    }
    const double error = test::hausdorff(test::sample(cubics[i], kSamplingShare * tolerance), line);
    if (error > (1 + 2 * kSamplingShare) * tolerance) ++found.over_tolerance;
    found.worst_error = std::max(found.worst_error, error);
  }
  return found;
}

/// The kernel with all the cubics in one call, at each vector level that this processor has.
void print_kernel_table(std::span<const Cubic> cubics) {
  const Flattener& wang = *std::ranges::find(flatteners(), "Wang's formula", &Flattener::name);
  fmt::print("\n| Kernel's time, Wang's formula = 1 | At {} | At {} | At {} |\n|---|---|---|---|\n",
             kTolerances[0], kTolerances[1], kTolerances[2]);
  const auto print_row = [&](std::string_view name, const auto& flatten_all) {
    fmt::print("| {} |", name);
    for (const double tolerance : kTolerances) {
      std::vector<Point> ours;
      Flattened wangs;
      const std::vector<Task> contenders{[&] {
                                           ours.clear();
                                           flatten_all(tolerance, ours);
                                         },
                                         [&] { wang.flatten(cubics, tolerance, wangs); }};
      fmt::print(" {} |", Race(contenders, kRounds).ratio(0, 1));
    }
    fmt::print("\n");
  };
  print_row("All in one call",
            [&](double tolerance, std::vector<Point>& out) { flatten(cubics, tolerance, out); });
  print_row("One call each", [&](double tolerance, std::vector<Point>& out) {
    for (const Cubic& cubic : cubics) flatten(cubic, tolerance, out);
  });
  for (const VectorLevel level : {VectorLevel::avx2, VectorLevel::baseline}) {
    if (level >= best_vector_level()) continue;
    print_row(level == VectorLevel::avx2 ? "One call, AVX2" : "One call, SSE2",
              [&](double tolerance, std::vector<Point>& out) {
                append_planned_chords(cubics, tolerance, level, out);
              });
  }
}

}  // namespace

std::vector<Measurement> print_curve_table(const std::filesystem::path& source) {
  const std::vector<Cubic> cubics = collect(source);
  fmt::print(
      "{} cubics\n\n| Tolerance | Flattener | ns a curve | Speed, kurbo = 1 | Segments | Curves over "
      "tolerance | Worst error, in tolerances |\n"
      "|---|---|---|---|---|---|---|\n",
      cubics.size());
  std::vector<Measurement> measurements;
  for (const double tolerance : kTolerances) {
    std::vector<Flattened> results(flatteners().size());
    std::vector<Task> contenders;
    // pathflat is timed with all the cubics in one call, which does not say where each one ends.
    flatteners()[0].flatten(cubics, tolerance, results[0]);
    contenders.emplace_back([&] {
      results[0].points.clear();
      flatten(cubics, tolerance, results[0].points);
    });
    for (std::size_t i = 1; i < results.size(); ++i) {
      contenders.emplace_back([&, i] { flatteners()[i].flatten(cubics, tolerance, results[i]); });
    }
    const Race race(contenders, kRounds);
    for (std::size_t i = 0; i < results.size(); ++i) {
      const Measurement& found =
          measurements.emplace_back(measure(flatteners()[i].name, cubics, tolerance, results[i]));
      fmt::print("| {} | {} | {:.0f} | {} | {} | {} | {:.2f} |\n", tolerance, found.name,
                 1e9 * race.seconds(i) / static_cast<double>(cubics.size()), race.ratio(1, i), found.segments,
                 found.over_tolerance, found.worst_error / tolerance);
    }
  }
  print_kernel_table(cubics);
  return measurements;
}

}  // namespace pathflat::bench
