#include "cli/options/option_table.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "cli/options/rows/rows.h"
#include "pathflat/base/text.h"

namespace pathflat::cli {

std::span<const OptionSpec> option_table() {
  static const std::vector<OptionSpec> options = [] {
    const std::pair<std::string_view, std::span<const OptionSpec>> sections[] = {
        {"Presets", job_rows()},       {"Input", input_rows()},
        {"Text", text_rows()},         {"Output", output_rows()},
        {"Geometry", geometry_rows()}, {"Cleaning", cleaning_rows()},
        {"Page", page_rows()},         {"Cutters and plotters", track_rows()},
        {"G-code", gcode_rows()},      {"Maps and games", map_rows()},
        {"Apps", app_rows()},          {"Batches", batch_rows()},
        {"Reports", report_rows()},
    };
    std::vector<OptionSpec> all;
    for (const auto& [section, rows] : sections) {
      for (const OptionSpec& row : rows) all.emplace_back(row).section = section;
    }
    return all;
  }();
  return options;
}

const OptionSpec* find_option(std::string_view name) {
  const std::span<const OptionSpec> table = option_table();
  const auto found = std::ranges::find(table, name, &OptionSpec::name);
  return found == table.end() ? nullptr : &*found;
}

std::string negation_of(const OptionSpec& spec) {
  return spec.name.starts_with("no-") ? std::string(spec.name.substr(3)) : "no-" + std::string(spec.name);
}

const OptionSpec* option_negated_by(std::string_view name) {
  if (name.empty() || find_option(name) != nullptr) return nullptr;
  return name.starts_with("no-") ? find_option(name.substr(3)) : find_option("no-" + std::string(name));
}

std::span<const OptionSpec> operation_table() {
  static const std::vector<OptionSpec> settings = [] {
    std::vector<OptionSpec> all(operation_rows().begin(), operation_rows().end());
    for (const OptionSpec& spec : option_table()) {
      if (spec.bind_operation != nullptr) all.push_back(spec);
    }
    return all;
  }();
  return settings;
}

std::vector<std::string_view> choices_of(std::string_view name) {
  return split(find_option(name)->value, "|");
}

std::span<const CommonOption> common_options() {
  static constexpr CommonOption kCommon[] = {{"output", "A file or a folder. Default: standard output"},
                                             {"format", ""},
                                             {"tolerance", "The farthest that the output may stray"},
                                             {"to", ""},
                                             {"select", "Keep only this id or layer, or stroke=COLOUR"},
                                             {"config", "Options and operations from a TOML file"},
                                             {"show-config", "Print the options in force, as such a file"},
                                             {"preview", "Also draw the result over the true curves"}};
  return kCommon;
}

std::span<const Example> examples() {
  static constexpr Example kExamples[] = {
      {"pathflat logo.svg", "SVG of straight lines, on standard output"},
      {"pathflat logo.svg -o logo.json", "The format follows the extension"},
      {"pathflat -d 'M0 0A10 10 0 0 1 20 0' -f csv", "The points of one arc"},
      {"pathflat icon.xaml --to conics -f json", "Exact conic segments"},
      {"pathflat part.svg --for laser -o part.dxf", "For a cutter"},
      {"pathflat icons/ --for web --bundle -o sprite.svg", "One small sprite"},
      {"pathflat art.svg --config plotter.toml -o art.hpgl", "A machine's settings from a file"},
      {"pathflat icons/ -o flat/ -f json", "A whole tree, on all cores"},
      {"pathflat icons/ -o flat/ -f json --check", "In CI: are the outputs up to date?"},
  };
  return kExamples;
}

}  // namespace pathflat::cli
