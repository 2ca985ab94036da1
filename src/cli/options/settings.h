#pragma once

#include "cli/options/arguments.h"
#include "pathflat/base/options.h"
#include "pathflat/text/fonts.h"

namespace pathflat::cli {

enum class Destination {
  standard_output,
  file,    ///< One file for all inputs.
  folder,  ///< A file for each input.
  in_place,
};

/// What a run is to do, checked for contradictions.
struct Settings {
  std::vector<std::string> inputs;
  std::optional<std::string> data;
  std::optional<std::string> list_file;
  char list_separator = '\n';
  /// Whether there may be more than one input, as there is for a folder or a list.
  bool is_batch = false;

  Destination destination = Destination::standard_output;
  std::string output = "-";
  std::optional<std::string> preview;
  std::string shared_header;  ///< What begins the one output of a batch.
  std::string note;           ///< Advice about the output's name.

  FontOptions fonts;
  ReadOptions read;
  ConvertOptions convert;
  WriteOptions write;

  unsigned jobs = 1;
  bool keep_document = false;
  bool skip_empty = false;
  bool check = false;
  bool strict = false;
  bool quiet = false;
  bool stats = false;

  /// The threads that take inputs.
  [[nodiscard]] unsigned workers() const { return is_batch ? jobs : 1; }
};

/// Reads the config file too, if one is named.
Settings interpret(const Arguments& given);

/// In lower case and with its dot; empty if the last name in the path has none.
std::string extension_of(std::string_view path);

}  // namespace pathflat::cli
