#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <vector>

namespace pathflat::bench {

/// One flattener at one tolerance.
struct Measurement {
  std::string_view name;
  double tolerance = 0;
  std::size_t segments = 0;
  std::size_t over_tolerance = 0;
  double worst_error = 0;
};

/// The regular SVG files below a folder, sorted.
std::vector<std::string> svg_files(const std::filesystem::path& folder);

/// Each prints Markdown tables. The curves come from a folder of drawings, or from one file as they are.
std::vector<Measurement> print_curve_table(const std::filesystem::path& source);
void print_program_tables(const std::string& program, std::span<const std::filesystem::path> folders);

/// Segments against the worst error, as SVG.
std::string chart(std::span<const Measurement> measurements);

void print_single_drawing_lines(const std::string& program);

}  // namespace pathflat::bench
