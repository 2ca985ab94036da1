#include "pathflat/geometry/restore/chord_runs.h"

#include <algorithm>
#include <optional>

namespace pathflat {
namespace {

/// The engine for areas drops a vertex that is in line with its neighbours, as at an inflection.
constexpr std::size_t kMostChordsInEdge = 4;
constexpr std::size_t kMostRunsInDetour = 3;
constexpr double kMostChordsInDetour = 8;

bool continues_run(const ChordRun& run, const ChordRun& next) {
  return run.source != nullptr && run.source == next.source && run.to == next.from &&
         (run.is_backwards() == next.is_backwards() || run.from == run.to || next.from == next.to);
}

class RunFinder {
 public:
  RunFinder(const ChordBook& book, double slack, std::vector<ChordRun>& out)
      : book_(book), slack_(slack), out_(out) {}

  void add(const Line& edge) {
    if (const auto step = along_next_chord(edge)) return extend(*step);
    std::array<ChordRun, kMostChordsInEdge> steps;
    Point from = edge.start;
    for (std::size_t count = 0; count < steps.size(); ++count) {
      const std::optional<ChordRun> step = first_step({from, edge.end});
      if (!step) break;
      steps[count] = *step;
      from = step->end;
      if (from != edge.end) continue;
      for (const ChordRun& taken : std::span(steps).first(count + 1)) extend(taken);
      return;
    }
    out_.push_back({edge.start, edge.end});
  }

 private:
  static Line line_of(ChordBook::Chord chord) {
    return {chord.source->points()[chord.index], chord.source->points()[chord.index + 1]};
  }

  [[nodiscard]] double place_on(ChordBook::Chord chord, Point p) const {
    const auto [start, end] = line_of(chord);
    const double to_start = distance(p, start);
    const double to_end = distance(p, end);
    if (std::min(to_start, to_end) <= slack_) return chord.index + (to_end < to_start ? 1 : 0);
    return chord.index + to_start / (to_start + to_end);
  }

  [[nodiscard]] ChordRun step_on(ChordBook::Chord chord, const Line& part) const {
    return {part.start, part.end, chord.source, place_on(chord, part.start), place_on(chord, part.end)};
  }

  /// Most edges go on along the curve of the last, and need no search.
  [[nodiscard]] std::optional<ChordRun> along_next_chord(const Line& edge) const {
    if (out_.empty() || out_.back().source == nullptr || out_.back().end != edge.start) return std::nullopt;
    const ChordRun& run = out_.back();
    const double index = run.is_backwards() ? std::ceil(run.to) - 1 : std::floor(run.to);
    if (index < 0 || index >= static_cast<double>(run.source->chord_count())) return std::nullopt;
    const ChordBook::Chord chord{run.source, static_cast<std::uint32_t>(index)};
    const Line line = line_of(chord);
    if (distance_to_segment(edge.end, line.start, line.end) > slack_) return std::nullopt;
    return ChordRun{edge.start, edge.end, run.source, run.to, place_on(chord, edge.end)};
  }

  /// The whole edge if it lies on a chord, or else up to the end of a chord that lies on the edge.
  std::optional<ChordRun> first_step(const Line& edge) {
    near_.clear();
    book_.find_near(edge.start, slack_, near_);
    std::optional<ChordRun> best;
    double least = kInfinity;
    for (const ChordBook::Chord chord : near_) {
      const auto [start, end] = line_of(chord);
      Point reached = edge.end;
      double miss = distance_to_segment(edge.end, start, end);
      double handicap = 0;
      if (miss > slack_) {
        reached = dot(end - start, edge.end - edge.start) > 0 ? end : start;
        miss = distance_to_segment(reached, edge.start, edge.end);
        handicap = 2 * slack_;
        if (miss > slack_ || distance(reached, edge.start) <= slack_) continue;
      }
      miss += handicap + distance_to_segment(edge.start, start, end);
      // Of curves that coincide the first is taken, whatever the noise says.
      if (miss >= least - slack_ / 1000) continue;
      least = miss;
      best = step_on(chord, {edge.start, reached});
    }
    return best;
  }

