#pragma once

#include <span>
#include <string>
#include <string_view>

#include "cli/options/given.h"
#include "cli/options/settings.h"

// The rows of the option table, a section of the help at a time.
namespace pathflat::cli {

using Rows = std::span<const OptionSpec>;

/// The conflicts of an option that changes more than the curves.
constexpr std::string_view kKeepingDocument = "keep-document in-place";
constexpr OptionSpec::Count kRepeatable = OptionSpec::Count::repeatable;

/// For a row whose choices or help come from another table.
template <class Items, class NameOf>
std::string joined_names(const Items& items, std::string_view separator, NameOf name_of) {
  std::string text;
  for (const auto& item : items) (text += text.empty() ? "" : separator) += name_of(item);
  return text;
}

Rows job_rows();
Rows input_rows();
Rows text_rows();
Rows output_rows();
Rows geometry_rows();
Rows cleaning_rows();
Rows page_rows();
Rows track_rows();
Rows gcode_rows();
Rows map_rows();
Rows app_rows();
Rows batch_rows();
Rows report_rows();

/// The keys that only a config file's operation has.
Rows operation_rows();

}  // namespace pathflat::cli
