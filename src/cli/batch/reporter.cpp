#include "cli/batch/reporter.h"

#include <unistd.h>

#include "cli/files/descriptor.h"
#include "cli/options/option_table.h"
#include "pathflat/base/format.h"

namespace pathflat::cli {
namespace {

constexpr std::chrono::milliseconds kFirstBarAfter{400};
constexpr std::chrono::milliseconds kBarEvery{100};
constexpr std::size_t kBarCells = 24;

void print(std::string_view text) { write_all(STDERR_FILENO, text); }

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace

Reporter::Reporter(const Settings& settings)
    : settings_(settings),
      shows_progress_(settings.is_batch && !settings.quiet && ::isatty(STDERR_FILENO) != 0),
      next_drawing_(start_ + kFirstBarAfter) {}

void Reporter::add(const Outcome& outcome) {
  total_.add(outcome.tally);
  done_ += outcome.tally.files;
  if (!outcome.messages.empty()) erase_bar();
  print(outcome.messages);
  if (shows_progress_ && Clock::now() >= next_drawing_) draw_bar();
}

void Reporter::draw_bar() {
  next_drawing_ = Clock::now() + kBarEvery;
  // Data on the same terminal would run into the bar.
  if (settings_.destination == Destination::standard_output && ::isatty(STDOUT_FILENO) != 0) return;
  const std::size_t total = std::max(expected_, done_);
  const std::string bar = fmt::format("[{:<{}}] {:3}% {}/{}", std::string(kBarCells * done_ / total, '#'),
                                      kBarCells, 100 * done_ / total, done_, total);
  bar_width_ = bar.size();
  print('\r' + bar);
}

void Reporter::erase_bar() {
  if (bar_width_ > 0) print('\r' + std::string(std::exchange(bar_width_, 0), ' ') + '\r');
}

std::string Reporter::summary(double seconds) const {
  std::string text =
      fmt::format("{} {} in {:.1f} s", counted(total_.files - std::min(total_.failed, total_.files), "file"),
                  settings_.check ? "checked" : "converted", seconds);
  if (total_.unchanged > 0) text += fmt::format(", {} already up to date", total_.unchanged);
  if (total_.out_of_date > 0) text += fmt::format(", {} out of date", total_.out_of_date);
  if (total_.warnings > 0) text += ", " + counted(total_.warnings, "warning");
  if (total_.failed > 0) text += fmt::format(", {} failed", total_.failed);
  return text + '\n';
}

std::string Reporter::statistics(double seconds) const {
  const Statistics& all = total_.statistics;
  const ConvertOptions& options = settings_.convert;
  const std::string_view unit =
      all.unit == Unit::user ? "user units" : choices_of("unit").at(static_cast<std::size_t>(all.unit));
  const auto measured = [&](double length) { return fmt::format("{:.6g} {}", length, unit); };
  std::string tolerance = all.most_tolerance > 0 ? fmt::format("{:.6g}", all.least_tolerance) : "none";
  if (all.most_tolerance > all.least_tolerance) tolerance += fmt::format(" to {:.6g}", all.most_tolerance);

  std::string text;
  const auto row = [&](std::string_view label, const auto& value) {
    text += fmt::format("{:<12}{}\n", label, value);
  };
  row("files:",
      fmt::format("{}{}", total_.files, total_.failed > 0 ? fmt::format(" ({} failed)", total_.failed) : ""));
  row("shapes:", all.shapes);
  row("curves in:", all.curves_in);
  row("points out:", all.points_out);
  row("tolerance:", fmt::format("{} {}", tolerance, unit));
  row("time:", fmt::format("{:.3f} s", seconds));
  if (!settings_.keep_document) row("length:", measured(all.drawn_length));
  if (!settings_.read.exclude.empty()) row("excluded:", counted(all.excluded_shapes, "shape"));
  if (options.off_page == OffPageMode::crop) row("cropped:", measured(all.cropped_length));
  if (options.overlaps != OverlapMode::keep) row("hidden:", measured(all.hidden_length));
  if (options.duplicates == DuplicateMode::drop) row("duplicate:", measured(all.duplicate_length));
  if (options.join) row("joined:", counted(all.joins, "pair") + " of ends");
  return text;
}

int Reporter::finish() {
  erase_bar();
  const double seconds = std::chrono::duration<double>(Clock::now() - start_).count();
  if (shows_progress_) print(summary(seconds));
  if (settings_.stats) print(statistics(seconds));
  if (total_.wrong_usage && !settings_.is_batch) return 2;
  return total_.failed > 0 || total_.out_of_date > 0 ? 1 : 0;
}

}  // namespace pathflat::cli
