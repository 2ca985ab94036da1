#include "cli/batch/run.h"

#include "cli/batch/job.h"
#include "cli/batch/messages.h"
#include "cli/batch/ordered_pool.h"
#include "cli/batch/plan.h"
#include "cli/batch/prune.h"
#include "cli/batch/reporter.h"
#include "cli/batch/shared_output.h"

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

int run(const Settings& settings) {
  Reporter reporter(settings);
  const std::string list = read_list(settings);
  const bool makes_files = settings.destination == Destination::file ||
                           settings.destination == Destination::folder || settings.preview;
  if (makes_files || reporter.shows_progress()) reporter.expect(check_plan(settings, list));

  std::optional<Pruner> pruner;
  if (settings.prune) pruner.emplace(settings);
  if (!settings.note.empty() && !settings.quiet) {
    reporter.add({.messages = format_message(settings.output, 0, "note", settings.note)});
  }

  SharedOutput shared(settings);
  InputWalker inputs(settings, list);
  SpareThreads spare{settings.jobs - settings.workers()};
  run_in_order(
      inputs, settings.workers(), spare, [&](const Input& input) { return run_job(settings, input, spare); },
      [&](const Outcome& outcome) {
        reporter.add(outcome);
        if (pruner) pruner->add(outcome);
        return shared.add(outcome) ? Flow::go_on : Flow::stop;
      });
  reporter.add(shared.finish(reporter.total()));
  if (pruner) reporter.add(pruner->finish(reporter.total()));
  return reporter.finish();
}

}  // namespace pathflat::cli
