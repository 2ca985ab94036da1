#include "cli/batch/run.h"

#include <cerrno>

#include "cli/batch/job.h"
#include "cli/batch/messages.h"
#include "cli/batch/ordered_pool.h"
#include "cli/batch/plan.h"
#include "cli/batch/reporter.h"
#include "pathflat/emit/formats.h"

namespace pathflat::cli {
namespace {

std::string read_list(const Settings& settings) {
  if (!settings.list_file) return {};
  try {
    std::string list = read_file(*settings.list_file, std::string().max_size() - 1);
    if (constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF"; list.starts_with(kByteOrderMark)) {
      list.erase(0, kByteOrderMark.size());
    }
    return list;
  } catch (const Error& error) {
    throw Error("the list " + *settings.list_file + " " + error.what());
  }
}

}  // namespace

bool write_to_standard_output(std::string_view bytes) {
  if (write_all(kStandardOutput, bytes)) return true;
  if (errno != EPIPE) throw_system_error("cannot write to standard output");
  return false;
}

int run(const Settings& settings) {
  Reporter reporter(settings);
  const std::string list = read_list(settings);
  const bool makes_files = settings.destination == Destination::file ||
                           settings.destination == Destination::folder || settings.preview;
  if (makes_files || reporter.shows_progress()) reporter.expect(check_plan(settings, list));

  std::optional<OutputFile> shared_file;
  if (settings.destination == Destination::file && settings.is_batch) {
    shared_file.emplace(settings.output, settings.check ? WriteMode::compare : WriteMode::replace,
                        PathOrigin::named);
  }
  const auto share = [&](std::string_view data) {
    if (shared_file && !data.empty()) shared_file->append(data);
    if (shared_file) return !shared_file->has_lost_reader();
    return settings.destination != Destination::standard_output || write_to_standard_output(data);
  };
  if (!settings.note.empty() && !settings.quiet) {
    reporter.add({.messages = format_message(settings.output, 0, "note", settings.note)});
  }
  if (settings.is_batch) share(settings.shared_header);

  bool any_succeeded = false;
  InputWalker inputs(settings, list);
  SpareThreads spare{settings.jobs - settings.workers()};
  run_in_order(
      inputs, settings.workers(), spare, [&](const Input& input) { return run_job(settings, input, spare); },
      [&](const Outcome& outcome) {
        reporter.add(outcome);
        any_succeeded = any_succeeded || outcome.tally.files > outcome.tally.failed;
        return outcome.data.play(share) ? Flow::go_on : Flow::stop;
      });
  if (shared_file && any_succeeded) {
    Outcome outcome;
    record(settings, settings.output, shared_file->commit(), outcome);
    reporter.add(outcome);
  }
  return reporter.finish();
}

}  // namespace pathflat::cli
