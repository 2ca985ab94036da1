#include "cli/batch/job.h"

#include <array>
#include <mutex>
#include <set>

#include "cli/batch/messages.h"
#include "cli/files/files_read.h"
#include "cli/files/output_paths.h"
#include "cli/files/pending_output.h"
#include "pathflat/base/format.h"
#include "pathflat/base/gzip.h"
#include "pathflat/base/text.h"
#include "pathflat/pathflat.h"

namespace pathflat::cli {
namespace {

/// The attributes that get columns when the drawings of one input share a header.
std::vector<std::string> attribute_columns(std::span<const Drawing> drawings, const WriteOptions& options) {
  if (!options.columns.empty()) return options.attributes;
  std::vector<std::string> names;
  std::set<std::string_view> met;
  for (const Drawing& drawing : drawings) {
    for (const std::string& name : drawing.attribute_names()) {
      if (met.insert(name).second) names.push_back(name);
    }
  }
  return names;
}

constexpr std::size_t kListedKeys = 40;

class Job {
 public:
  Job(const Settings& settings, const Input& input, SpareThreads& spare)
      : settings_(settings), input_(input), spare_(spare) {}

  Outcome run() {
    std::optional<Error> failure;
    try {
      if (input_.kind == Input::Kind::warning) diagnostics_.warn(0, input_.message);
      if (input_.kind == Input::Kind::error) throw Error(input_.message);
      if (!input_.is_notice()) convert_input();
      if (!settings_.strict || diagnostics_.warnings().empty()) deliver();
    } catch (const Error& error) {
      failure = error;
    } catch (const std::bad_alloc&) {
      failure = Error("there is not enough memory; use fewer --jobs, or a larger tolerance");
    }
    report(std::move(failure));
    return std::move(outcome_);
  }

 private:
  void convert_input() {
    std::string bytes = settings_.data ? *settings_.data : read_file(input_.path, input_size_limit());
    ReadOptions options = read_options_for(settings_, input_);
    if (!settings_.keep_document) {
      return convert_drawings(read_drawings(std::move(bytes), std::move(options)));
    }
    if (Diagnostics unheeded; settings_.preview) add_preview(read(bytes, options, unheeded).front());
    convert_document(std::move(bytes), options);
  }

  std::vector<Drawing> read_drawings(std::string bytes, ReadOptions options) {
    const ThreadLoan loan(spare_);
    options.threads = 1 + loan.count();
    return read(std::move(bytes), options, diagnostics_, outcome_.tally.statistics);
  }

  void convert_document(std::string bytes, const ReadOptions& options) {
    const bool is_in_place = settings_.destination == Destination::in_place;
    const std::string compressed = is_in_place && is_gzip(bytes) ? bytes : "";
    Statistics& statistics = outcome_.tally.statistics;
    std::string result =
        convert_in_document(std::move(bytes), options, settings_.convert, diagnostics_, statistics);
    if (!is_in_place) return put(result, open_output(output_paths(settings_, input_, {}).front()));
    if (!compressed.empty()) result = statistics.shapes == 0 ? compressed : gzip(result);
    outputs_.emplace_back(input_.path, write_mode(WriteMode::replace_source), PathOrigin::named)
        .append(result);
  }

  void convert_drawings(std::vector<Drawing> drawings) {
    const bool is_one_output = settings_.destination != Destination::folder;
    const bool takes_several =
        !is_one_output || settings_.bundle || format_of(settings_.write.format).shares_stream;
    if (settings_.preview || !takes_several) insist_on_one(drawings);
    if (drawings.empty()) return;
    if (settings_.preview) add_preview(drawings.front());
    WriteOptions options = settings_.write;
    options.source = input_.source;
    if (settings_.bundle) return convert_members(drawings, std::move(options));
    std::string header;
    if (is_one_output && (settings_.is_batch || drawings.size() > 1)) {
      if (!settings_.is_batch) {
        options.attributes = attribute_columns(drawings, options);
        header = shared_stream_header(settings_.convert, options);
      }
      options = for_shared_stream(settings_.convert, std::move(options));
    }
    const std::vector<std::string> paths = output_paths(settings_, input_, drawings);
    std::optional<std::string_view> begun;  // drawings in a row with one path share an output
    for (std::size_t i = 0; i < drawings.size(); ++i) {
      convert_into(drawings[i], options, [&]() -> PendingOutput& {
        if (std::exchange(begun, paths[i]) != paths[i]) open_output(paths[i]).append(header);
        return outputs_.back();
      });
    }
  }

  /// The output is asked for only when there is something for it, which under --skip-empty may be never.
  void convert_into(const Drawing& drawing, const WriteOptions& options,
                    const std::function<PendingOutput&()>& output) {
    std::string to_compress;
    convert_to(drawing, options, [&](std::string_view bytes) {
      if (!is_compressed(settings_, output().path())) return output().append(bytes);
      to_compress += bytes;
    });
    if (!settings_.skip_empty || !to_compress.empty()) put(to_compress, output());
  }

  void convert_members(std::span<const Drawing> drawings, WriteOptions options) {
    const std::vector<std::string> names = member_names(settings_, input_, drawings);
    for (std::size_t i = 0; i < drawings.size(); ++i) {
      options.bundle_name = names[i];
      std::string text;
      convert_to(drawings[i], options, [&](std::string_view bytes) { text += bytes; });
      if (!text.empty()) members_.push_back({{names[i], std::move(text)}, input_.name()});
    }
  }

