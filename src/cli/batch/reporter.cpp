#include "cli/batch/reporter.h"

#include <algorithm>

#include "cli/files/descriptor.h"
#include "cli/options/option_table.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat::cli {
namespace {

constexpr std::chrono::milliseconds kFirstBarAfter{400};
constexpr std::chrono::milliseconds kBarEvery{100};
constexpr std::size_t kBarCells = 24;
/// Fewer warnings than this can be read as they stand, unless the run took long.
constexpr std::size_t kManyWarnings = 10;
constexpr std::size_t kListedKinds = 12;

void print(std::string_view text) { write_all(kStandardError, text); }

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace

Reporter::Reporter(const Settings& settings)
    : settings_(settings),
      shows_progress_(settings.is_batch && !settings.quiet && is_terminal(kStandardError)),
      next_drawing_(start_ + kFirstBarAfter) {}

std::string Reporter::take(Remark remark) {
  Warning& content = remark.content;
  if (settings_.is_batch && content.shared) {
    const SharedMessage shared = *content.shared;
    remark.file = shared.file;
    content = {shared.message, shared.line};
  }
  // Only with --resources can a file come up again. It may be an input too, and under another path.
  if (settings_.is_batch && settings_.read.resources) {
    const auto path = resolve_path(remark.file);
    if (path && !shown_.emplace(*path, content.message).second) return {};
  }
  if (shows_progress_ && remark.severity == Remark::Severity::warning) {
    ++warnings_;
    ++kinds_[kind_of_message(content.message)];
  }
  return remark.format();
}

void Reporter::add(const Outcome& outcome) {
  total_.add(outcome.tally);
  done_ += outcome.tally.files;
  std::string text;
  for (const Remark& remark : outcome.remarks) text += take(remark);
  text += outcome.messages;
  if (!text.empty()) erase_bar();
  print(text);
  if (shows_progress_ && Clock::now() >= next_drawing_) draw_bar();
}

void Reporter::draw_bar() {
  next_drawing_ = Clock::now() + kBarEvery;
  // Data on the same terminal would run into the bar.
  if (settings_.destination == Destination::standard_output && is_terminal(kStandardOutput)) return;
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
  if (warnings_ > 0) text += ", " + counted(warnings_, "warning");
  if (total_.failed > 0) text += fmt::format(", {} failed", total_.failed);
  return text + '\n';
}

std::string Reporter::kinds_of_warning() const {
  std::vector<std::pair<std::string, std::size_t>> kinds(kinds_.begin(), kinds_.end());
  std::ranges::stable_sort(kinds, std::greater(), [](const auto& kind) { return kind.second; });
  if (kinds.size() > kListedKinds) {
    std::size_t rest = 0;
    for (const auto& kind : std::span(kinds).subspan(kListedKinds - 1)) rest += kind.second;
    kinds[kListedKinds - 1] = {fmt::format("of {} rarer kinds", kinds.size() - kListedKinds + 1), rest};
    kinds.resize(kListedKinds);
  }
  std::string text;
  for (const auto& [kind, count] : kinds) text += fmt::format("{:>7}  {}\n", count, printable(kind));
  return text;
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
  if (all.lifts > 0) {
    row("travel:", measured(all.travel));
    row("lifts:", all.lifts);
  }
  if (!settings_.read.exclude.empty()) row("excluded:", counted(all.excluded_shapes, "shape"));
  if (options.off_page == OffPageMode::crop) row("cropped:", measured(all.cropped_length));
  if (options.overlaps != OverlapMode::keep) row("hidden:", measured(all.hidden_length));
  if (options.duplicates == DuplicateMode::drop) row("duplicate:", measured(all.duplicate_length));
  if (options.join) row("joined:", counted(all.joins, "pair") + " of ends");
  if (options.min_size) {
    row("too small:", counted(all.specks, "speck") + ", " + counted(all.pinholes, "pinhole"));
  }
  if (settings_.write.format == OutputFormat::hpgl) {
    for (const auto& [pen, color] : all.pens) row(fmt::format("pen {}:", pen), color);
  }
  return text;
}

int Reporter::finish() {
  erase_bar();
  const double seconds = std::chrono::duration<double>(Clock::now() - start_).count();
  if (shows_progress_) print(summary(seconds));
  if (warnings_ >= kManyWarnings || Clock::now() >= start_ + kFirstBarAfter) print(kinds_of_warning());
  if (settings_.stats) print(statistics(seconds));
  if (total_.wrong_usage && !settings_.is_batch) return 2;
  return total_.failed > 0 || total_.out_of_date > 0 ? 1 : 0;
}

}  // namespace pathflat::cli
