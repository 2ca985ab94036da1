#include "pathflat/stream/stream.h"

#include <atomic>
#include <exception>

#include "pathflat/base/turnstile.h"
#include "pathflat/convert/convert.h"
#include "pathflat/convert/converter.h"
#include "pathflat/emit/emit.h"
#include "pathflat/emit/formats.h"
#include "pathflat/emit/machine/advice.h"
#include "pathflat/emit/writer.h"
#include "pathflat/scene/statistics.h"

namespace pathflat {
namespace {

/// A run has about this many segments. It takes a few milliseconds, and its points and text stay in the
/// cache.
constexpr std::size_t kRunSegments = 8192;
/// What a shape costs besides its segments, in segments.
constexpr std::size_t kSegmentsPerShape = 4;
/// Up to this many runs are done as one, which saves setting up for them.
constexpr std::size_t kFewRuns = 4;

using Run = std::span<const Shape>;

/// They depend on the scene alone, so that a limit is met at the same place by any number of threads.
std::vector<Run> divide_into_runs(const Scene& scene) {
  std::vector<Run> runs;
  std::size_t begin = 0;
  std::size_t segments = 0;
  for (std::size_t end = 1; end <= scene.shapes.size(); ++end) {
    segments += kSegmentsPerShape + scene.path_of(scene.shapes[end - 1]).segment_count();
    if (segments < kRunSegments && end < scene.shapes.size()) continue;
    runs.push_back(Run(scene.shapes).subspan(begin, end - begin));
    begin = end;
    segments = 0;
  }
  return runs;
}

class RunStreamer {
 public:
  RunStreamer(const Scene& scene, std::span<const Run> runs, const ConvertOptions& options,
              const WriteOptions& write_options, const StreamOptions& how, const ByteSink& sink,
              Diagnostics& diagnostics)
      : scene_(scene),
        runs_(runs),
        options_(options),
        how_(how),
        sink_(sink),
        diagnostics_(diagnostics),
        head_(scene, options, diagnostics),
        writer_(make_writer(head_.result(), write_options)),
        names_(scene.hierarchy) {}

  Statistics stream() {
    head_.limit().screen_scene();
    head_.thin_shared_borders();
    const FlatScene& head = head_.result();
    counts_ = statistics_of(head, Lengths::skip);
    writer_->begin(head, unwritten_);
    run_on_threads(static_cast<unsigned>(std::min<std::size_t>(how_.threads, runs_.size())),
                   [this] { serve(); });
    if (counts_.shapes == 0) warn_of_empty_output(scene_, options_, diagnostics_);
    writer_->end(unwritten_);
    if (counts_.shapes > 0 || options_.empty == EmptyMode::warn) sink_(unwritten_.view());
    return counts_;
  }

 private:
  void serve() {
    try {
      Diagnostics diagnostics;
      Converter converter(scene_, options_, diagnostics);
      converter.take_shared_borders(head_);
      TextBuffer text;
      for (std::size_t run = next_run_++; run < runs_.size(); run = next_run_++) {
        diagnostics = {};
        converter.clear();
        if (!take_through(run, converter, diagnostics, text)) return;
      }
    } catch (...) {
      planning_.close();
      writing_.close();
      throw;
    }
  }

  /// Returns false if another run has failed.
  bool take_through(std::size_t run, Converter& converter, const Diagnostics& diagnostics, TextBuffer& text) {
    // A failure waits for its turn too, so that the first in the drawing is the one reported.
    std::exception_ptr failure;
    const auto attempt = [&](auto&& work) {
      try {
        if (!failure) work();
      } catch (...) {
        failure = std::current_exception();
      }
    };
    FlatScene& flat = converter.result();
    Printer print;
    attempt([&] { converter.convert(runs_[run]); });
    const Statistics counts = statistics_of(flat, how_.lengths);
    if (!planning_.pass(run,
                        [&] { attempt([&] { print = plan(flat, counts, runs_[run].front().line); }); })) {
      return false;
    }
    attempt([&] { print(text); });
    return writing_.pass(run, [&] {
      diagnostics_.append(diagnostics);
      if (failure) std::rethrow_exception(failure);
      if (flat.shapes.empty()) return text.clear();
      if (!unwritten_.view().empty()) sink_(unwritten_.view());
      unwritten_.clear();
      sink_(text.view());
      text.clear();
    });
  }

  Printer plan(FlatScene& flat, const Statistics& counts, int line) {
    flat.first_shape = counts_.shapes;
    counts_.add(counts);
    blame_line(line, [&] { head_.limit().check(counts_.points_out); });
    names_.add(flat.shapes);
    return writer_->next(flat);
  }

  const Scene& scene_;
  std::span<const Run> runs_;
  const ConvertOptions& options_;
  StreamOptions how_;
  const ByteSink& sink_;
  Diagnostics& diagnostics_;
  Converter head_;
  std::unique_ptr<Writer> writer_;
  std::atomic<std::size_t> next_run_ = 0;

  Turnstile planning_;
  NameLimit names_;
  Statistics counts_;

  Turnstile writing_;
  TextBuffer unwritten_;  ///< The beginning waits for the first shape.
};

}  // namespace

Statistics stream(const Scene& scene, const ConvertOptions& convert_options,
                  const WriteOptions& write_options, const StreamOptions& stream_options,
                  const ByteSink& sink, Diagnostics& diagnostics) {
  if (format_of(write_options.format).takes_runs && Converter::works_in_runs(scene, convert_options) &&
      write_options.spelling == Spelling::plain) {
    if (const std::vector<Run> runs = divide_into_runs(scene); runs.size() > kFewRuns) {
      return RunStreamer(scene, runs, convert_options, write_options, stream_options, sink, diagnostics)
          .stream();
    }
  }
  const FlatScene flat = convert(scene, convert_options, diagnostics);
  advise(flat, write_options, diagnostics);
  if (!flat.shapes.empty() || convert_options.empty == EmptyMode::warn) sink(emit(flat, write_options));
  return statistics_of(flat, stream_options.lengths);
}

}  // namespace pathflat
