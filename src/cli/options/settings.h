#pragma once

#include "cli/options/arguments.h"
#include "cli/options/destination.h"
#include "pathflat/base/options.h"
#include "pathflat/text/fonts.h"

namespace pathflat::cli {

/// What a run is to do, checked for contradictions.
struct Settings {
  std::vector<std::string> inputs;
  std::optional<std::string> data;
  std::optional<std::string> list_file;
  char list_separator = '\n';
  bool is_batch = false;

  Destination destination = Destination::standard_output;
  std::string output = "-";
  std::optional<std::string> preview;
  std::string shared_header;  ///< What begins the one output of a batch.
  std::string note;           ///< Advice about the output's name.

  /// What the options name to be read: the config file, the list, and the files and folders of fonts and
  /// resources.
  std::vector<std::string> named_reads;

  FontOptions fonts;
  ReadOptions read;
  ConvertOptions convert;
  WriteOptions write;

  unsigned jobs = 1;
  bool keep_document = false;
  bool skip_empty = false;
  bool bundle = false;
  bool prune = false;
  bool check = false;
  bool strict = false;
  bool quiet = false;
  bool stats = false;

  /// Whether the run gathers one output from its jobs, or each job writes its own.
  [[nodiscard]] bool shares_output() const {
    return (is_batch || bundle) && destination <= Destination::file;
  }
  /// The threads that take inputs.
  [[nodiscard]] unsigned workers() const { return is_batch ? jobs : 1; }
};

/// Reads the config file too, if one is named.
Settings interpret(const Arguments& given);

}  // namespace pathflat::cli
