#pragma once

#include <span>
#include <string_view>

// The jobs of --for. Their table is in `rows`.
namespace pathflat::cli {

struct PresetOption {
  std::string_view name;
  std::string_view value{};  ///< Empty for a flag.
};

/// Nothing but options, which a config file and the command line may replace.
struct Preset {
  std::string_view name;
  std::string_view purpose;  ///< It fits a line of the short help.
  std::span<const PresetOption> options;
};

std::span<const Preset> presets();

}  // namespace pathflat::cli