  void extend(const ChordRun& step) {
    if (out_.empty() || !continues_run(out_.back(), step)) return out_.push_back(step);
    out_.back().end = step.end;
    out_.back().to = step.to;
  }

  const ChordBook& book_;
  double slack_;
  std::vector<ChordRun>& out_;
  std::vector<ChordBook::Chord> near_;
};

bool are_near_polyline(std::span<const Point> points, std::span<const Point> line, double reach) {
  return std::ranges::all_of(points, [&](Point p) {
    for (std::size_t i = 1; i < line.size(); ++i) {
      if (distance_to_segment(p, line[i - 1], line[i]) <= reach) return true;
    }
    return false;
  });
}

/// Whether the first and the last of the runs are one, which can stand for those between.
bool is_detour(std::span<const ChordRun> runs, double slack, double reach) {
  const ChordRun& before = runs.front();
  const ChordRun& after = runs.back();
  const std::span between = runs.subspan(1, runs.size() - 2);
  if (before.source != after.source) return false;
  if (before.source == nullptr) {
    if (std::ranges::all_of(between, [](const ChordRun& run) { return run.source == nullptr; }) ||
        !are_near_polyline(std::array{before.end, after.start}, std::array{before.start, after.end}, slack)) {
      return false;
    }
  } else if (const double skipped = (before.is_backwards() ? -1 : 1) * (after.from - before.to);
             before.is_backwards() != after.is_backwards() || skipped < 0 || skipped > kMostChordsInDetour) {
    return false;
  }
  std::vector<Point> detour{before.end};
  for (const ChordRun& run : between) {
    if (std::abs(run.to - run.from) > kMostChordsInDetour || (run.is_whole() && run.source->is_drawn())) {
      return false;
    }
    const std::vector<Point> points = run.points();
    detour.insert(detour.end(), points.begin(), points.end());
  }
  const std::vector<Point> direct =
      ChordRun{before.end, after.start, before.source, before.to, after.from}.points();
  detour.push_back(after.start);
  return are_near_polyline(detour, direct, reach) && are_near_polyline(direct, detour, reach);
}

}  // namespace

std::vector<double> ChordRun::places() const {
  std::vector<double> found{from};
  const double low = std::min(from, to);
  const double high = std::max(from, to);
  for (auto vertex = static_cast<std::size_t>(low) + 1; static_cast<double>(vertex) < high; ++vertex) {
    found.push_back(static_cast<double>(vertex));
  }
  if (is_backwards()) std::reverse(found.begin() + 1, found.end());
  found.push_back(to);
  return found;
}

std::vector<Point> ChordRun::points() const {
  if (source == nullptr) return {start, end};
  std::vector<Point> found;
  for (const double place : places()) found.push_back(source->point_at(place));
  found.front() = start;
  found.back() = end;
  return found;
}

void append_runs(std::span<const Point> line, const ChordBook& book, double slack,
                 std::vector<ChordRun>& out) {
  RunFinder finder(book, slack, out);
  for (std::size_t i = 1; i < line.size(); ++i) {
    if (line[i] != line[i - 1]) finder.add({line[i - 1], line[i]});
  }
}

void bridge_detours(std::vector<ChordRun>& runs, double slack, double reach) {
  std::size_t kept = 0;
  for (const ChordRun run : runs) {
    runs[kept++] = run;
    for (std::size_t count = 3; count <= std::min(kept, kMostRunsInDetour + 2); ++count) {
      if (!is_detour(std::span(runs).subspan(kept - count, count), slack, reach)) continue;
      kept -= count - 1;
      runs[kept - 1].end = run.end;
      runs[kept - 1].to = run.to;
      break;
    }
  }
  runs.resize(kept);
}

}  // namespace pathflat
