#include "cli/options/destination.h"

#include <algorithm>

#include "cli/files/path_resolver.h"
#include "pathflat/base/text.h"
#include "pathflat/emit/formats.h"

namespace pathflat::cli {

bool is_batch(const Arguments& arguments) {
  return arguments.has("files-from") || arguments.inputs.size() > 1 ||
         std::ranges::any_of(arguments.inputs,
                             [](const std::string& path) { return path != "-" && is_folder_path(path); });
}

Destination destination_of(const Arguments& arguments) {
  if (arguments.has("in-place")) return Destination::in_place;
  const std::string output = arguments.value("output").value_or("-");
  if (output == "-") return Destination::standard_output;
  if (output.ends_with('/') || is_folder_path(output)) return Destination::folder;
  const bool is_file = arguments.has("bundle") || format_for_extension(extension_of(output)) ||
                       !is_batch(arguments) || is_stream(output) || descriptor_named_by(output);
  return is_file ? Destination::file : Destination::folder;
}

std::optional<OutputFormat> implied_format(const Arguments& arguments) {
  if (destination_of(arguments) != Destination::file) return std::nullopt;
  return format_for_extension(extension_of(arguments.value("output").value_or("")));
}

std::string extension_of(std::string_view path) {
  const std::string_view name = path.substr(path.rfind('/') + 1);
  const std::size_t dot = name.rfind('.');
  return dot == std::string_view::npos || dot == 0 ? "" : to_lower(name.substr(dot));
}

}  // namespace pathflat::cli