  void convert_to(const Drawing& drawing, const WriteOptions& options,
                  const std::function<void(std::string_view)>& sink) {
    const ThreadLoan loan(spare_);
    const StreamOptions stream{1 + loan.count(), settings_.stats ? Lengths::measure : Lengths::skip};
    outcome_.tally.statistics.add(
        convert_and_write(drawing, settings_.convert, options, stream, sink, diagnostics_));
  }

  void put(std::string_view whole, PendingOutput& output) const {
    if (is_compressed(settings_, output.path())) return output.append(gzip(whole));
    output.append(whole);
  }

  void insist_on_one(std::vector<Drawing>& drawings) {
    std::erase_if(drawings,
                  [&, is_choosing = drawings.size() > 1 && settings_.skip_empty](const Drawing& drawing) {
                    Diagnostics unheeded;
                    return is_choosing && convert(drawing, settings_.convert, unheeded).shape_count() == 0;
                  });
    if (drawings.size() <= 1) return;
    std::vector<std::string_view> keys;
    std::ranges::transform(drawings, std::back_inserter(keys), &Drawing::key);
    const Format& format = format_of(settings_.write.format);
    const std::string_view ways = format.carries(Feature::bundles)
                                      ? ", or write them all with -o FOLDER/ or --bundle"
                                      : ", or write them all with -o FOLDER/";
    usage_error(fmt::format(
        "the file holds {} drawings and one {} holds one; choose with --select KEY{}. The keys are {}",
        keys.size(), settings_.preview ? "SVG" : format.title, settings_.preview ? "" : ways,
        quote_list(keys, kListedKeys)));
  }

  void add_preview(const Drawing& drawing) {
    outputs_.emplace_back(settings_.preview.value_or(""), write_mode(WriteMode::replace), PathOrigin::named)
        .append(preview(drawing, settings_.convert, input_.is_file() ? input_.relative : ""));
  }

  PendingOutput& open_output(const std::string& path) {
    return outputs_.emplace_back(
        path, write_mode(WriteMode::replace),
        settings_.destination == Destination::folder ? PathOrigin::derived : PathOrigin::named);
  }

  [[nodiscard]] WriteMode write_mode(WriteMode wanted) const {
    return settings_.check ? WriteMode::compare : wanted;
  }

  void deliver() {
    // The plan has settled this for the outputs of a batch.
    if (!settings_.is_batch && settings_.destination != Destination::in_place) {
      for (const PendingOutput& output : outputs_) {
        if (!output.path().empty()) refuse_if_read(settings_, output.path());
      }
    }
    for (PendingOutput& output : outputs_) {
      if (output.path().empty()) {
        outcome_.data = output.release();
      } else {
        record(settings_, output.path(), output.commit(), outcome_);
        if (settings_.prune) outcome_.outputs.push_back(output.path());
      }
    }
    if (settings_.prune) outcome_.input = input_;
    outcome_.members = std::move(members_);
  }

  void report(std::optional<Error> failure) {
    const std::span<const Warning> warnings = diagnostics_.warnings();
    const std::string name = input_.name();
    if (!settings_.quiet || settings_.strict) {
      add_remarks(name, Remark::Severity::warning, warnings, outcome_.remarks);
    }
    if (!settings_.quiet) add_remarks(name, Remark::Severity::note, diagnostics_.notes(), outcome_.remarks);
    if (!failure && settings_.strict && !warnings.empty()) {
      // A batch may have shown these long before, under the other file's name.
      const auto shared =
          std::ranges::find_if(warnings, [](const Warning& each) { return each.shared.has_value(); });
      const std::string cause = shared != warnings.end() && shared->shared
                                    ? fmt::format("; see those about {}", shared->shared->file)
                                    : "";
      failure = Error("warnings fail under --strict, so there is no output" + cause);
    }
    if (failure) {
      outcome_.messages.insert(0, format_message(name, failure->line(), "error", failure->what()));
      outcome_.data = {};
      outcome_.tally = {.failed = 1, .wrong_usage = failure->cause() == Error::Cause::options};
    }
    outcome_.tally.files = input_.kind == Input::Kind::warning ? 0 : 1;
    outcome_.failure = std::move(failure);
  }

  const Settings& settings_;
  const Input& input_;
  SpareThreads& spare_;
  Diagnostics diagnostics_;
  std::vector<PendingOutput> outputs_;
  std::vector<Member> members_;
  Outcome outcome_;
};

}  // namespace

Outcome run_job(const Settings& settings, const Input& input, SpareThreads& spare) {
  // Links can bring one file up twice, and it must not be read while it is being overwritten.
  static std::array<std::mutex, 61> by_inode;
  std::unique_lock<std::mutex> lock;
  if (const auto status =
          settings.destination == Destination::in_place ? status_of(input.path) : std::nullopt) {
    lock = std::unique_lock(by_inode[static_cast<std::size_t>(status->id.number) % by_inode.size()]);
  }
  return Job(settings, input, spare).run();
}

void record(const Settings& settings, const std::string& path, FileState state, Outcome& outcome) {
  if (state == FileState::current) ++outcome.tally.unchanged;
  if (state == FileState::current || !settings.check) return;
  ++outcome.tally.out_of_date;
  outcome.messages += format_message(path, 0, "error",
                                     fmt::format("the output is {}; run again without --check",
                                                 state == FileState::stale ? "stale" : "missing"));
}

}  // namespace pathflat::cli
