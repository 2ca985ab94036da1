#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cli/options/arguments.h"
#include "pathflat/base/options.h"

namespace pathflat::cli {

enum class Destination {
  standard_output,
  file,    ///< One file for all inputs.
  folder,  ///< A file for each input.
  in_place,
};

/// Whether there may be more than one input, as there is for a folder or a list.
bool is_batch(const Arguments& arguments);

Destination destination_of(const Arguments& arguments);

/// That of the extension of -o, if it names a file.
std::optional<OutputFormat> implied_format(const Arguments& arguments);

/// In lower case and with its dot; empty if the last name in the path has none.
std::string extension_of(std::string_view path);

}  // namespace pathflat::cli
