#include "cli/batch/job.h"

#include <sys/stat.h>

#include <array>
#include <mutex>

#include "cli/files/output_paths.h"
#include "cli/files/path_resolver.h"
#include "pathflat/base/format.h"
#include "pathflat/base/gzip.h"
#include "pathflat/base/limits.h"
#include "pathflat/base/text.h"
#include "pathflat/emit/csv_columns.h"
#include "pathflat/emit/preview.h"
#include "pathflat/pathflat.h"
#include "pathflat/splice/keep_document.h"

namespace pathflat::cli {
namespace {

constexpr std::size_t kListedKeys = 40;

std::vector<std::string> shared_csv_columns(const Settings& settings) {
  if (!settings.write.columns.empty()) return settings.write.columns;
  std::vector<std::string> columns = default_csv_columns(settings.convert.to);
  columns.insert(columns.begin(), "file");
  return columns;
}

class Job {
 public:
  Job(const Settings& settings, const Input& input) : settings_(settings), input_(input) {}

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
    report(failure);
    return std::move(outcome_);
  }

 private:
  struct Output {
    std::string path;  ///< Empty for the shared output.
    std::string bytes;
    WriteMode mode = WriteMode::replace;
    PathOrigin origin = PathOrigin::derived;
  };

  void convert_input() {
    std::string bytes = settings_.data ? *settings_.data : read_file(input_.path, limits::kInputBytes);
    if (!settings_.keep_document) {
      return convert_drawings(read(std::move(bytes), settings_.read, diagnostics_));
    }
    if (Diagnostics unheeded; settings_.preview) add_preview(read(bytes, settings_.read, unheeded).front());
    convert_document(std::move(bytes));
  }

  void convert_document(std::string bytes) {
    const std::string compressed =
        is_gzip(bytes) && settings_.destination == Destination::in_place ? bytes : "";
    SplicedDocument result = splice_curves(std::move(bytes), settings_.read, settings_.convert, diagnostics_);
    count(result.shapes, result.curves_in, result.points_out, result.tolerance);
    if (settings_.destination != Destination::in_place) {
      return add_output(own_path(), std::move(result.bytes));
    }
    if (!compressed.empty()) result.bytes = result.shapes == 0 ? compressed : gzip(result.bytes);
    outputs_.push_back({input_.kind == Input::Kind::link ? real_path(input_.path) : input_.path,
                        std::move(result.bytes), WriteMode::replace_source});
  }

  void convert_drawings(std::vector<Drawing> drawings) {
    const std::vector<std::string> paths = paths_for(drawings);
    WriteOptions options = settings_.write;
    options.source = input_.path;
    const bool is_shared = settings_.destination != Destination::folder;
    if (is_shared && (settings_.is_batch || drawings.size() > 1)) {
      options.columns = shared_csv_columns(settings_);
    }
    if (settings_.preview) add_preview(drawings.front());
    for (std::size_t i = 0; i < drawings.size(); ++i) {
      if (is_shared && (settings_.is_batch || i > 0)) options.header = CsvHeader::omit;
      // The exact curves are let go before the text takes its memory.
      const FlatDrawing flat = convert(Drawing(std::move(drawings[i])), settings_.convert, diagnostics_);
      count(flat.shape_count(), flat.curve_count(), flat.point_count(), flat.tolerance());
      outcome_.tally.unit = flat.unit();
      add_output(paths[i], write(flat, options));
    }
  }

  [[nodiscard]] std::string own_path() const {
    return settings_.destination == Destination::folder ? output_path(settings_, input_) : "";
  }

  [[nodiscard]] std::vector<std::string> paths_for(std::span<const Drawing> drawings) const {
    std::vector<std::string_view> keys;
    std::ranges::transform(drawings, std::back_inserter(keys), &Drawing::key);
    const bool to_folder = settings_.destination == Destination::folder;
    if (keys.size() > 1 &&
        (settings_.preview || (!to_folder && settings_.write.format == OutputFormat::svg))) {
      usage_error(fmt::format(
          "the file holds {} drawings and one SVG holds one; choose with --select KEY{}. The keys are {}",
          keys.size(), settings_.preview ? "" : ", or write them all with -o FOLDER/",
          quote_list(keys, kListedKeys)));
    }
    if (to_folder && (keys.size() > 1 || !keys.front().empty())) {
      return keyed_output_paths(settings_, input_, keys);
    }
    std::vector<std::string> paths(keys.size(), own_path());
    return paths;
  }

