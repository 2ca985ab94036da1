#include "cli/options/rows/rows.h"

namespace pathflat::cli {
namespace {

constexpr double kMostJobs = 1024;

}  // namespace

Rows batch_rows() {
  static constexpr OptionSpec kRows[] = {
      {.name = "jobs",
       .letter = 'j',
       .value = "N",
       .help = "Threads, for several files at once or one large one. Default: one a core",
       .bind = [](const Given& given, Settings& s) { s.jobs = given.whole_number<unsigned>(1, kMostJobs); }},
      {.name = "files-from",
       .value = "FILE",
       .help = "Read input names, one a line, from this file or from -",
       .bind = [](const Given& given, Settings& s) { s.list_file = given.text(); },
       .conflicts = "data"},
      {.name = "null",
       .letter = '0',
       .help = "The names in --files-from end with NUL, as from find -print0",
       .bind = [](const Given&, Settings& s) { s.list_separator = '\0'; }},
      {.name = "in-place",
       .help = "Overwrite each input. Implies --keep-document",
       .bind = [](const Given&, Settings& s) { s.keep_document = true; }},
      {.name = "bundle",
       .help = "Put all inputs in one document, by name: a sprite, a JSON object or a XAML dictionary",
       .bind = [](const Given&, Settings& s) { s.bundle = true; },
       .conflicts = "keep-document in-place prune"},
      {.name = "prune",
       .help = "Remove the outputs in the folder of -o whose input is gone; with --check, list them",
       .bind = [](const Given&, Settings& s) { s.prune = true; },
       .conflicts = "in-place data"},
      {.name = "check",
       .help = "Write nothing; list the outputs that are missing or stale, and exit 1 if any is",
       .bind = [](const Given&, Settings& s) { s.check = true; }},
      {.name = "max-points",
       .value = "N",
       .help = "Refuse a drawing with more output points. Default: 50000000",
       .bind = [](const Given& given,
                  Settings& s) { s.convert.max_points = given.whole_number<std::size_t>(1, 1e15); }},
  };
  return kRows;
}

Rows report_rows() {
  static constexpr OptionSpec kRows[] = {
      {.name = "strict",
       .help = "An input with a warning fails, and gets no output",
       .bind = [](const Given&, Settings& s) { s.strict = true; }},
      {.name = "quiet",
       .letter = 'q',
       .help = "Print errors only, without warnings and notes",
       .bind = [](const Given&, Settings& s) { s.quiet = true; }},
      {.name = "stats",
       .help = "Print counts, lengths, the tolerance and the time on standard error",
       .bind = [](const Given&, Settings& s) { s.stats = true; }},
      {.name = "preview",
       .value = "FILE",
       .help = "Also write an SVG picture of the result over the true curves",
       .bind = [](const Given& given, Settings& s) { s.preview = given.text(); }},
      {.name = "help", .letter = 'h', .help = "Print all options; -h prints the common ones"},
      {.name = "version", .help = "Print the version"},
  };
  return kRows;
}

}  // namespace pathflat::cli
