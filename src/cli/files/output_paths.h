#pragma once

#include "cli/files/input_walker.h"
#include "pathflat/pathflat.h"

namespace pathflat::cli {

/// The path for each of an input's drawings, or one path if none is given. It is empty for a stream that the
/// run holds.
///
/// In a folder, the drawings of a XAML dictionary or a sprite go by their keys, under names that are safe and
/// differ in more than letter case. A format with a rule of its own for names gets no subfolders, and two of
/// its paths may be the same.
std::vector<std::string> output_paths(const Settings& settings, const Input& input,
                                      std::span<const Drawing> drawings);

/// Where those go, with a slash at the end. In a batch they get a folder of the input's name.
std::string folder_for_keys(const Settings& settings, const Input& input);

/// The name of each drawing in a bundle: as its path below a folder would be, but in its own letters and
/// without an extension.
std::vector<std::string> member_names(const Settings& settings, const Input& input,
                                      std::span<const Drawing> drawings);

/// With a slash at the end.
std::string output_folder(const Settings& settings);

bool is_compressed(const Settings& settings, std::string_view output);

}  // namespace pathflat::cli
