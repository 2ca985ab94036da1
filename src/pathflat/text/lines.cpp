#include "pathflat/text/lines.h"

#include <algorithm>
#include <cmath>

#include "pathflat/text/characters.h"

namespace pathflat::text {
namespace {

/// So that text fits in the width that was measured for it, whatever the order of the additions.
constexpr double kFitSlack = 1 + 1e-9;

class LineSetter {
 public:
  LineSetter(const Text& text, const Shaped& shaped, const LineOptions& options)
      : text_(text), shaped_(shaped), options_(options), count_(next_index(shaped.clusters)) {}

  Lines set() && {
    out_.origins.resize(count_);
    std::vector<Range> wholes;
    for (std::uint32_t begin = 0; begin < count_; begin = wholes.back().end) {
      wholes.push_back({begin, end_of_line(begin)});
      stack(wholes.back());
    }
    for (std::size_t i = 0; i < wholes.size(); ++i) align(out_.lines[i], wholes[i].end);
    return std::move(out_);
  }

 private:
  [[nodiscard]] char32_t first(std::uint32_t cluster) const {
    return text_.characters[shaped_.clusters[cluster].characters.begin];
  }
  [[nodiscard]] const Span& span_of(std::uint32_t cluster) const {
    return text_.spans[shaped_.clusters[cluster].span];
  }
  [[nodiscard]] bool hangs(std::uint32_t cluster) const {
    return (is_breaking_space(first(cluster)) && !stays(cluster)) || first(cluster) == '\n';
  }
  [[nodiscard]] bool stays(std::uint32_t cluster) const {
    return span_of(cluster).end_spaces == EndSpaces::stay && is_breaking_space(first(cluster));
  }

  [[nodiscard]] std::uint32_t end_of_line(std::uint32_t begin) const {
    std::uint32_t last_chance = begin;
    double width = 0;
    for (std::uint32_t i = begin; i < count_; ++i) {
      if (first(i) == '\n') return i + 1;
      if (i > begin && span_of(i - 1).wrap != Wrap::never &&
          (stays(i - 1) || may_break_between(first(i - 1), first(i)))) {
        last_chance = i;
      }
      width += shaped_.clusters[i].advance;
      if (hangs(i) || width <= options_.width * kFitSlack) continue;
      if (last_chance > begin) return last_chance;
      if (i > begin && span_of(i).wrap == Wrap::anywhere) return i;
    }
    return count_;
  }

  void stack(Range whole) {
    constexpr double kLowest = std::numeric_limits<double>::lowest();
    Leading reach = options_.least.value_or(Leading{kLowest, kLowest});
    for (const Cluster& cluster : whole.of(shaped_.clusters)) {
      const Span& span = text_.spans[cluster.span];
      const Leading own = Leading::of(shaped_.metrics[cluster.span], span.line_height, options_.rounding);
      reach = {std::max(reach.above, own.above + span.rise), std::max(reach.below, own.below - span.rise)};
    }
    Range shown = whole;
    while (!shown.empty() && hangs(shown.end - 1)) --shown.end;
    double width = 0;
    for (const Cluster& cluster : shown.of(shaped_.clusters)) width += cluster.advance;
    const bool is_last = whole.end == count_ || first(whole.end - 1) == '\n';
    while (is_last && shown.end < whole.end && first(shown.end) != '\n' &&
           span_of(shown.end).end_spaces == EndSpaces::hang_if_too_long &&
           width + shaped_.clusters[shown.end].advance <= options_.width * kFitSlack) {
      width += shaped_.clusters[shown.end++].advance;
    }
    const double top = out_.size.y;
    out_.size = {std::max(out_.size.x, width), top + reach.above + reach.below};
    out_.lines.push_back({shown, {{0, top}, {width, out_.size.y}}, top + reach.above});
  }

  /// `end` is past the line's hanging white space.
  void align(TextLine& line, std::uint32_t end) {
    const double spare = (std::isfinite(options_.width) ? options_.width : out_.size.x) - line.box.max.x;
    const std::vector<std::uint32_t> order = shaped_.visual_order(line.clusters);
    const auto is_gap = [&](std::uint32_t i) { return is_word_separator(first(i)); };
    const auto gaps = static_cast<double>(std::ranges::count_if(order, is_gap));
    const bool is_last = end == count_ || first(end - 1) == '\n';
    const bool justifies = options_.align == Align::justify && !is_last && gaps > 0 && spare > 0;
    // A line that is too long starts where reading starts.
    double x = text_.direction == Direction::right_to_left && !justifies ? spare : 0;
    if (spare > 0 && options_.align != Align::justify) {
      x = options_.align == Align::left ? 0 : spare / (options_.align == Align::center ? 2 : 1);
    }
    line.box.min.x = x;
    for (const std::uint32_t i : order) {
      out_.origins[i] = {x, line.baseline - span_of(i).rise};
      x += shaped_.clusters[i].advance + (justifies && is_gap(i) ? spare / gaps : 0);
    }
    line.box.max.x = x;
    for (std::uint32_t i = line.clusters.end; i < end; ++i) out_.origins[i] = {x, line.baseline};
  }

  const Text& text_;
  const Shaped& shaped_;
  const LineOptions& options_;
  std::uint32_t count_;
  Lines out_;
};

}  // namespace

Leading Leading::of(const Metrics& metrics, std::optional<double> height, Rounding rounding) {
  if (rounding == Rounding::whole_units) {
    const double ascent = std::round(metrics.ascent);
    const double content = ascent + std::round(metrics.descent);
    const double whole = height.value_or(content + std::round(metrics.line_gap));
    const double above = ascent + std::floor((whole - content) / 2);
    return {above, whole - above};
  }
  const double half = (height.value_or(metrics.line_height()) - metrics.ascent - metrics.descent) / 2;
  return {metrics.ascent + half, metrics.descent + half};
}

Lines set_lines(const Text& text, const Shaped& shaped, const LineOptions& options) {
  return LineSetter(text, shaped, options).set();
}

std::vector<Line> baselines_of(const Shaped& shaped, const Lines& lines, Range clusters) {
  std::vector<Line> pieces;
  auto line = std::ranges::upper_bound(lines.lines, clusters.begin, {},
                                       [](const TextLine& each) { return each.clusters.end; });
  for (; line != lines.lines.end() && line->clusters.begin < clusters.end; ++line) {
    Box taken;
    const std::uint32_t end = std::min(clusters.end, line->clusters.end);
    for (std::uint32_t i = std::max(clusters.begin, line->clusters.begin); i < end; ++i) {
      taken.include(lines.origins[i]);
      taken.include(lines.origins[i] + Vector{shaped.clusters[i].advance, 0});
    }
    if (!taken.empty()) pieces.push_back({taken.min, taken.max});
  }
  return pieces;
}

}  // namespace pathflat::text
