#pragma once

#include "cli/files/input_walker.h"

namespace pathflat::cli {

/// Where an input's output goes in the output folder.
std::string output_path(const Settings& settings, const Input& input);

/// Where the drawings of a XAML dictionary go, under names that are safe and differ in more than letter case.
/// In a batch they get a folder of the input's name.
std::vector<std::string> keyed_output_paths(const Settings& settings, const Input& input,
                                            std::span<const std::string_view> keys);

}  // namespace pathflat::cli
