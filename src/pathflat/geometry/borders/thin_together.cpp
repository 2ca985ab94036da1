#include "pathflat/geometry/borders/thin_together.h"

#include <algorithm>
#include <array>

#include "pathflat/geometry/borders/find_map.h"
#include "pathflat/geometry/borders/untangle.h"
#include "pathflat/geometry/lines/thinning.h"

namespace pathflat {
namespace {

/// Of the tolerance, more than the dense line of any curve or stroke strays.
constexpr double kCoarsestDenseShare = 0.15;
/// A ring that has collapsed is refined until it has this share of its area again,
constexpr double kLeastAreaShare = 0.25;
/// but no more often than this.
constexpr int kMostRingRefinements = 8;

/// A small or thin ring is within the tolerance of a dot or a line, but it should still have an inside.
void keep_inside(const DenseLine& ring, std::span<const Network::Passage> passages, double rounding_error,
                 std::span<ThinnedLine> sections) {
  const std::span dense = ring.line.points;
  const double true_area = signed_area(dense);
  if (std::abs(true_area) <= rounding_error * length(bounds_of(dense).size()) / 2) return;
  for (int step = 0; step < kMostRingRefinements; ++step) {
    double area = 0;
    for (const auto [section, is_backwards] : passages) {
      area += (is_backwards ? -1 : 1) * sections[section].area_from(dense.front());
    }
    if (area / true_area > kLeastAreaShare) return;
    const auto stray_of = [&](Network::Passage p) {
      return sections[p.section].stray(sections[p.section].worst_chord());
    };
    ThinnedLine& worst = sections[std::ranges::max(passages, {}, stray_of).section];
    worst.refine(std::array{worst.worst_chord()});
  }
}

void add_thinned(Polyline dense, std::span<const Network::Passage> passages,
                 std::span<const ThinnedLine> sections, Polylines& out) {
  if (passages.empty()) return out.add({dense.points.first(1), dense.closure});
  const auto vertex = [&](Network::Passage passage, std::size_t i) {
    const ThinnedLine& section = sections[passage.section];
    return section.vertex(passage.is_backwards ? section.chord_count() - i : i);
  };
  for (const Network::Passage passage : passages) {
    for (std::size_t i = 0; i < sections[passage.section].chord_count(); ++i) {
      out.points.push_back(vertex(passage, i));
    }
  }
  if (dense.closure == Closure::closed) {
    // A ring begins where it did, if that is still a vertex.
    const std::span ring = std::span(out.points).subspan(out.unfinished_begin());
    std::rotate(ring.begin(), std::ranges::find(ring, dense.points.front()), ring.end());
  } else {
    out.points.push_back(vertex(passages.back(), sections[passages.back().section].chord_count()));
  }
  out.finish(dense.closure);
}

}  // namespace

Polylines thin_together(std::span<const DenseLine> lines, std::span<const Point> corners, double tolerance,
                        double rounding_error) {
  const double cell = kSameVertexShare * tolerance;
  Network network = network_of(lines, corners, cell);
  find_map(network, lines);
  std::vector<ThinnedLine> sections;
  sections.reserve(network.sections.size());
  for (const Network::Section& section : network.sections) {
    const std::span dense = section.points.of(network.points);
    // Lines with no tolerance left still lose the vertices that are in line.
    sections.emplace_back(dense, std::max(section.tolerance - 2 * cell, cell),
                          find_straight_edges(dense, kLongStraightEdge * tolerance,
                                              section.may_be_curved ? kCoarsestDenseShare * tolerance : 0));
  }
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (lines[i].line.points.front() != lines[i].line.points.back() || network.lines[i].empty()) continue;
    keep_inside(lines[i], network.lines[i].of(network.passages), rounding_error, sections);
  }
  untangle(network, sections, 2 * rounding_error);
  Polylines out;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    add_thinned(lines[i].line, network.lines[i].of(network.passages), sections, out);
  }
  return out;
}

}  // namespace pathflat
