#include "cli/batch/shared_output.h"

#include <cerrno>

#include "cli/batch/job.h"
#include "cli/files/files_read.h"
#include "cli/files/output_paths.h"
#include "pathflat/base/gzip.h"

namespace pathflat::cli {

bool write_to_standard_output(std::string_view bytes) {
  if (write_all(kStandardOutput, bytes)) return true;
  if (errno != EPIPE) throw_system_error("cannot write to standard output");
  return false;
}

SharedOutput::SharedOutput(const Settings& settings) : settings_(settings) {
  if (settings.destination == Destination::file && settings.shares_output()) {
    file_.emplace(settings.output, settings.check ? WriteMode::compare : WriteMode::replace,
                  PathOrigin::named);
  }
  if (!settings.shared_header.empty()) put(settings.shared_header);
}

bool SharedOutput::put(std::string_view bytes) {
  if (file_ && !bytes.empty()) file_->append(bytes);
  if (file_) return !file_->has_lost_reader();
  return settings_.destination != Destination::standard_output || write_to_standard_output(bytes);
}

bool SharedOutput::add(const Outcome& outcome) {
  members_.insert(members_.end(), outcome.members.begin(), outcome.members.end());
  return outcome.data.play([&](std::string_view bytes) { return put(bytes); });
}

Outcome SharedOutput::finish(const Tally& total) {
  Outcome outcome;
  if (total.failed > 0 && file_ && file_->has_old_content()) {
    if (settings_.check) return outcome;
    outcome.messages =
        format_message(settings_.output, 0, "error", "an input failed, so this file was left as it was");
    return outcome;
  }
  const bool any_succeeded = total.files > total.failed;
  // A bundle of no drawings is still a document.
  if (!any_succeeded && !(settings_.bundle && total.failed == 0)) return outcome;
  if (settings_.bundle) {
    const std::string document = join_members(std::move(members_), settings_.write);
    put(is_compressed(settings_, settings_.output) ? gzip(document) : document);
  }
  if (file_) {
    refuse_if_read(settings_, settings_.output);
    record(settings_, settings_.output, file_->commit(), outcome);
  }
  return outcome;
}

}  // namespace pathflat::cli