  void add_preview(const Drawing& drawing) {
    constexpr double kFiner = 100;
    Diagnostics unheeded;
    ConvertOptions options = settings_.convert;
    const FlatDrawing result = convert(drawing, options, unheeded);
    options.to = CurveKind::cubics;
    options.tolerance = Length{result.tolerance() / kFiner};
    options.precision = std::nullopt;
    options.max_segment = std::nullopt;
    options.vertices = VertexPlacement::on_curve;
    options.clip = ClipMode::ignore;
    options.strokes = StrokeMode::center;
    const std::string title = input_.is_file() ? input_.relative : "";
    outputs_.push_back({settings_.preview.value_or(""),
                        emit_preview(result.scene(), convert(drawing, options, unheeded).scene(), title),
                        WriteMode::replace, PathOrigin::named});
  }

  void count(std::size_t shapes, std::size_t curves, std::size_t points, double tolerance) {
    outcome_.tally.add({.shapes = shapes,
                        .curves_in = curves,
                        .points_out = points,
                        .least_tolerance = tolerance,
                        .most_tolerance = tolerance});
  }

  void add_output(const std::string& path, std::string bytes) {
    const bool compresses = settings_.write.format == OutputFormat::svg &&
                            extension_of(path.empty() ? settings_.output : path) == ".svgz";
    outputs_.push_back({path, compresses ? gzip(bytes) : std::move(bytes)});
  }

  void deliver() {
    for (Output& output : outputs_) {
      if (output.path.empty()) {
        outcome_.data =
            outcome_.data.empty() ? std::move(output.bytes) : std::move(outcome_.data) + output.bytes;
        continue;
      }
      OutputFile file(output.path, settings_.check ? WriteMode::compare : output.mode, output.origin);
      file.append(output.bytes);
      record(settings_, output.path, file.commit(), outcome_);
    }
  }

  [[nodiscard]] std::string listed(std::span<const Warning> unsorted, std::string_view severity) const {
    std::vector<Warning> sorted(unsorted.begin(), unsorted.end());
    std::ranges::stable_sort(sorted, {}, [](const Warning& warning) {
      return static_cast<unsigned>(warning.line - 1);
    });  // line 0 last
    std::string text;
    for (const auto& [message, line, count] : sorted) {
      text += format_message(input_.name(), line, severity,
                             count > 1 ? fmt::format("{} ({} times)", message, count) : message);
    }
    return text;
  }

  void report(const std::optional<Error>& failure) {
    const std::span<const Warning> warnings = diagnostics_.warnings();
    std::string messages;
    if (!settings_.quiet || settings_.strict) messages += listed(warnings, "warning");
    if (!settings_.quiet) messages += listed(diagnostics_.notes(), "note");
    const bool fails_strictly = settings_.strict && !warnings.empty();
    if (failure) {
      messages += format_message(input_.name(), failure->line(), "error", failure->what());
    } else if (fails_strictly) {
      messages +=
          format_message(input_.name(), 0, "error", "warnings fail under --strict, so there is no output");
    }
    outcome_.messages.insert(0, messages);
    if (failure || fails_strictly) {
      outcome_.data.clear();
      outcome_.tally = {.failed = 1, .wrong_usage = failure && failure->cause() == Error::Cause::options};
    }
    outcome_.tally.files = input_.kind == Input::Kind::warning ? 0 : 1;
    outcome_.tally.warnings = warnings.size();
  }

  const Settings& settings_;
  const Input& input_;
  Diagnostics diagnostics_;
  std::vector<Output> outputs_;
  Outcome outcome_;
};

}  // namespace

Outcome run_job(const Settings& settings, const Input& input) {
  // Links can bring one file up twice, and it must not be read while it is being overwritten.
  static std::array<std::mutex, 61> by_inode;
  std::unique_lock<std::mutex> lock;
  if (struct stat status{};
      settings.destination == Destination::in_place && ::stat(input.path.c_str(), &status) == 0) {
    lock = std::unique_lock(by_inode[status.st_ino % by_inode.size()]);
  }
  return Job(settings, input).run();
}

std::string batch_preamble(const Settings& settings) {
  if (!settings.is_batch || settings.write.format != OutputFormat::csv) return {};
  return csv_header(parse_csv_columns(shared_csv_columns(settings), settings.convert.to));
}

void record(const Settings& settings, const std::string& path, FileState state, Outcome& outcome) {
  if (state == FileState::current) ++outcome.tally.unchanged;
  if (state == FileState::current || !settings.check) return;
  ++outcome.tally.out_of_date;
  outcome.messages += format_message(path, 0, "error",
                                     fmt::format("the output is {}; run again without --check",
                                                 state == FileState::stale ? "stale" : "missing"));
}

std::string format_message(std::string_view name, int line, std::string_view severity,
                           std::string_view message) {
  return fmt::format("{}{}: {}: {}\n", printable(name), line > 0 ? fmt::format(":{}", line) : "", severity,
                     printable(message));
}

}  // namespace pathflat::cli
