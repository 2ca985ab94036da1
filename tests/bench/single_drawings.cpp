// Generated drawings that are large by themselves.

#include <array>
#include <fstream>
#include <random>

#include "bench/commands.h"
#include "bench/tables.h"
#include "pathflat/base/format.h"

namespace pathflat::bench {
namespace {

constexpr int kDrawingRounds = 11;
constexpr std::string_view kOpening =
    R"(<svg xmlns="http://www.w3.org/2000/svg" width="1000" height="1000">)";

/// Closed paths of eight cubics each, as a tracing program writes them.
void write_paths(const std::string& file, std::streamoff bytes) {
  std::mt19937 random(1);
  const auto below = [&](unsigned long limit) {
    return static_cast<double>(random() % (1000 * limit)) / 1000;
  };
  std::ofstream out(file);
  for (out << kOpening; out.tellp() < bytes; out << "z\"/>\n") {
    out << fmt::format(R"(<path fill="#{:06x}" d="M)", random() >> 8U);
    out << 100 + below(800) << ' ' << 100 + below(800) << 'c';
    for (int i = 0; i < 8 * 6; ++i) out << fmt::format(" {:.3f}", below(20) - 10);
  }
  out << "</svg>\n";
}

void write_labels(const std::string& file, int count) {
  std::ofstream out(file);
  out << kOpening << R"(<g font-family="Liberation Sans" font-size="4" text-anchor="middle">)";
  for (int i = 0; i < count; ++i) {
    out << fmt::format(R"(<text x="{}" y="{}">Item {}</text>)", 20 + i % 50 * 19, 5 + i / 50 * 5, i) << '\n';
  }
  out << "</g></svg>\n";
}

}  // namespace

void print_single_drawing_lines(const std::string& program) {
  const std::string input = program + "-bench-input.svg";
  const std::string output = program + "-bench-output.svg";
  const Task tidy_up = [&] { std::filesystem::remove(output); };

  write_paths(input, 40'000'000);
  const std::vector<std::string> convert{program, input, "-o", output};
  const Race threads(std::array{command(convert, {"-j1"}), command(convert, {"-j2"})}, kDrawingRounds,
                     tidy_up);
  fmt::print("\nOne file of 40 MB of paths: {:.2f} s with -j1, and -j2 is {} times as fast.\n",
             threads.seconds(0), threads.ratio(0, 1));
  // A child's peak is at least its parent's when it was started, so a small process starts this one.
  run({"/usr/bin/time", "-f", "%M", "-o", output, program, input, "-j2"});
  double kibibytes = 0;
  std::ifstream(output) >> kibibytes;
  fmt::print("Its peak memory is {:.2f} times the input.\n",
             1024 * kibibytes / static_cast<double>(std::filesystem::file_size(input)));

  write_labels(input, 10'000);
  const Race labels(std::array{command({"rsvg-convert", "-f", "svg", input, "-o", output}),
                               command(convert, {"-j1", "--strict"})},
                    kDrawingRounds, tidy_up);
  fmt::print(
      "\nA chart with 10,000 labels: {:.2f} s with -j1, which is {} times as fast as rsvg-convert -f svg.\n",
      labels.seconds(1), labels.ratio(0, 1));
  std::filesystem::remove(input);
}

}  // namespace pathflat::bench
